export { SourceError } from './error.js';
export { printable, printableLine, printableJson } from './printable.js';
export { describeSystemError, MAX_SOURCE_BYTES, readSource } from './read.js';
export { decodeSource, encodeSource, type Source } from './source.js';
export { findSources, isSourceName, type FindOptions, type FoundFile } from './files.js';
export { IgnoreRules } from './git-ignore.js';
export { saveSource } from './write.js';
export { packageVersion, packageRoot } from './package.js';
