export { check, checkPaths, fix, type CheckPathsOptions, type FileResult } from './check-files.js';
export { Checker } from './checker.js';
export type { DiagnosticCode } from './codes.js';
export type { CheckOptions, Diagnostic, Fix } from './diagnostic.js';
export type { FixResult } from './fixes.js';
