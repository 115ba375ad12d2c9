// `check --with`, with the real tools.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Text } from '../../bindings/typescript/text/index.js';
import { TOOL_NAMES, type ToolName } from '../../tools/shadow/index.js';
import type { Diagnostic } from '../../tools/syntax/index.js';
import { Project } from '../shadow/project.js';
import { environmentWith, toolFolder } from '../shadow/python-tools.js';

const ENV = environmentWith(...TOOL_NAMES);
const CHECKERS = TOOL_NAMES.filter((tool) => tool !== 'ruff');
const fixture = (name: string) =>
  readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');

/** Each finding as `path:line tool(code) marked text`. */
function findings(project: Project, tool: ToolName, path = '.'): string[] {
  const { stdout, stderr, status } = project.run(['check', '--format=json', '--with', tool, path]);
  expect(status, stderr).toBeLessThan(2);
  expect(stdout).not.toMatch(/_pyideas_|pyideas-mirror/);
  const found: (Diagnostic & { path: string })[] = JSON.parse(stdout);
  return found.map(({ path, range: { start, end }, source, code }) => {
    const text = Text.of(project.read(path));
    const marked = text.content.slice(text.offsetAt(start), text.offsetAt(end));
    return `${path}:${start.line + 1} ${source}(${code}) ${marked}`;
  });
}

test.each(TOOL_NAMES)('%s finds nothing in sound code, under strict settings', (tool) => {
  const files = { 'pyproject.toml': fixture('strict.toml'), 'a.pyideas': fixture('clean.pyideas') };
  const project = new Project(files, ENV);
  expect(findings(project, tool)).toEqual([]);
  expect([project.list(), project.leftovers()]).toEqual([Object.keys(files).sort(), []]);
});

test.each(CHECKERS)('%s finds planted mistakes at their places, across modules', async (tool) => {
  const project = new Project(
    {
      'pyproject.toml': '[tool.pyright]\ntypeCheckingMode = "standard"\n',
      'shop/__init__.pyideas': '',
      'shop/plain.py': 'def twice(n: int) -> int:\n    return 2 * n\n',
      'shop/mistakes.pyideas': fixture('mistakes.pyideas').replaceAll('\n', '\r\n'),
      'main.py': 'from shop.mistakes import parse\n\nparse(404)\n',
    },
    ENV,
  );
  const found = findings(project, tool);
  const planted = fixture('mistakes.pyideas')
    .split('\n')
    .flatMap((line, at) => (line.includes('# wrong') ? `shop/mistakes.pyideas:${at + 1}` : []));
  expect([...new Set(found.map((each) => each.split(' ')[0]))]).toEqual(['main.py:3', ...planted]);
  await expect(`${found.join('\n')}\n`).toMatchFileSnapshot(`fixtures/mistakes.${tool}.txt`);
});

test('mypy may be told to ignore all errors', () => {
  const files = { 'mypy.ini': '[mypy]\nignore_errors = True\n', 'a.pyideas': 'x: int = ""\n' };
  expect(findings(new Project(files, ENV), 'mypy')).toEqual([]);
});

test('a tool sees nothing of the one before it', () => {
  const project = new Project({ 'a.pyideas': 'x = 1 except KeyError: 0\n' }, ENV);
  const outcome = project.run(['check', '--with=mypy', '--with=ty', '.']);
  expect(outcome).toEqual({ status: 0, stdout: '', stderr: '' });
});

