// The package's `/tools` export: the commands as typed functions.
export { SourceError } from './source/index.js';
export {
  check,
  checkPaths,
  fix,
  Checker,
  type CheckPathsOptions,
  type FileResult,
  type DiagnosticCode,
  type CheckOptions,
  type Diagnostic,
  type Fix,
  type FixResult,
} from './check/index.js';
export {
  lower,
  lowerPaths,
  lowerDocument,
  lowerStatementAt,
  type CopiedFile,
  type CopyPathsOptions,
  type LowerPathsOptions,
  type LoweredFile,
  type Lowered,
} from './lower/index.js';
export { ToolError, type ToolName } from './shadow/index.js';
export { checkPathsWith, type AnalysisResult, type CheckWithOptions } from './analyzers/index.js';
export {
  formatPaths,
  formatText,
  type FormatPathsOptions,
  type FormatResult,
  type FormatTextOptions,
  type Formatted,
} from './format/index.js';
export { PythonError, run, type RunOptions, type RunResult } from './run/index.js';
export {
  type Editor,
  type PythonSetupOptions,
  type PythonSetupReport,
  removeEditorSetup,
  removePythonSetup,
  type SetupChange,
  setupEditor,
  SetupError,
  type SetupOptions,
  setupPython,
  type SetupReport,
} from './setup/index.js';
