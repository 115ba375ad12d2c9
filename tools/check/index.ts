export { check, checkPaths, fix, type CheckPathsOptions, type FileResult } from './check-files.js';
export { Checker, diagnose, type Parsed, PARSE_ON_DEMAND } from './checker.js';
export type { DiagnosticCode } from './codes.js';
export type { Diagnostic, Fix } from '../syntax/index.js';
export { isPlainPythonName, type CheckOptions } from './options.js';
export type { FixResult } from './fixes.js';
export { fixDocument } from './fixes.js';