describe('ruff', () => {
  const UNDEFINED = 's = "😀" except KeyError: "😀" + nope\r\n';

  test('its findings are in every output format, with ours', () => {
    const project = new Project({ 'a.pyideas': UNDEFINED }, ENV);
    const run = (format: string) => project.run(['check', '--with=ruff', '--pep463', format, '.']);
    expect(findings(project, 'ruff')).toEqual(['a.pyideas:1 ruff(F821) nope']);
    expect(run('--format=text').stdout.match(/^a\.pyideas\S+ \S+/gm)).toEqual([
      'a.pyideas:1:5: pep463-parentheses',
      'a.pyideas:1:32: ruff(F821)',
    ]);
    expect(run('--format=github')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('line=1,col=32,endColumn=36,endLine=1,title=ruff(F821)::'),
    });
    expect(project.run(['check', '--with=ruff', '-'], UNDEFINED).stdout).toContain('<stdin>:1:32:');
  });

  test('noqa, excludes and per-file rules apply, by either extension', () => {
    const project = new Project(
      {
        'ruff.toml': [
          'extend-exclude = ["old/*.pyideas"]',
          'lint.select = ["F", "RUF100"]',
          '[lint.per-file-ignores]',
          '"tests/*.pyideas" = ["F821"]',
          '"__init__.py" = ["F821"]',
          '"named.pyideas" = ["F821"]',
          '"!need*.pyideas" = ["RUF100"]',
        ].join('\n'),
        'quiet.pyideas': 'x = (\n    1\n    except KeyError as e: nope(e)  # noqa: F821\n)\n',
        'other.pyideas': 'y = 1  # noqa: F821\n',
        'needless.pyideas': 'x = 1 except KeyError: 0\ny = 1  # noqa: F821\n',
        ...{
          'old/a.pyideas': UNDEFINED,
          'p/__init__.pyideas': UNDEFINED,
          'p/named.pyideas': UNDEFINED,
        },
        ...{
          'tests/a.pyideas': UNDEFINED,
          'tests/b.py': 'nope\n',
          'p/named_too.pyideas': UNDEFINED,
        },
      },
      ENV,
    );
    expect(findings(project, 'ruff')).toEqual([
      'needless.pyideas:2 ruff(RUF100) # noqa: F821',
      'p/named_too.pyideas:1 ruff(F821) nope',
      'tests/b.py:1 ruff(F821) nope',
    ]);
  });

  test('line lengths are those of the source', () => {
    const line = (length: number) =>
      `x = 1 except KeyError as e: (e, "${'a '.repeat(40)}`.slice(0, length - 2) + '")\n';
    const files = { 'ruff.toml': 'lint.select = ["E501"]', 'a.pyideas': line(88) + line(90) };
    expect(findings(new Project(files, ENV), 'ruff')).toEqual(['a.pyideas:2 ruff(E501) ")']);
  });

  test('--fix applies the safe fixes that map exactly, and --diff only shows them', () => {
    const before = [
      'import os, sys',
      'x = (f"😀" except KeyError as e: f"a" + str(e))',
      'y = (sys.argv[1] except IndexError: None)',
      'with open(x) as file:',
      '    print(f"b", file, y == None)',
      'except (OSError, IOError):',
      '    print(f"{x!d}")',
      '',
    ].join('\r\n');
    const after = before
      .replace('os, ', '')
      .replace(/f("[^{]*?")/g, '$1')
      .replace('(OSError, IOError)', 'OSError');
    const settings = 'lint.select = ["F", "E711", "UP"]';
    const project = new Project({ 'ruff.toml': settings, 'a.pyideas': before }, ENV);
    expect(project.run(['check', '--with=ruff', '--diff', '.']).stdout).toContain('+import sys\r');
    expect(project.read('a.pyideas')).toBe(before);
    const { stdout } = project.run(['check', '--with=ruff', '--fix', '.']);
    expect(project.read('a.pyideas')).toBe(after);
    expect(stdout.match(/ruff\(\w+\)/g)).toEqual(['ruff(E711)']);
  });
});

test('each tool starts once for all files, and syntax errors are reported only by us', () => {
  const files = { 'a.pyideas': 'x = 1 except KeyError -> 0\n', 'b.pyideas': '', 'p/c.py': '' };
  const project = new Project(files, ENV);
  for (const tool of ['ruff', 'ty'] as const) {
    const log = `echo ${tool} >> ${join(project.root, 'starts')}`;
    project.fakeTool(tool, `${log}; exec ${join(toolFolder(tool), tool)} "$@"`);
  }
  const { stdout } = project.run(['check', '--with=ruff', '--with=ty', '--with=ruff', '.']);
  expect(project.read('starts')).toBe('ruff\nty\n');
  expect(stdout).not.toMatch(/(?:ruff|ty)\(invalid-syntax/);
  expect(stdout).toContain('a.pyideas:1:');
});
