import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { MAX_SOURCE_BYTES } from '../../tools/source/index.js';
import { Project } from '../shadow/project.js';
import { environmentWith, toolFolder } from '../shadow/python-tools.js';
import { execute } from '../support/command.js';
import { readStdlib } from '../support/stdlib.js';

const RUFF = join(toolFolder('ruff'), 'ruff');
const UNTIDY = "x=a except E:'b'\n";
const TIDY = 'x = a except E: "b"\n';
const LAYOUT = readFileSync(new URL('fixtures/layout.pyideas', import.meta.url), 'utf8');

const projectWith = (files: Record<string, string | Uint8Array>) =>
  new Project(files, environmentWith('ruff'));

describe('layout', () => {
  const SETTINGS = {
    default: '',
    narrow: 'line-length = 50\nindent-width = 8\nformat = {indent-style = "tab"}\n',
  };

  test.each(Object.entries(SETTINGS))('with %s settings', async (name, settings) => {
    const project = projectWith({ 'ruff.toml': settings, 'a.pyideas': LAYOUT });
    expect(project.run(['format', '.']).status).toBe(0);
    await expect(project.read('a.pyideas')).toMatchFileSnapshot(`fixtures/layout.${name}.txt`);
    expect(project.run(['format', '--diff', '.'])).toEqual({ status: 0, stdout: '', stderr: '' });
  });

  test('no line is too long, and none wraps early, at any line length', () => {
    const line = 'result = load(path, mode) except (OSError, KeyError) as error: give_up(error, 1)';
    const lengths = Array.from({ length: 60 }, (_, index) => 24 + index);
    const files = lengths.flatMap((length) => [
      [`${length}/ruff.toml`, `line-length = ${length}`],
      [`${length}/a.pyideas`, `${line}\n`],
    ]);
    const project = projectWith(Object.fromEntries(files));
    expect(project.run(['format', '.']).status).toBe(0);
    for (const length of lengths) {
      const lines = project.read(`${length}/a.pyideas`).trimEnd().split('\n');
      expect(lines.filter((each) => each.length > length)).toEqual([]);
      expect(lines.length === 1).toBe(length >= line.length);
    }
    expect(project.run(['format', '--diff', '.']).stdout).toBe('');
  });

  test('a file without additions comes out as from ruff', () => {
    const text = `${readStdlib('argparse.py')}\nreturn  ( 1 )\n`;
    const project = projectWith({ 'ruff.toml': 'line-length = 60', 'a.pyideas': text });
    const direct = execute(RUFF, ['format', '--no-cache', '-'], { cwd: project.root, input: text });
    expect(project.run(['format', 'a.pyideas']).status).toBe(0);
    expect(project.read('a.pyideas')).toBe(direct.stdout);
  });

  test('code that looks like a disguise stays what it is', () => {
    const text = 'x = [a if _ else b] except E: c if F.___e else f"{d =}"\ntry:\n    pass\n';
    const whole = `${text}except E:\n    pass\n`;
    expect(projectWith({}).run(['format', '-'], whole.replace(' = ', '=')).stdout).toBe(whole);
  });
});

describe('settings', () => {
  test('each folder has its own, and may extend others', () => {
    const project = projectWith({
      'pyproject.toml': '[tool.ruff]\nextend = "shared/base.toml"\n',
      'shared/base.toml': 'exclude = ["b*.pyideas"]\nformat.quote-style = "single"\n',
      'a.pyideas': UNTIDY,
      'made/b.pyideas': UNTIDY,
      'own/ruff.toml': '',
      'own/deep/c.pyideas': UNTIDY,
    });
    expect(project.run(['format', '.']).stderr).toBe('Reformatted 2 files.\n');
    expect(project.read('a.pyideas')).toBe("x = a except E: 'b'\n");
    expect(project.read('made/b.pyideas')).toBe(UNTIDY);
    expect(project.read('own/deep/c.pyideas')).toBe(TIDY);
    expect(project.run(['format', '-'], TIDY).stdout).toBe("x = a except E: 'b'\n");
    expect(project.run(['format', '--stdin-filename=own/n.pyideas', '-'], UNTIDY).stdout).toBe(
      TIDY,
    );
  });

  test('excluded files are passed over, broken or not, unless they are named', () => {
    const project = projectWith({
      'ruff.toml': 'extend-exclude = ["old", "*_pb2.py"]\nformat.exclude = ["keep.pyideas"]\n',
      '.gitignore': 'ignored\n',
      ...{ 'ignored/a.pyideas': UNTIDY, 'a_pb2.pyideas': UNTIDY, 'keep.pyideas': UNTIDY },
      ...{ 'old/broken.pyideas': 'a except\n', 'old/binary.py': Buffer.from([0, 255]) },
      '.venv/a.py': 'x=1\n',
    });
    expect(project.run(['format', '--check', '.'])).toEqual({ status: 0, stdout: '', stderr: '' });
    expect(project.run(['format', '--check', 'keep.pyideas']).status).toBe(1);
  });

  test('force-exclude holds for a named file too', () => {
    const settings = 'force-exclude = true\nexclude = ["a.pyideas"]\n';
    const project = projectWith({ 'ruff.toml': settings, 'a.pyideas': UNTIDY });
    expect(project.run(['format', 'a.pyideas']).status).toBe(0);
    expect(project.read('a.pyideas')).toBe(UNTIDY);
  });

  test('settings that ruff cannot read are named, at their own path', () => {
    const project = projectWith({ 'ruff.toml': 'line-length = "x"', 'a.pyideas': UNTIDY });
    const { status, stderr } = project.run(['format', '.']);
    expect(status).toBe(2);
    expect(stderr).toContain(` ${join(project.root, 'ruff.toml')}`);
  });
});

