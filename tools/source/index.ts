export {
  findCodingLine,
  intendedCodec,
  normalSpelling,
  pythonCodec,
  UTF8,
} from './encodings/names.js';
export { SourceError } from './error.js';
export { lineEndingOf } from './line-ending.js';
export { printable, printableLine, printableJson } from './printable.js';
export { describeSystemError, readSource } from './read.js';
export { MAX_SOURCE_BYTES } from './size.js';
export { decodeSource, encodeSource, type Source } from './source.js';
export { findSources, isInside, isSourceName, type FindOptions, type FoundFile } from './files.js';
export { IgnoreRules } from './git-ignore.js';
export { saveSource } from './write.js';
export { packageVersion, packageRoot } from './package.js';
