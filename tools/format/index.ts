export { formatPaths, type FormatPathsOptions, type FormatResult } from './format-paths.js';
export { formatText, type FormatTextOptions, type Formatted } from './format.js';
export { NOT_FORMATTED } from './proof.js';
