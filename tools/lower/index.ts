export { lower, lowerPaths, type LowerPathsOptions, type LoweredFile } from './lower-files.js';
export { lowerDocument, lowerStatementAt, type Lowered } from './lower.js';
