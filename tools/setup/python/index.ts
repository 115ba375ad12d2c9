import { rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Target } from '../target.js';
import { distributionFiles, PACKAGE } from './distribution.js';
import { askPython, findEnvironment } from './environment.js';

/** What a Python environment needs, and the bytecode that comes and goes with those files. */
export interface PythonTarget extends Target {
  /** The environment's folder. */
  environment: string;
  afterInstall(): void;
  beforeRemove(): void;
}

/** The target for the environment in the folder `environment`, or else the active one. */
export function pythonTarget(options: {
  environment?: string;
  env?: NodeJS.ProcessEnv;
}): PythonTarget {
  const { folder, python, sitePackages } = findEnvironment(
    options.environment,
    options.env ?? process.env,
  );
  const installed = join(sitePackages, PACKAGE);
  return {
    root: sitePackages,
    files: distributionFiles(),
    parserPaths: [],
    environment: folder,
    // As after pip, a Python that may not write bytecode need not compile ours at every start.
    afterInstall() {
      const compile = 'import compileall; compileall.compile_dir(sys.argv[1], quiet=2)';
      askPython(python, compile, installed);
    },
    // Left behind, the folder could still be imported as an empty namespace package.
    beforeRemove() {
      rmSync(join(installed, '__pycache__'), { recursive: true, force: true });
    },
  };
}
