import fs from 'node:fs';
import { sha256 } from '../../tools/setup/files.js';
import type { Editor } from '../../tools/setup/index.js';
import type { Receipt } from '../../tools/setup/receipt.js';
import { LANGUAGES, LAYOUT } from './fixture.js';
import type { Home } from './home.js';

/**
 * Puts into `home` what release 0.1.0 (commit 78cfe3e) installed, from the receipt and the block
 * that it wrote. Each file is a stand-in, so only the receipt's hashes are changed.
 */
export function installReleased(home: Home, editor: Editor, python: boolean): void {
  const folder = new URL(`fixtures/0.1.0/${editor}${python ? '-python' : ''}/`, import.meta.url);
  const stored = (name: string) => fs.readFileSync(new URL(name, folder), 'utf8');

  const receipt = JSON.parse(stored('receipt.json')) as Receipt;
  receipt.parser = sha256('a stand-in');
  for (const [name, file] of Object.entries(receipt.files)) {
    const standIn = `error('${name} of 0.1.0 is still in use')\n`;
    home.write(`${LAYOUT[editor].root}/${name}`, standIn);
    file.sha256 = sha256(standIn);
  }
  home.write(LAYOUT[editor].receipt, JSON.stringify(receipt));
  if (editor === 'helix') fs.appendFileSync(home.path(LANGUAGES), `\n${stored('block.toml')}`);
}
