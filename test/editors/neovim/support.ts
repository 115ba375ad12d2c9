import fs from 'node:fs';
import { onTestFinished } from 'vitest';
import { SITE } from '../../setup/fixture.js';
import { Home } from '../../setup/home.js';
import { Neovim, NO_SERVER, type Series } from './editor.js';

export const PROGRAM = `def load(path):
    """Reads a file."""
    with open(path) as file:
        text = file.read()
        port = int(text) except ValueError as error: 80
    except OSError:
        print(f"{path!d} {path!r}")
        raise
    return port
`;

/** A home that lasts as long as the running test. */
export function emptyHome(): Home {
  const home = new Home();
  onTestFinished(() => home.remove());
  return home;
}

/** A home for one test, with what setup put into `installed`. */
export function copyOf(installed: Home): Home {
  const home = emptyHome();
  fs.cpSync(installed.path(SITE), home.path(SITE), { recursive: true });
  return home;
}

/** Gives the function that starts a Neovim for one test. */
export function starter(series: Series) {
  return (home: Home, args = NO_SERVER): Neovim => {
    const editor = new Neovim(home, args, series);
    onTestFinished(() => editor.close());
    return editor;
  };
}

/** The capture that is drawn at the first character of `text`. */
export function captureAt(editor: Neovim, text: string) {
  return editor.lua<string | null>(
    `vim.fn.cursor(1, 1)
     local row, column = unpack(vim.fn.searchpos('\\\\V\\\\C' .. ..., 'cn'))
     assert(row > 0, 'not in the buffer')
     vim.treesitter.get_parser():parse(true)
     local winner, best = nil, 0
     for _, found in ipairs(vim.treesitter.get_captures_at_pos(0, row - 1, column - 1)) do
       local priority = tonumber(found.metadata.priority) or 100
       if priority >= best and not found.capture:find('spell$') then
         winner, best = found.capture, priority
       end
     end
     return winner`,
    text,
  );
}

export function isHighlighted(editor: Neovim) {
  return editor.lua('return vim.b.ts_highlight == true');
}

export async function health(editor: Neovim) {
  await editor.command('checkhealth python_ideas');
  return editor.text();
}
