export { check, checkPaths, fix, type CheckPathsOptions, type FileResult } from './check-files.js';
export { Checker, diagnose, diagnoseEncoding, type Parsed, PARSE_ON_DEMAND } from './checker.js';
export type { DiagnosticCode } from './codes.js';
export type { Diagnostic, Fix } from '../syntax/index.js';
export { isPlainPythonName, optionsForSource, type CheckOptions } from './options.js';
export { applyReplacements, fixDocument, type FixResult } from './fixes.js';
export type { Replacement } from './problem.js';

// The lexer, for other tools that must read text with mistakes in it.
export { LineCache, type CachedLine } from './line-cache.js';
export { findLineStart } from './lexer/indentation.js';
export { readLogicalLine } from './lexer/logical-line.js';
export {
  AUGMENTED_OPERATORS,
  CLOSER_OF,
  CLOSERS,
  OPERAND_ENDS,
  STATEMENT_KEYWORDS,
  type LooseToken as Token,
  type TokenKind,
} from './lexer/tokens.js';
