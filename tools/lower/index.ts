export {
  lowerPaths,
  type CopiedFile,
  type CopyPathsOptions,
  type LoweredFile,
  type LowerPathsOptions,
} from './files/lower-paths.js';
export { isReadableByPython } from './files/lower-source.js';
export {
  lower,
  lowerDocument,
  lowerStatementAt,
  translateDocument,
  translateText,
  type Failure,
  type Lowered,
  type Translation,
} from './lower.js';
