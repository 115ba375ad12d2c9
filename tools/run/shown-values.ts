// A prompt prints the value of an expression statement, but the lowering may turn that statement
// into a `try` or an `if`. An assignment keeps its value in sight, so such statements become one.
import { span } from '../../bindings/typescript/text/index.js';
import {
  ADDITIONS,
  DEFINITIONS,
  findAll,
  isKind,
  parts,
  SourceMap,
  type Mapping,
  type SyntaxNode,
} from '../syntax/index.js';

/** python/python_ideas/_compiler.py looks for this name. */
const ASSIGNMENT = '__pyideas_shown__ = ';

function isInDefinition({ parent }: SyntaxNode): boolean {
  return parent !== null && (isKind(parent, DEFINITIONS) || isInDefinition(parent));
}

/** A prompt shows every expression outside functions and classes; a cell only its last statement. */
function shownStatements(module: SyntaxNode, kind: 'prompt' | 'cell'): SyntaxNode[] {
  const statements =
    kind === 'cell' ? parts(module).slice(-1) : findAll(module, ['expression_statement']);
  return statements.filter(
    (node) =>
      node.type === 'expression_statement' &&
      !isKind(parts(node)[0], ['assignment', 'augmented_assignment']) &&
      findAll(node, ADDITIONS).length > 0 &&
      !isInDefinition(node),
  );
}

/** The text with the values to show assigned to a name, and the way back to the text as typed. */
export function assignShownValues(
  text: string,
  module: SyntaxNode,
  kind: 'prompt' | 'cell',
): { text: string; edits: SourceMap } {
  const starts = [0, ...shownStatements(module, kind).map(({ startIndex }) => startIndex)];
  const mappings: Mapping[] = [];
  let edited = '';
  const append = (piece: string, from: number, to: number, copied: boolean): void => {
    const output = span(edited.length, edited.length + piece.length);
    mappings.push({ source: span(from, to), output, copied });
    edited += piece;
  };
  starts.forEach((start, index) => {
    const end = starts[index + 1] ?? text.length;
    if (index > 0) append(ASSIGNMENT, start, start, false);
    append(text.slice(start, end), start, end, true);
  });
  return { text: edited, edits: new SourceMap(mappings) };
}
