import { readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { filesIn } from '../../scripts/build/files.js';
import { treeSitterCli, treeSitterEnv } from '../../scripts/tree-sitter-cli.js';
import { execute, folderWith } from '../support/command.js';
import { succeed } from './support.js';

let cli: string;

// The first run on a machine may have to compile the CLI.
beforeAll(() => void (cli = treeSitterCli()), 30 * 60_000);

test('`tree-sitter test` passes: the corpus, and the highlight and tag assertions', () => {
  const { status, stdout, stderr } = execute(cli, ['test', '--rebuild'], { env: treeSitterEnv });
  expect(status, stdout + stderr).toBe(0);
  expect(stdout).toMatch(/successful parses: [1-9]/);
  for (const name of [...readdirSync('test/highlight'), ...readdirSync('test/tags')]) {
    expect(stdout).toContain(name);
  }
});

test("the CLI highlights and tags a file outside the grammar's folder", () => {
  const cwd = folderWith({ 'app.pyideas': readFileSync('examples/tour.pyideas') });
  symlinkSync(resolve('.'), join(cwd, 'tree-sitter-python-ideas'));
  const config = { 'parser-directories': [cwd], theme: { keyword: 1, function: 2 } };
  writeFileSync(join(cwd, 'config.json'), JSON.stringify(config));
  const options = { cwd, env: treeSitterEnv };
  const run = (...args: string[]) =>
    succeed(cli, [...args, '--config-path', 'config.json', 'app.pyideas'], options);

  const html = run('highlight', '--html', '--style', 'classes');
  expect(html).toContain("<span class='keyword'>except</span>");
  expect(html).toContain("<span class='function'>!d</span>");
  const tags = run('tags');
  expect(tags).toMatch(/^parse\s+\| method\s+def /m);
  expect(tags).toMatch(/^int\s+\| call\s+ref .* except ValueError/m);
});

test('src/ holds exactly what `tree-sitter generate` writes', () => {
  const output = folderWith();
  const { status, stderr } = execute(cli, ['generate', '--output', output]);
  expect(status, stderr).toBe(0);
  const generated = filesIn(output, /./).map((path) => path.slice(output.length + 1));
  const isStale = (name: string) =>
    !readFileSync(join(output, name)).equals(readFileSync(join('src', name)));
  expect(generated).toEqual(
    expect.arrayContaining(['grammar.json', 'node-types.json', 'parser.c']),
  );
  expect(generated.filter(isStale), 'run `npm run generate`').toEqual([]);
});
