// The other servers as they should not be: absent, dead, hung, crashing or wrong.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { LSPErrorCodes, type WorkspaceEdit } from 'vscode-languageserver/node.js';
import type { TextHover } from '../../tools/server/features/hover.js';
import { folderWith } from '../support/command.js';
import { range } from '../support/documents.js';
import { Editor, eventually, writeFiles, type EditorOptions } from './editor.js';
import { TITLES } from './support.js';

interface Script {
  /** `silent` answers nothing, `hung` only `initialize`, and `noisy` starts with garbage. */
  behaviour?: 'dead' | 'silent' | 'hung' | 'noisy';
  /** By method: a response without its id, or `crash`. */
  answers?: Record<string, object | 'crash'>;
}

const NAME = 'main.pyideas';
const TEXT = 'value = load("😀") except OSError: other\n';
const SHOWN = 'window/showMessage';
const STAND_IN = fileURLToPath(new URL('stand-in.js', import.meta.url));

const completing = (label: string): Script => ({
  answers: { completion: { result: [{ label }] } },
});
const finding = (message: string, find: string) => ({ range: { find }, message, code: 'rule' });

/** Stand-in programs, which note each of their starts. */
class StandIns {
  readonly folder = folderWith({ log: '' });

  constructor(scripts: Record<string, Script> = {}) {
    for (const [name, script] of Object.entries(scripts)) {
      writeFiles(this.folder, { [name]: this.program(name, script) });
    }
  }

  program(name: string, script: Script = {}): string {
    const argument = JSON.stringify({ name, log: join(this.folder, 'log'), ...script });
    return `#!/bin/sh\nexec '${process.execPath}' '${STAND_IN}' '${argument}'\n`;
  }

  get starts(): { name: string; pids: number[] }[] {
    const lines = readFileSync(join(this.folder, 'log'), 'utf8').split('\n');
    return lines.slice(0, -1).map((line) => JSON.parse(line));
  }

  /** The processes that still run. One that only waits to be reaped does not count. */
  get survivors(): number[] {
    const pids = this.starts.flatMap((start) => start.pids);
    return pids.filter((pid) => {
      const { stdout, error } = spawnSync('ps', ['-o', 'stat=', '-p', String(pid)], {
        encoding: 'utf8',
      });
      if (error) throw error;
      return /^\s*[^Z\s]/.test(stdout);
    });
  }
}

async function start(scripts: Record<string, Script>, options: EditorOptions = {}) {
  const standIns = new StandIns(scripts);
  const env = (root: string) => ({ PATH: standIns.folder, ...options.env?.(root) });
  const editor = await Editor.start({ ...options, env });
  editor.edit(NAME, TEXT);
  return { editor, standIns };
}

async function labels(editor: Editor): Promise<string[]> {
  return (await editor.completions(NAME, 'other')).map(({ label }) => label);
}

async function expectOwnFeatures(editor: Editor): Promise<void> {
  editor.edit(NAME, TEXT.replace(':', ' ->'));
  await editor.marksBecome(NAME, ['->']);
  editor.edit(NAME, TEXT);
  expect(await editor.ask('documentSymbol', NAME)).toMatchObject([{ name: 'value' }]);
  expect((await editor.ask<TextHover>('hover', NAME, 'load')).contents.value).toMatch(
    /^\*\*Except/,
  );
  expect(await editor.actions(NAME, 'load')).toMatchObject([{ title: TITLES.toTry }]);
}

