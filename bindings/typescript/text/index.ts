export { displayColumns } from './columns.js';
export { commonEnds } from './common-ends.js';
export type { Position, Range, TextEdit } from './positions.js';
export { SpanIndex } from './span-index.js';
export {
  contains,
  followChange,
  mergeSpans,
  outerFirst,
  search,
  span,
  type Change,
  type Span,
} from './spans.js';
export { Text } from './text.js';
