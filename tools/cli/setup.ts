import { Argument, type Command } from 'commander';
import type { Editor, SetupReport } from '../setup/index.js';
import { printable, printableLine } from '../source/index.js';
import { print } from './output.js';

interface Flags {
  python?: boolean;
  env?: string;
  dryRun?: boolean;
  remove?: boolean;
}

const EDITORS = {
  neovim: { title: 'Neovim', check: ':checkhealth python_ideas' },
  helix: { title: 'Helix', check: 'hx --health python-ideas' },
};

interface Outcome {
  report: SetupReport;
  /** What was set up, as the summary calls it. */
  title: string;
  /** What to say once it is set up. */
  success: string;
}

async function setUpEditor(editor: Editor, { python, dryRun, remove }: Flags): Promise<Outcome> {
  const { removeEditorSetup, setupEditor } = await import('../setup/index.js');
  const report = remove
    ? removeEditorSetup(editor, { dryRun })
    : await setupEditor(editor, { python, dryRun });
  const { title, check } = EDITORS[editor];
  const files = python ? '.pyideas and .py files' : '.pyideas files';
  const success = `${title} is set up for ${files}. Restart it if it is open. To check: ${check}`;
  return { report, title, success };
}

async function setUpPython({ env, dryRun, remove }: Flags): Promise<Outcome> {
  const { removePythonSetup, setupPython } = await import('../setup/index.js');
  const report = (remove ? removePythonSetup : setupPython)({ environment: env, dryRun });
  const title = printableLine(report.environment);
  const success = `${title} is set up: its Python now runs and imports .pyideas files.`;
  return { report, title, success };
}

function summary({ report, title, success }: Outcome, flags: Flags): string {
  const changed = report.changes.length > 0;
  if (!changed && flags.remove) return `Nothing to remove: ${title} is not set up.`;
  if (!changed) return `Nothing to change: ${title} is set up and up to date.`;
  if (flags.dryRun) return 'This was a dry run: nothing was changed.';
  return flags.remove ? `Removed from ${title}.` : success;
}

function describe({ changes, notes }: SetupReport, dryRun = false): string[] {
  const lines = changes.flatMap(({ action, path, diff }) => {
    const line = `${dryRun ? `would ${action}` : `${action}d`} ${printableLine(path)}`;
    return dryRun && diff ? [line, printable(diff.replaceAll('\r\n', '\n').trimEnd())] : [line];
  });
  return [...lines, ...notes.map((note) => `note: ${printableLine(note)}`)];
}

export function register(program: Command): void {
  const targets = [...Object.keys(EDITORS), 'python'];
  program
    .command('setup')
    .description('teach an editor, or a Python environment, about .pyideas files')
    .addArgument(new Argument('<target>', 'what to set up').choices(targets))
    .option('--python', 'in an editor, use this parser for .py files too')
    .option('--env <dir>', 'the Python environment to set up (default: the active one)')
    .option('--dry-run', 'show what would change, and change nothing')
    .option('--remove', 'undo what setup did')
    .action(async (target: Editor | 'python', flags: Flags, command: Command) => {
      if (target === 'python' && flags.python) {
        command.error("error: option '--python' is only for an editor");
      }
      if (target !== 'python' && flags.env !== undefined) {
        command.error("error: option '--env' is only for 'setup python'");
      }
      const outcome = await (target === 'python' ? setUpPython(flags) : setUpEditor(target, flags));
      const lines = [...describe(outcome.report, flags.dryRun), summary(outcome, flags)];
      await print(`${lines.join('\n')}\n`);
    });
}
