import { Document, type NodeKind, type SyntaxNode } from '../../bindings/typescript/index.js';
import { Random } from './random.js';

/** The nodes that only the additions make. */
export const ADDITIONS = [
  'except_expression',
  'inline_except_clause',
  'with_except_statement',
  'debug_conversion',
] as const satisfies NodeKind[];

export type Counts = Record<(typeof ADDITIONS)[number], number>;

export interface SowOptions {
  seed: number;
  /** The share of expressions and statements that get an addition. Every other `with` gets one. */
  rate?: number;
  /** Sow only what leaves the program's behaviour as it was. */
  harmless?: boolean;
}

/** Handlers that never match, so that the value is that of the body. */
const HARMLESS_HANDLERS = [
  ' except (): None',
  ' except () as sown: sown',
  ' except (): 0 if 1 else 2',
];
const HANDLERS = [...HARMLESS_HANDLERS, ' except KeyError: 0', ' except (A, b.C) as e: f(e)[1:]'];
const CLAUSES = [
  ['except ():', '    raise'],
  ['finally: pass'],
  ['except () as sown: raise', '# a comment', 'else:', '    pass', 'finally:', '    pass'],
];
const DEBUG_STATEMENTS = ['f"{0!d}"; ', 'f"{1 + 1!d:^9}"; '];

/** Where an except-expression can stand without parentheses: a parent's field, or any child. */
const PLACES: Partial<Record<NodeKind, string | null>> = {
  argument_list: null,
  assert_statement: null,
  assignment: 'right',
  augmented_assignment: 'right',
  default_parameter: 'value',
  elif_clause: 'condition',
  for_statement: 'right',
  if_statement: 'condition',
  interpolation: 'expression',
  keyword_argument: 'value',
  lambda: 'body',
  list: null,
  list_comprehension: 'body',
  named_expression: 'value',
  pair: null,
  return_statement: null,
  set: null,
  subscript: 'subscript',
  tuple: null,
  while_statement: 'condition',
  with_item: 'value',
  yield: null,
};
/** Where it needs them. */
const OPERANDS = new Set<NodeKind>(['binary_operator', 'boolean_operator', 'comparison_operator']);
const BODIES = /^(attribute|call|conditional_expression|identifier|integer|subscript|.*_operator)$/;
const STATEMENTS = new Set<NodeKind>(['return_statement', 'raise_statement', 'pass_statement']);

interface Insertion {
  at: number;
  text: string;
}

/** Targets, annotations, patterns, and fields like `{x=}`, whose text is part of their value. */
function isBarren(node: SyntaxNode): boolean {
  if (node.type === 'interpolation') return node.children.some(({ type }) => type === '=');
  return /^(delete_statement|as_pattern_target|type|case_pattern)$/.test(node.type);
}

class Sower {
  readonly counts = Object.fromEntries(ADDITIONS.map((kind) => [kind, 0])) as Counts;
  readonly insertions: Insertion[] = [];
  /** Two handlers that end at one place could read as one expression's. */
  private readonly handlerOffsets = new Set<number>();
  private readonly random: Random;

  constructor(
    private readonly document: Document,
    private readonly options: SowOptions,
  ) {
    this.random = new Random(options.seed);
  }

  /** Children come first, so that of two insertions at one offset the inner one does. */
  visit(parent: SyntaxNode): void {
    parent.children.forEach((node, index) => {
      if (!node.isNamed || isBarren(node)) return;
      this.visit(node);
      if (node.type === 'with_statement' && this.random.chance(0.5)) this.addClauses(node);
      if (!this.random.chance(this.options.rate ?? 0.1)) return;
      if (BODIES.test(node.type)) this.addHandlers(node, parent, parent.fieldNameForChild(index));
      if (STATEMENTS.has(node.type))
        this.addDebug(node.startIndex, this.random.pick(DEBUG_STATEMENTS));
    });
    if (parent.type === 'string' && !this.options.harmless) this.convertFields(parent);
  }

  private addHandlers(node: SyntaxNode, parent: SyntaxNode, field?: string | null): void {
    const place = PLACES[parent.type];
    const mayBeBare = place === null || (place !== undefined && place === field);
    if (!(mayBeBare || OPERANDS.has(parent.type)) || this.handlerOffsets.has(node.endIndex)) return;
    this.handlerOffsets.add(node.endIndex);
    const choices = this.options.harmless ? HARMLESS_HANDLERS : HANDLERS;
    const handlers = this.random.sample(choices, this.random.chance(0.2) ? 2 : 1);
    const [open, close] = mayBeBare && this.random.chance(0.7) ? ['', ''] : ['(', ')'];
    this.insertions.push(
      { at: node.startIndex, text: open },
      { at: node.endIndex, text: handlers.join('') + close },
    );
    this.counts.except_expression++;
    this.counts.inline_except_clause += handlers.length;
  }

  private addClauses({ startIndex, startPosition, endPosition }: SyntaxNode): void {
    const { text } = this.document;
    const newline = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
    const indent = text.slice(startIndex - startPosition.column, startIndex);
    this.insertions.push({
      at: this.document.offsetAt({ line: endPosition.row, character: Infinity }),
      text: this.random
        .pick(CLAUSES)
        .map((line) => newline + indent + line)
        .join(''),
    });
    this.counts.with_except_statement++;
  }

  private convertFields(string: SyntaxNode): void {
    if (!/f/i.test(string.firstChild!.text)) return;
    for (const field of string.namedChildren) {
      if (field.type !== 'interpolation') continue;
      const end = field.childForFieldName('expression')!.endIndex;
      const isPlain = ':}'.includes(this.document.text[end]!);
      if (isPlain && this.random.chance(0.5)) this.addDebug(end, '!d');
    }
  }

  private addDebug(at: number, text: string): void {
    this.insertions.push({ at, text });
    this.counts.debug_conversion++;
  }
}

/** Sows the three additions through valid Python, and counts the nodes that they should make. */
export async function sow(
  text: string,
  options: SowOptions,
): Promise<{ text: string; counts: Counts }> {
  const document = await Document.open(text);
  const sower = new Sower(document, options);
  sower.visit(document.tree.rootNode);
  document.dispose();

  let sown = '';
  let copied = 0;
  for (const insertion of sower.insertions.sort((a, b) => a.at - b.at)) {
    sown += text.slice(copied, insertion.at) + insertion.text;
    copied = insertion.at;
  }
  return { text: sown + text.slice(copied), counts: sower.counts };
}

/** How many nodes of the additions a document holds. */
export function countAdditions({ tree }: Document): Counts {
  const counts = ADDITIONS.map((kind) => [kind, tree.rootNode.descendantsOfType(kind).length]);
  return Object.fromEntries(counts) as Counts;
}
