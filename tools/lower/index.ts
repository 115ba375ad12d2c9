export {
  lower,
  lowerPaths,
  type LowerPathsOptions,
  type LoweredFile,
  translateText,
  isReadableByPython,
} from './lower-files.js';
export {
  lowerDocument,
  lowerStatementAt,
  type Lowered,
  type Translation,
  translateDocument,
  type Failure,
} from './lower.js';
