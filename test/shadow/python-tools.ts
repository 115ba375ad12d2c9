// The real ruff and type checkers, at the versions that the tests were written against.
import { execFileSync } from 'node:child_process';
import { delimiter, join } from 'node:path';
import { installOnce, pythonEnvironment } from '../../scripts/programs.js';
import type { ToolName } from '../../tools/shadow/index.js';

const VERSIONS: Record<ToolName, string> = {
  ruff: '0.17.8',
  ty: '1.5.0',
  mypy: '2.5.0',
  basedpyright: '1.40.2',
  pyright: '1.1.414',
};

/** The folder that holds this tool's programs and no other tool's. It is installed on first use. */
export function toolFolder(tool: ToolName): string {
  if (tool !== 'pyright') return pythonEnvironment(tool, [`${tool}==${VERSIONS[tool]}`]);
  const wanted = `pyright@${VERSIONS.pyright}`;
  const folder = installOnce(tool, [wanted], (target) => {
    execFileSync('npm', ['install', '--silent', '--ignore-scripts', '--prefix', target, wanted]);
  });
  return join(folder, 'node_modules', '.bin');
}

/** Variables that put these tools first on the PATH, with no environment active. */
export function environmentWith(...tools: ToolName[]): NodeJS.ProcessEnv {
  const PATH = [...tools.map(toolFolder), process.env.PATH].join(delimiter);
  return { PATH, VIRTUAL_ENV: undefined, CONDA_PREFIX: undefined };
}