describe('a server that is', () => {
  test('absent is explained once, when the user first needs it', async () => {
    const { editor } = await start({});
    await expectOwnFeatures(editor);
    expect(editor.messages(SHOWN)).toEqual([]);
    expect([await labels(editor), await editor.ask('definition', NAME, 'load')]).toEqual([
      [],
      null,
    ]);
    expect(editor.messages(SHOWN)).toEqual([
      expect.stringContaining('install ty, basedpyright or pyright'),
    ]);
    await expect(editor.ask('rename', NAME, 'value', { newName: 'v' })).rejects.toThrow(
      'none is running',
    );
    expect(readdirSync(editor.temporary)).toEqual([]);
  });

  test.each(['silent', 'hung'] as const)(
    '%s holds up nothing of ours, and its requests can be cancelled',
    async (behaviour) => {
      // Nothing times out here, so an answer that waited for these servers would never come.
      const env = () => ({ PYIDEAS_TOOL_TIMEOUT: '1000' });
      const { editor, standIns } = await start({ ty: { behaviour }, ruff: { behaviour } }, { env });
      await eventually(() => expect(standIns.starts).toHaveLength(2));
      await expectOwnFeatures(editor);

      const { client } = editor;
      const params = {
        textDocument: { uri: editor.uri(NAME) },
        position: { line: 0, character: 1 },
      };
      for (const id of ['cancelled', 'left'])
        client.send({ id, method: 'textDocument/completion', params });
      await expectOwnFeatures(editor);
      client.notify('$/cancelRequest', { id: 'cancelled' });
      expect((await client.response('cancelled')).error?.code).toBe(LSPErrorCodes.RequestCancelled);
      await client.request('shutdown');
      expect((await client.response('left')).result).toBeNull();
      await eventually(() => expect(standIns.survivors).toEqual([]));
      expect(readdirSync(editor.temporary)).toEqual([]);
    },
  );

  test('hung for too long is replaced', async () => {
    const { editor, standIns } = await start(
      { ty: { behaviour: 'hung' } },
      { env: () => ({ PYIDEAS_TOOL_TIMEOUT: '1' }) },
    );
    await eventually(() => expect(standIns.starts.length).toBeGreaterThan(1));
    expect(editor.messages('window/logMessage')[0]).toMatch(
      /^ty: starting again, because it gave no answer to \S+ in 1 s$/,
    );
  });

  test('dead is tried four times, and then reported with its last words', async () => {
    const { editor, standIns } = await start({ ty: { behaviour: 'dead' } });
    await expectOwnFeatures(editor);
    expect(await labels(editor)).toEqual([]);
    expect(editor.messages(SHOWN)).toEqual([
      'pyideas: ty: stopped after 4 tries: it ended with status 3 (no module named server)',
    ]);
    expect(standIns.starts).toHaveLength(4);
  });

  test('crashing is started again, and gets the unsaved text', async () => {
    const diagnostic = { result: { items: [finding('unknown', 'other')] } };
    const { editor, standIns } = await start({ ty: { answers: { diagnostic, rename: 'crash' } } });
    await editor.marksBecome(NAME, ['other']);
    await expect(editor.ask('rename', NAME, 'value', { newName: 'v' })).rejects.toThrow(
      'ty: it has stopped',
    );
    await eventually(() => expect(standIns.starts).toHaveLength(2));
    await editor.marksBecome(NAME, ['other']);
  });

  test('noisy or wrong costs only the answers that are wrong', async () => {
    const answers = {
      completion: { result: [{ label: 'fine' }] },
      definition: { result: [{ uri: '$uri', range: 7 }] },
      hover: { result: { contents: 7 } },
      codeAction: { result: 'none' },
      diagnostic: { result: { items: [null] } },
      rename: { error: { code: 1, message: 'cannot rename in $uri' } },
    };
    const { editor } = await start({ ty: { behaviour: 'noisy', answers } });
    expect(await labels(editor)).toEqual(['fine']);
    expect(await editor.ask('definition', NAME, 'load')).toBeNull();
    await expect(editor.ask('rename', NAME, 'value', { newName: 'v' })).rejects.toThrow(
      `ty: cannot rename in ${editor.uri(NAME)}`,
    );
    await expectOwnFeatures(editor);
  });
});

test.each(['end of input', 'SIGTERM', 'SIGKILL'] as const)(
  'no process outlives ours after %s',
  async (end) => {
    const { editor, standIns } = await start({ ty: { behaviour: 'hung' } });
    await eventually(() => expect(standIns.survivors).toHaveLength(2));
    if (end === 'end of input') editor.client.process.stdin!.end();
    else editor.client.process.kill(end);
    await editor.client.exited;
    await eventually(() =>
      expect([standIns.survivors, readdirSync(editor.temporary)]).toEqual([[], []]),
    );
  },
);

test('the first checker that starts is taken, and a setting chooses another or none', async () => {
  const { editor, standIns } = await start(
    {
      ty: { behaviour: 'dead' },
      'basedpyright-langserver': completing('based'),
      'pyright-langserver': completing('plain'),
      ruff: {},
    },
    { settings: { ruff: false } },
  );
  const choose = (pythonServer: string): void =>
    editor.client.notify('workspace/didChangeConfiguration', {
      settings: { pyideas: { pythonServer } },
    });
  expect(await labels(editor)).toEqual(['based']);
  choose('pyright');
  expect(await labels(editor)).toEqual(['plain']);
  choose('none');
  expect(await labels(editor)).toEqual([]);
  await eventually(() => expect(standIns.survivors).toEqual([]));
  expect(standIns.starts.map(({ name }) => name)).toEqual([
    'ty',
    'basedpyright-langserver',
    'pyright-langserver',
  ]);
  expect(editor.messages(SHOWN)).toEqual([]);
  choose('jedi');
  await eventually(() =>
    expect(editor.messages(SHOWN)).toEqual([
      expect.stringMatching(/pythonServer must be one of .*"jedi"/),
    ]),
  );
});

