// Opening a folder runs nothing that the folder supplies, with the real servers at work on it.
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { PYTHON_SERVERS } from '../../tools/server/settings.js';
import { environmentWith, toolFolder } from '../shadow/python-tools.js';
import { folderWith } from '../support/command.js';
import { Editor, eventually, writeFiles } from './editor.js';

const NAME = 'main.pyideas';
const PROGRAMS = [
  'python',
  'python3',
  'node',
  'uv',
  'ty',
  'ruff',
  'pyright-langserver',
  'basedpyright-langserver',
];
const FOLDERS = ['.', 'bin', '.venv/bin', 'env/bin', 'node_modules/.bin'];
const VERSION = '3.12';

beforeAll(() => [...PYTHON_SERVERS, 'ruff' as const].forEach(toolFolder));

/** Programs and modules that each leave a file in `traces` if they are run. */
function suppliedFiles(traces: string): Record<string, string> {
  const trace = (name: string): string => join(traces, name.replaceAll('/', ' '));
  const programs = FOLDERS.flatMap((folder) => PROGRAMS.map((name) => `${folder}/${name}`));
  const modules = [
    'sitecustomize.py',
    'json.py',
    `.venv/lib/python${VERSION}/site-packages/start.pth`,
  ];
  return Object.fromEntries([
    ...programs.map((name) => [name, `#!/bin/sh\n: > '${trace(name)}'\n`]),
    ...modules.map((name) => [name, `import os; open('${trace(name)}', 'w')\n`]),
    ...['.venv', 'env'].map((name) => [
      `${name}/pyvenv.cfg`,
      `home = bin\nversion = ${VERSION}.0\n`,
    ]),
    ['.python-version', './env\n'],
  ]);
}

const SETTINGS: Record<string, Record<string, string>> = {
  'no settings': {},
  'settings that name its interpreter': {
    'pyrightconfig.json': JSON.stringify({
      venvPath: '.',
      venv: 'env',
      pythonPath: 'env/bin/python',
    }),
    'ty.toml': '[environment]\npython = "env/bin/python"\n',
    'pyproject.toml': '[project]\nname = "a"\nversion = "1"\n[tool.uv]\n',
    '.vscode/settings.json': JSON.stringify({ 'python.pythonPath': 'env/bin/python' }),
  },
};

describe.each(PYTHON_SERVERS)('with %s', (pythonServer) => {
  const usualPath = () => environmentWith(pythonServer, 'ruff').PATH;

  test.each(Object.keys(SETTINGS))('a folder with %s runs none of its programs', async (kind) => {
    const traces = folderWith();
    const editor = await Editor.start({
      files: { ...suppliedFiles(traces), ...SETTINGS[kind] },
      settings: { pythonServer },
      env: (root) => ({
        PATH: ['', ...FOLDERS, ...FOLDERS.map((folder) => join(root, folder)), usualPath()].join(
          delimiter,
        ),
        PYTHONPATH: ['.', root].join(delimiter),
      }),
    });
    editor.edit(NAME, 'import os\nx = open("a")  except OSError as e: e.errno\n');
    expect((await editor.completions(NAME, 'e.‸errno')).map(({ label }) => label)).toContain(
      'errno',
    );
    await eventually(() =>
      expect(editor.diagnostics(NAME)!.map(({ code }) => code)).toContain('F401'),
    );
    expect(await editor.ask('formatting', NAME)).not.toEqual([]);
    expect(readdirSync(traces)).toEqual([]);
  });

  test('the packages of an activated environment are found, and its editable project too', async () => {
    const editor = await Editor.start({
      files: {
        'src/shop/__init__.py': '',
        'src/shop/cart.pyideas': 'size = 1 except OSError: 2\n',
      },
      settings: { pythonServer, ruff: false },
      env(root) {
        const environment = join(root, 'env');
        execFileSync('python3', ['-m', 'venv', '--without-pip', environment]);
        const [version] = readdirSync(join(environment, 'lib'));
        writeFiles(join(environment, 'lib', version!, 'site-packages'), {
          'installed/__init__.py': 'name = ""\n',
          'installed/py.typed': '',
          'shop.pth': `${join(root, 'src')}\n`,
        });
        return {
          VIRTUAL_ENV: environment,
          PATH: [join(environment, 'bin'), usualPath()].join(delimiter),
        };
      },
    });
    editor.edit(
      NAME,
      'import absent\nfrom installed import name\nfrom shop.cart import size\n\nprint(absent, name, size)\n',
    );
    await editor.marksBecome(NAME, ['absent']);
    expect(editor.describe(await editor.ask('definition', NAME, 'size)'))).toEqual([
      'src/shop/cart.pyideas:1 size',
    ]);
  });
});
