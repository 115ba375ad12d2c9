export { SourceError } from './error.js';
export { printable, printableLine } from './printable.js';
export { describeSystemError, MAX_SOURCE_BYTES, readSource } from './read.js';
export { decodeSource, encodeSource, type Source } from './source.js';
