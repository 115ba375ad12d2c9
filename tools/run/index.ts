export { PythonError, pythonIn } from './interpreter.js';
export { exactArguments, exactEnvironment } from './raw-bytes.js';
export { pythonFolder, run, type Program, type RunOptions, type RunResult } from './run.js';
