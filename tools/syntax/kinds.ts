// The sets of node kinds that tools share. The tables are exhaustive, so a new expression,
// statement or clause in the grammar is a compile error here until it has a row.
import type {
  ExpressionKind,
  NamedKind,
  NodeKind,
  SyntaxNode,
} from '../../bindings/typescript/index.js';

export type { ExpressionKind };
type StatementKind = Extract<NamedKind, `${string}_statement` | `${string}_definition`>;
export type ClauseKind = Extract<NamedKind, `${string}_clause`>;

/** A node whose `type` is known to be one of `Kind`, so that a `switch` on it can be exhaustive. */
export type NodeOf<Kind extends NodeKind> = SyntaxNode & { readonly type: Kind };

/** Whether there is a node, and it is of one of these kinds. */
export function isKind<Kind extends NodeKind>(
  node: SyntaxNode | null | undefined,
  kinds: readonly Kind[],
): node is NodeOf<Kind> {
  return !!node && (kinds as readonly NodeKind[]).includes(node.type);
}

/** The nodes of these kinds under `node`, itself included, in the order of the text. */
export function findAll<Kind extends NodeKind>(
  node: SyntaxNode,
  kinds: readonly Kind[],
): NodeOf<Kind>[] {
  return node.descendantsOfType([...kinds]) as NodeOf<Kind>[];
}

function kinds<Kind extends NodeKind>(...members: Kind[]): readonly Kind[] {
  return members;
}

type KindsWith<Table, Value> = {
  [K in keyof Table]: Table[K] extends Value ? K : never;
}[keyof Table];

/** The kinds whose row in `table` is one of `values`. */
function where<Table extends object, const Value extends Table[keyof Table]>(
  table: Table,
  ...values: Value[]
): readonly KindsWith<Table, Value>[] {
  const rows = Object.entries(table).filter(([, value]) => values.includes(value as Value));
  return rows.map(([kind]) => kind as KindsWith<Table, Value>);
}

/**
 * The node that marks each proposal. A tool that treats each in its own way keeps a
 * `Record<AdditionKind, …>`, so the compiler names that tool when this list grows.
 */
export const ADDITIONS = kinds('except_expression', 'with_except_statement', 'debug_conversion');
export type AdditionKind = (typeof ADDITIONS)[number];

/**
 * How an expression holds together. A `literal` is one token, and a `bracketed` one has brackets
 * or quotes of its own. A `tight` one binds at least as tightly as `|`, a `logical` one as `or`,
 * and a `loose` one less than that.
 */
const EXPRESSION_FORMS = {
  attribute: 'tight',
  await: 'tight',
  binary_operator: 'tight',
  boolean_operator: 'logical',
  call: 'tight',
  comparison_operator: 'logical',
  concatenated_string: 'tight',
  conditional_expression: 'loose',
  dictionary: 'bracketed',
  dictionary_comprehension: 'bracketed',
  ellipsis: 'literal',
  except_expression: 'loose',
  false: 'literal',
  float: 'literal',
  generator_expression: 'bracketed',
  identifier: 'tight',
  integer: 'literal',
  lambda: 'loose',
  list: 'bracketed',
  list_comprehension: 'bracketed',
  named_expression: 'loose',
  none: 'literal',
  not_operator: 'logical',
  parenthesized_expression: 'bracketed',
  set: 'bracketed',
  set_comprehension: 'bracketed',
  string: 'bracketed',
  subscript: 'tight',
  true: 'literal',
  tuple: 'bracketed',
  unary_operator: 'tight',
} as const satisfies Record<ExpressionKind, string>;

export const EXPRESSIONS = Object.keys(EXPRESSION_FORMS) as readonly ExpressionKind[];
/** Numbers, `True`, `False`, `None` and `...`. */
export const LITERALS = where(EXPRESSION_FORMS, 'literal');
/** Expressions with brackets or quotes of their own, inside which a line may break. */
export const BRACKETED = where(EXPRESSION_FORMS, 'bracketed');
/** Expressions that need parentheses as an operand of `|`, or after the `*` in `[*items]`. */
export const LOOSER_THAN_BITWISE_OR = where(EXPRESSION_FORMS, 'logical', 'loose');

/** The additions that are expressions. They may need statements ahead of the one they are in. */
export const ADDED_EXPRESSIONS = ADDITIONS.filter(
  (kind): kind is AdditionKind & ExpressionKind => kind in EXPRESSION_FORMS,
);
export type AddedExpressionKind = (typeof ADDED_EXPRESSIONS)[number];

const STATEMENT_FORMS = {
  assert_statement: 'simple',
  break_statement: 'simple',
  class_definition: 'compound',
  continue_statement: 'simple',
  decorated_definition: 'compound',
  delete_statement: 'simple',
  exec_statement: 'simple',
  expression_statement: 'simple',
  for_statement: 'compound',
  function_definition: 'compound',
  future_import_statement: 'simple',
  global_statement: 'simple',
  if_statement: 'compound',
  import_from_statement: 'simple',
  import_statement: 'simple',
  match_statement: 'compound',
  nonlocal_statement: 'simple',
  pass_statement: 'simple',
  print_statement: 'simple',
  raise_statement: 'simple',
  return_statement: 'simple',
  try_statement: 'compound',
  type_alias_statement: 'simple',
  while_statement: 'compound',
  with_except_statement: 'compound',
  with_statement: 'compound',
} as const satisfies Record<StatementKind, 'simple' | 'compound'>;

export const SIMPLE_STATEMENTS = where(STATEMENT_FORMS, 'simple');
export const COMPOUND_STATEMENTS = where(STATEMENT_FORMS, 'compound');
export type SimpleKind = (typeof SIMPLE_STATEMENTS)[number];
export type CompoundKind = (typeof COMPOUND_STATEMENTS)[number];

const CLAUSE_PLACES = {
  case_clause: 'in a body',
  elif_clause: 'after a body',
  else_clause: 'after a body',
  except_clause: 'after a body',
  finally_clause: 'after a body',
  for_in_clause: 'within a line',
  if_clause: 'within a line',
  inline_except_clause: 'within a line',
  with_clause: 'within a line',
} as const satisfies Record<ClauseKind, string>;

/** The clauses that continue a compound statement: `elif`, `else`, `except` and `finally`. */
export const LATER_CLAUSES = where(CLAUSE_PLACES, 'after a body');

export const COMPREHENSIONS = kinds(
  'list_comprehension',
  'set_comprehension',
  'dictionary_comprehension',
  'generator_expression',
);

export const DEFINITIONS = kinds('function_definition', 'class_definition');
/** The `except` of a statement, and that of an expression. */
export const HANDLERS = kinds('except_clause', 'inline_except_clause');
/** A string literal, or several in a row. */
export const STRINGS = kinds('string', 'concatenated_string');
/** `*items` and `**items` in a call or a display. */
export const SPLATS = kinds('list_splat', 'dictionary_splat');
