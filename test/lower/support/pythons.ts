import { pythonProgram } from '../../../scripts/programs.js';
import { execute } from '../../support/command.js';

export interface Python {
  path: string;
  /** The 13 of 3.13. */
  minor: number;
}

/** The machine's own `python3`. */
export function systemPython(): Python {
  const { stdout } = execute('python3', ['--version']);
  return { path: 'python3', minor: Number(/^Python 3\.(\d+)/.exec(stdout)![1]) };
}

export function python(minor: number): Python {
  return { path: pythonProgram(`3.${minor}`), minor };
}

/** The oldest, the first to inline comprehensions, and the newest; with ALL_PYTHONS=1, all. */
export function otherPythons(): Python[] {
  return (process.env.ALL_PYTHONS ? [9, 10, 11, 12, 13, 14, 15] : [9, 12, 15]).map(python);
}
