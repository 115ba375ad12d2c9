export { codeForPage, codeForTerminal, PAGE_END, pageStart } from './code.js';
export { formatDiagnostics, Report, type Format } from './report.js';
export { diffAsPatch, formatDiff } from './unified-diff.js';
export { syntaxProblems, type SyntaxProblem } from './syntax-errors.js';
export { styleOf, STYLES } from './theme.js';
export { treeAsJson, treeAsText } from './tree.js';
