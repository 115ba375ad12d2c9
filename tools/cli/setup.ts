import { Argument, type Command } from 'commander';
import type { Editor, SetupReport } from '../setup/index.js';
import { printable, printableLine } from '../source/index.js';
import { print } from './output.js';

interface Flags {
  python?: boolean;
  dryRun?: boolean;
  remove?: boolean;
}

const EDITORS = {
  neovim: { title: 'Neovim', check: ':checkhealth python_ideas' },
  helix: { title: 'Helix', check: 'hx --health python-ideas' },
};

function summary(editor: Editor, flags: Flags, changed: boolean): string {
  const { title, check } = EDITORS[editor];
  if (!changed && flags.remove) return `Nothing to remove: ${title} is not set up.`;
  if (!changed) return `Nothing to change: ${title} is set up and up to date.`;
  if (flags.dryRun) return 'This was a dry run: nothing was changed.';
  if (flags.remove) return `Removed from ${title}.`;
  const files = flags.python ? '.pyideas and .py files' : '.pyideas files';
  return `${title} is set up for ${files}. Restart it if it is open. To check: ${check}`;
}

function describe({ changes, notes }: SetupReport, dryRun = false): string[] {
  const lines = changes.flatMap(({ action, path, diff }) => {
    const line = `${dryRun ? `would ${action}` : `${action}d`} ${printableLine(path)}`;
    return dryRun && diff ? [line, printable(diff.replaceAll('\r\n', '\n').trimEnd())] : [line];
  });
  return [...lines, ...notes.map((note) => `note: ${printableLine(note)}`)];
}

export function register(program: Command): void {
  program
    .command('setup')
    .description('install the parser, queries, file type and language server for an editor')
    .addArgument(new Argument('<editor>', 'the editor to set up').choices(Object.keys(EDITORS)))
    .option('--python', 'use this parser for .py files too')
    .option('--dry-run', 'show what would change, and change nothing')
    .option('--remove', 'undo what setup did')
    .action(async (editor: Editor, flags: Flags) => {
      const { removeEditorSetup, setupEditor } = await import('../setup/index.js');
      const report = flags.remove
        ? removeEditorSetup(editor, flags)
        : await setupEditor(editor, flags);
      const last = summary(editor, flags, report.changes.length > 0);
      await print(`${[...describe(report, flags.dryRun), last].join('\n')}\n`);
    });
}
