export { codeForPage, codeForTerminal, PAGE_END, pageStart } from './code.js';
export { createFormatter, formatDiagnostics, formatDiff, type Format } from './report.js';
export { syntaxProblems, type SyntaxProblem } from './syntax-errors.js';
export { styleOf, STYLES } from './theme.js';
export { treeAsJson, treeAsText } from './tree.js';
