// Tools that are missing, fail or hang, played by shell scripts.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { Project } from '../shadow/project.js';
import { COMMAND, execute } from '../support/command.js';

const TEXT = 'x=1 except E:0\n';
const COMMANDS = { format: ['format', '.'], check: ['check', '--with=ruff', '.'] };

describe.each(Object.entries(COMMANDS))('%s', (_, args) => {
  function expectFailure(project: Project, message: string): void {
    const { status, stderr } = project.run(args);
    expect(stderr).toContain(`pyideas: ruff ${message}`);
    expect([status, project.read('a.pyideas'), project.leftovers()]).toEqual([2, TEXT, []]);
  }

  test('names a missing tool', () => {
    const env = { PATH: '', VIRTUAL_ENV: undefined, CONDA_PREFIX: undefined };
    expectFailure(new Project({ 'a.pyideas': TEXT }, env), 'was not found');
  });

  test.each([
    ['echo bad settings >&2; exit 2', 'failed with status 2:\nbad settings'],
    ['exit 0', 'gave no result that can be read'],
    ['kill -KILL $$', 'was killed by SIGKILL'],
  ])('fails with a tool that does `%s`', (script, message) => {
    expectFailure(new Project({ 'a.pyideas': TEXT }).fakeTool('ruff', script), message);
  });

  test('stops a tool that hangs', () => {
    const project = new Project({ 'a.pyideas': TEXT }, { PYIDEAS_TOOL_TIMEOUT: '0.2' });
    expectFailure(project.fakeTool('ruff', 'sleep 600'), 'gave no result in 0.2 s');
  });

  test.each(['SIGINT', 'SIGTERM', 'SIGHUP'] as const)('cleans up after %s', async (signal) => {
    const project = new Project({ 'a.pyideas': TEXT });
    const pidFile = join(project.root, 'pid');
    project.fakeTool(
      'ruff',
      `echo $$ > ${pidFile}.new; mv ${pidFile}.new ${pidFile}; exec sleep 600`,
    );
    const env = { ...process.env, ...project.env };
    const child = spawn(process.execPath, [COMMAND, ...args], { cwd: project.root, env });
    const patience = { timeout: 100_000 };
    await vi.waitUntil(() => existsSync(pidFile), patience);
    expect(project.leftovers()).toHaveLength(1);
    child.kill(signal);
    expect(await once(child, 'exit')).toEqual([null, signal]);
    expect(project.leftovers()).toEqual([]);
    await vi.waitUntil(() => !isRunning(project.read('pid').trim()), patience);
  });
});

/** An orphan stays a zombie where the first process of a container does not wait for it. */
function isRunning(pid: string): boolean {
  return /^\s*[^Z\s]/.test(execute('ps', ['-o', 'stat=', '-p', pid]).stdout);
}

test('no type checker that says nothing, or nonsense, gives a clean result', () => {
  const tools = ['ty', 'pyright', 'basedpyright', 'mypy'];
  for (const script of ['exit 0', 'exit 1', 'echo {}']) {
    const project = new Project({ 'a.pyideas': TEXT });
    for (const tool of tools) project.fakeTool(tool, script);
    const { status, stderr } = project.run([
      'check',
      ...tools.map((tool) => `--with=${tool}`),
      '.',
    ]);
    expect([status, stderr.match(/(?<=^pyideas: )\w+/gm)], script).toEqual([2, tools]);
  }
});