describe('files', () => {
  test('files that are reached twice come out whole, however many cores ruff would use', () => {
    const folders = Array.from({ length: 40 }, (_, index) => `part${index}`);
    const files = folders.flatMap((folder) => [
      [`${folder}/ruff.toml`, ''],
      [`${folder}/a.pyideas`, 'x=1\n'.repeat(500)],
    ]);
    const env = { ...environmentWith('ruff'), RAYON_NUM_THREADS: '64' };
    const project = new Project(Object.fromEntries(files), env);
    const paths = folders.map((folder) => `${folder}/a.pyideas`);
    const { stderr } = project.run(['format', '.', ...folders, ...paths]);
    expect(stderr).toBe('Reformatted 40 files.\n');
    for (const path of paths) expect(project.read(path)).toBe('x = 1\n'.repeat(500));
  });

  test('one ruff formats them all, whatever their names, and leaves nothing behind', () => {
    const names = ['a.pyideas', 'a.py', '-b.pyideas', 'c d/é:1.pyideas'];
    const project = projectWith(Object.fromEntries(names.map((name) => [name, 'x=1\n'])));
    project.fakeTool('ruff', `echo started >&2; exec ${RUFF} "$@"`);
    const before = project.list();
    expect(project.run(['format', '.']).stderr).toBe('ruff: started\nReformatted 4 files.\n');
    for (const name of names) expect(project.read(name)).toBe('x = 1\n');
    expect([project.list(), project.leftovers()]).toEqual([before, []]);
  });

  test('--check lists them and --diff shows the change, and neither writes', () => {
    const project = projectWith({ 'a.pyideas': UNTIDY, 'b.pyideas': TIDY });
    const stdout = 'Would reformat: a.pyideas\n';
    expect(project.run(['format', '--check', '.'])).toMatchObject({ status: 1, stdout });
    const diff = `--- a.pyideas\n+++ a.pyideas\n@@ -1,1 +1,1 @@\n-${UNTIDY}+${TIDY}`;
    expect(project.run(['format', '--diff', '.'])).toMatchObject({ status: 1, stdout: diff });
    expect(project.read('a.pyideas')).toBe(UNTIDY);
    expect(project.run(['format', '--check', '-'], UNTIDY).status).toBe(1);
    expect(project.run(['format', '-'], TIDY)).toEqual({ status: 0, stdout: TIDY, stderr: '' });
  });

  test.each([
    ['CRLF', 'utf8', '', '\r\n'],
    ['CR', 'utf8', '', '\r'],
    ['a byte-order mark', 'utf8', '\ufeff', '\n'],
    ['UTF-16', 'utf16le', '\ufeff', '\r\n'],
    ['Latin-1', 'latin1', '# coding: latin-1\n', '\n'],
  ] as const)('they keep %s', (_, encoding, start, lineEnding) => {
    const long = 'é'.repeat(70);
    const before = `with a:b\nexcept E:x="${long}" except KeyError:0\n`;
    const after = `with a:\n    b\nexcept E:\n    x = (\n        "${long}"\n        except KeyError: 0\n    )\n`;
    const spell = (text: string) => start + text.replaceAll('\n', lineEnding);
    const project = projectWith({ 'a.pyideas': Buffer.from(spell(before), encoding) });
    expect(project.run(['format', '.']).status).toBe(0);
    expect(project.read('a.pyideas', encoding)).toBe(spell(after));
  });

  test('a comment is not moved to where it would change the encoding', () => {
    const project = projectWith({ 'a.py': '\n\n# coding: latin-1\nx = "é"\n' });
    const { status, stderr } = project.run(['format', '.']);
    expect([status, stderr.includes('names another encoding')]).toEqual([2, true]);
  });

  test('one past the size limit is refused, unless ruff excludes it', () => {
    const big = '#'.repeat(MAX_SOURCE_BYTES + 1);
    const files = { 'ruff.toml': 'exclude = ["vendor"]', 'big.pyideas': big, 'vendor/big.py': big };
    const project = projectWith(files);
    const refusal = (name: string) => ({
      status: 2,
      stdout: '',
      stderr: `pyideas: ${name}: too large: the size limit is 7 MiB\n`,
    });
    expect(project.run(['format', '.'])).toEqual(refusal('big.pyideas'));
    expect(project.run(['format', '-'], big)).toEqual(refusal('<stdin>'));
  });

  test('one with a syntax error is reported, and the others are formatted', () => {
    const files = { 'a.pyideas': 'x=a except E -> b\n', 'b.py': 'x=(\n', 'c.pyideas': UNTIDY };
    const project = projectWith(files);
    const { status, stderr } = project.run(['format', '.']);
    expect(status).toBe(1);
    expect(stderr.match(/^\S+:1:\d+/gm)).toEqual(['a.pyideas:1:14', 'b.py:1:3']);
    expect([project.read('a.pyideas'), project.read('c.pyideas')]).toEqual([
      files['a.pyideas'],
      TIDY,
    ]);
  });

  test.each([
    ['s/1/2/', 'would change the meaning of this statement'],
    ['s/  # why//', 'would lose or change a comment'],
    ['s/ if .*//', 'would change the meaning of the code'],
  ])('one is left alone if ruff does %s', (edit, message) => {
    const text = 'x=1 except E:0 # why\n';
    const project = projectWith({ 'a.pyideas': text });
    project.fakeTool('ruff', `${RUFF} "$@" && sed '${edit}' a.py > new && mv new a.py`);
    const { status, stderr } = project.run(['format', '.']);
    expect([status, project.read('a.pyideas')]).toEqual([2, text]);
    expect(stderr).toContain(`${message}, so the file is left as it is`);
  });
});
