export { PythonError } from './interpreter.js';
export { run, type RunOptions, type RunResult } from './run.js';
