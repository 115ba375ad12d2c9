import type { Backend } from './backends/backend.js';
import type { Text } from './text/index.js';
import type { SyntaxNode } from './tree.js';

/** A text with its finished tree: what highlights, folds and symbols are derived from. */
export interface Snapshot {
  backend: Backend;
  text: Text;
  root: SyntaxNode;
}