test('a `.py` file starts no server and gets none of their answers', async () => {
  const standIns = new StandIns({ ty: completing('found') });
  const editor = await Editor.start({ env: () => ({ PATH: standIns.folder }) });
  editor.edit('plain.py', 'value = other\n');
  for (const method of ['completion', 'hover', 'definition', 'formatting']) {
    expect(await editor.ask(method, 'plain.py', 'other')).toBeNull();
  }
  expect([standIns.starts, readdirSync(editor.temporary)]).toEqual([[], []]);
});

test('scaffolding is left out, and an edit that touches it is refused whole', async () => {
  const exact = { range: { find: 'value' }, newText: 'v' };
  const edit = (...edits: object[]) => ({ changes: { $uri: edits } });
  const inexact = edit(exact, { range: { find: ' else ' }, newText: ' or ' });
  const { editor } = await start({
    ty: {
      answers: {
        rename: { result: inexact },
        hover: { result: { contents: 'def _pyideas_raises()' } },
        definition: {
          result: ['_pyideas_raises', 'other'].map((find) => ({ uri: '$uri', range: { find } })),
        },
        diagnostic: {
          result: { items: [finding('unused', '_pyideas_raises'), finding('see $uri', 'other')] },
        },
        completion: {
          result: [
            { label: '_pyideas_raises' },
            { label: 'inexact', additionalTextEdits: inexact.changes.$uri },
            { label: 'exact', textEdit: { range: { find: 'other' }, newText: 'x' }, data: '$uri' },
          ],
        },
        codeAction: {
          result: [
            { title: 'inexact', kind: 'quickfix', edit: inexact },
            {
              title: 'creates',
              kind: 'quickfix',
              edit: { documentChanges: [{ kind: 'create', uri: '$uri' }] },
            },
            { title: 'runs', kind: 'quickfix', edit: edit(exact), command: { command: 'x' } },
            { title: 'exact', kind: 'quickfix', edit: edit(exact) },
          ],
        },
      },
    },
  });
  await editor.marksBecome(NAME, ['other']);
  expect(editor.diagnostics(NAME)![0]!.message).toBe(`see ${editor.uri(NAME)}`);
  await expect(editor.ask('rename', NAME, 'value', { newName: 'v' })).rejects.toThrow(
    'nothing was changed',
  );
  expect(await editor.ask('hover', NAME, 'value')).toBeNull();
  expect(await editor.ask('definition', NAME, 'value')).toEqual([
    { uri: editor.uri(NAME), range: range(0, 35, 0, 40) },
  ]);
  expect(await editor.completions(NAME, 'other')).toMatchObject([
    { label: 'exact', textEdit: { range: range(0, 35, 0, 40) } },
  ]);
  const actions = await editor.actions(NAME, 'value', ['quickfix']);
  expect(actions.map(({ edit }) => editor.textsAfter(edit as WorkspaceEdit))).toEqual([
    { [NAME]: TEXT.replace('value', 'v') },
  ]);
});

describe('the programs in the opened folder', () => {
  async function startWithSupplied(
    env: (root: string) => NodeJS.ProcessEnv,
    settings: object = {},
  ) {
    const standIns = new StandIns();
    const places = ['.', 'bin', '.venv/bin', 'node_modules/.bin'];
    const files = Object.fromEntries(
      places.map((place) => [`${place}/ty`, standIns.program(place, completing(place))]),
    );
    const editor = await Editor.start({ files, env, settings });
    editor.edit(NAME, TEXT);
    return editor;
  }

  test('do not run, however the PATH leads to them', async () => {
    const outside = folderWith();
    const editor = await startWithSupplied(
      (root) => {
        symlinkSync(join(root, 'bin'), join(outside, 'folder'));
        symlinkSync(join(root, 'bin/ty'), join(outside, 'ty'));
        const inside = ['.venv/bin', 'node_modules/.bin'].flatMap((place) => [
          place,
          join(root, place),
        ]);
        return { PATH: ['', '.', ...inside, outside, join(outside, 'folder')].join(delimiter) };
      },
      { pythonServer: 'ty' },
    );
    expect(await labels(editor)).toEqual([]);
    expect(editor.messages(SHOWN)).toEqual([
      expect.stringContaining('ty is neither in the active environment nor'),
    ]);
  });

  test('run if the user has activated or named their environment', async () => {
    const activated = await startWithSupplied((root) => ({ VIRTUAL_ENV: join(root, '.venv') }));
    const named = await startWithSupplied(() => ({}), { environment: '.venv' });
    expect([await labels(activated), await labels(named)]).toEqual([['.venv/bin'], ['.venv/bin']]);
  });
});
