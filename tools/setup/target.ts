import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { packageRoot } from '../source/index.js';
import type { Files } from './files.js';

/** A config file that is the user's, in which setup keeps one marked block. */
export interface SharedFile {
  path: string;
  /** The file with setup's block in it, given the file as it is. */
  withBlock(content: Buffer | undefined): BlockEdit;
  withoutBlock(content: Buffer): BlockEdit;
}

export interface BlockEdit {
  content: Buffer;
  /** The block's text before and after the edit, with LF line ends. */
  oldBlock: string | undefined;
  newBlock: string | undefined;
  notes: string[];
}

/** What one editor needs, and where. */
export interface Target {
  /** The folder that takes the files and the receipt. */
  root: string;
  files: Files;
  /** Where the compiled parser goes. */
  parserPaths: string[];
  /** Files that the editor would load in place of setup's. */
  rivalPaths?: string[];
  sharedFile?: SharedFile;
}

/** Node and the command's script by their full paths: an editor may have neither on its PATH. */
export function commandPaths(): { node: string; cli: string } {
  // Homebrew deletes the versioned folder at each upgrade, and keeps a link to the current one.
  const stable = process.execPath.replace(/\/Cellar\/([^/]+)\/[^/]+\//, '/opt/$1/');
  return {
    node: existsSync(stable) ? stable : process.execPath,
    cli: join(packageRoot, 'dist', 'tools', 'cli', 'main.js'),
  };
}
