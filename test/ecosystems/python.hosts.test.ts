import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { pythonEnvironment, pythonProgram } from '../../scripts/programs.js';
import { packageVersion } from '../../tools/source/index.js';
import { repository, repositoryUrl, succeed } from '../package/support.js';
import { folderWith } from '../support/command.js';
import {
  consumer,
  CONSUMER_ARGUMENTS,
  expectRebuildOnHeaderChange,
  expectReport,
  withoutNode,
} from './support.js';

vi.setConfig({ testTimeout: 15 * 60_000 });

const UPSTREAM = 'tree-sitter-python==0.25.0';

const newestPython = () => {
  const packages = ['tree-sitter==0.27.0', UPSTREAM, 'build==1.6.1', 'mypy==2.5.0'];
  return join(pythonEnvironment('python-binding', packages), 'python');
};

/** The oldest releases of Python and py-tree-sitter that the package asks for. */
function oldestPython(): string {
  const packages = ['tree-sitter==0.25.0', UPSTREAM];
  return join(pythonEnvironment('python-binding', packages, pythonProgram('3.10')), 'python');
}

/** Installs the package in a folder of its own, and returns how to run the consumer with it. */
function install(requirement: string, python = newestPython()) {
  const target = folderWith();
  const options = { cwd: consumer('python'), env: { ...withoutNode(), PYTHONPATH: target } };
  succeed(python, ['-m', 'pip', 'install', '--target', target, requirement], options);
  return options;
}

async function expectToWork(requirement: string, python = newestPython()) {
  const options = install(requirement, python);
  await expectReport(succeed(python, ['main.py', ...CONSUMER_ARGUMENTS], options));
  return options;
}

function build(format: '--sdist' | '--wheel', root: string): string {
  const output = folderWith();
  succeed(newestPython(), ['-m', 'build', format, '--outdir', output, root], {
    env: withoutNode(),
  });
  return join(output, readdirSync(output)[0]!);
}

test('one typed wheel serves every Python, and is compiled again when a header changes', async () => {
  const root = repository();
  const wheel = build('--wheel', root);
  expect(wheel).toContain(`tree_sitter_python_ideas-${packageVersion}-cp310-abi3-`);

  await expectToWork(wheel, oldestPython());
  const options = await expectToWork(wheel);
  const load = 'import tree_sitter_python_ideas as ideas; print(ideas.language())';
  expect(succeed(pythonProgram('3.15'), ['-c', load], options)).toContain('tree_sitter.Language');
  succeed(newestPython(), ['-m', 'mypy', '--strict', 'main.py'], options);

  const again = ['-m', 'build', '--wheel', root];
  expectRebuildOnHeaderChange(root, newestPython(), again, { env: withoutNode() });
});

test('the sdist installs', async () => {
  await expectToWork(build('--sdist', repository()));
});

test('a git URL installs', async () => {
  await expectToWork(`git+${repositoryUrl()}`);
});

test('an editable install finds the queries', () => {
  const cwd = folderWith();
  const options = { cwd, env: withoutNode() };
  const python = join(cwd, 'bin/python');
  succeed(newestPython(), ['-m', 'venv', '--without-pip', cwd]);
  const pip = ['-m', 'pip', '--python', python];
  succeed(newestPython(), [...pip, 'install', '--editable', repository()], options);
  const read = 'import tree_sitter_python_ideas as ideas; print(ideas.TAGS_QUERY, end="")';
  expect(succeed(python, ['-c', read], options)).toBe(readFileSync('queries/tags.scm', 'utf8'));
});
