// Lint, fixes and formatting from the real ruff.
import { beforeAll, expect, test } from 'vitest';
import type { TextEdit } from 'vscode-languageserver/node.js';
import { environmentWith, toolFolder } from '../shadow/python-tools.js';
import { Editor, writeFiles, type EditorOptions } from './editor.js';
import { code, codes } from './support.js';

const NAME = 'main.pyideas';
const SETTINGS = code`
  [lint]
  select = ["E", "F", "I", "UP", "SIM"]
  per-file-ignores = { "tests/*.pyideas" = ["F401"] }
  [format]
  quote-style = "single"
`;

beforeAll(() => (['ruff', 'ty'] as const).forEach(toolFolder));

function start(options: EditorOptions = {}): Promise<Editor> {
  return Editor.start({
    files: { 'ruff.toml': SETTINGS },
    settings: { pythonServer: 'none' },
    env: () => environmentWith('ruff', 'ty'),
    ...options,
  });
}

async function textAfterAction(editor: Editor, place: string, kind: string, title: RegExp) {
  const actions = await editor.actions(NAME, place, [kind]);
  const action = actions.find((each) => title.test(each.title));
  expect(action, JSON.stringify(actions)).toBeDefined();
  return editor.textsAfter(action!.edit!)[NAME];
}

test.each(['\n', '\r\n'])(
  'findings and their fixes are at the source, with the ending %j',
  async (ending) => {
    const editor = await start();
    const text = code`
    import sys
    import os
    import json  # noqa: F401

    with open(sys.argv[1]) as file:
        size = len("😀") + int(file.read()) except ValueError as e: len(f"none") + e.args[0]
    except OSError:
        print(f"{sys.argv!d}", f"😀")
  `.replaceAll('\n', ending);
    editor.edit(NAME, text);
    await editor.marksBecome(NAME, [
      text.slice(0, text.indexOf('json') + 4),
      'os',
      'f"none"',
      'f"😀"',
    ]);

    expect(await textAfterAction(editor, 'f"none"', 'quickfix', /prefix/)).toBe(
      text.replace('f"none', '"none'),
    );
    expect(await textAfterAction(editor, 'f"none"', 'quickfix', /Disable/)).toBe(
      text.replace('[0]', '[0]  # noqa: F541'),
    );
    const imports = (...lines: string[]) => text.replace(/^.*F401/s, lines.join(ending));
    expect(await textAfterAction(editor, 'os', 'source.organizeImports', /imports/)).toBe(
      imports('import json  # noqa: F401', 'import os', 'import sys'),
    );
    expect(await textAfterAction(editor, 'os', 'source.fixAll', /Ruff/)).toBe(
      imports('import json  # noqa: F401', 'import sys').replace(/f("none|"😀)/g, '$1'),
    );
  },
);

test('its settings apply by file, and follow the disk', async () => {
  const editor = await start();
  const text = 'import os\n\nx = 1 except OSError: missing\n';
  editor.edit(NAME, text);
  await editor.marksBecome(NAME, ['os', 'missing']);
  editor.edit('tests/never_saved.pyideas', text);
  await editor.marksBecome('tests/never_saved.pyideas', ['missing']);
  writeFiles(editor.root, { 'ruff.toml': 'lint.select = ["F401"]\n' });
  await editor.marksBecome(NAME, ['os']);
});

test('beside ty, a syntax error shows once, and a bare client gets bare diagnostics', async () => {
  const editor = await start({ settings: {}, capabilities: {} });
  editor.edit(NAME, 'print(missing)\nx = = 1\n');
  await editor.marksBecome(NAME, ['missing', '=']);
  editor.edit(NAME, 'print(missing)\n');
  await editor.marksBecome(NAME, ['missing', 'missing']);
  const diagnostics = editor.diagnostics(NAME)!;
  expect(codes(diagnostics)).toEqual(['unresolved-reference', 'F821']);
  for (const diagnostic of diagnostics) {
    expect(Object.keys(diagnostic).sort()).toEqual([
      'code',
      'message',
      'range',
      'severity',
      'source',
    ]);
  }
});

test('formatting edits only the lines that change, or says why it cannot', async () => {
  const editor = await start({ settings: { pythonServer: 'none', ruff: false } });
  const format = (text: string) => {
    editor.edit(NAME, text);
    return editor.ask<TextEdit[] | null>('formatting', NAME, '', {
      options: { tabSize: 4, insertSpaces: true },
    });
  };
  const edits = await format('a = f( "😀" )  except  E :0\r\nb = 1\r\nc = f"{ a  !d}" ;\r\n');
  expect(edits!.map(({ range }) => range.start.line)).toEqual([0, 2]);
  const formatted = editor.textAfter(NAME, edits!);
  expect(formatted).toMatch(/^a = f\('😀'\) except E: 0\r\nb = 1\r\nc = f.\{ a {2}!d\}.\r\n$/);
  expect(await format(formatted)).toEqual([]);
  expect(await format('a = (\n')).toBeNull();
  writeFiles(editor.root, { 'ruff.toml': 'line-length = "long"\n' });
  await expect(format('a = 1\n')).rejects.toThrow(/ruff failed.*ruff\.toml/s);
});
