import { contains, span, type Span } from '../../bindings/typescript/text/index.js';
import { COMPREHENSIONS, DEFINITIONS, findAll, isKind } from './kinds.js';
import {
  comprehensionClauses,
  field,
  firstPart,
  nameOf,
  parts,
  targetNames,
  type NodeKind,
  type SyntaxNode,
} from './nodes.js';

const BINDERS: NodeKind[] = [
  'aliased_import',
  'as_pattern_target',
  'assignment',
  'augmented_assignment',
  'case_pattern',
  'class_definition',
  'delete_statement',
  'for_statement',
  'function_definition',
  'global_statement',
  'import_from_statement',
  'import_statement',
  'named_expression',
  'nonlocal_statement',
  'type_alias_statement',
];

function parameterNames(parameter: SyntaxNode): string[] {
  const name = parameter.childForFieldName('name');
  if (name) return targetNames(name);
  if (parameter.type === 'identifier') return [nameOf(parameter)];
  return parts(parameter).slice(0, 1).flatMap(parameterNames);
}

function identifierNames(node: SyntaxNode): string[] {
  return node.descendantsOfType('identifier').map(nameOf);
}

/** In `case Point(x=a, y=Axis.Y) as b`, only `a` and `b` are bound. */
function isCapture(identifier: SyntaxNode): boolean {
  const parent = identifier.parent!;
  if (parent.type !== 'dotted_name') return parent.type !== 'keyword_pattern';
  return parts(parent).length === 1 && parent.parent!.type !== 'class_pattern';
}

/** From the end of a statement to the end of its block. */
function restOfBlock(node: SyntaxNode): Span {
  let block = node.parent!;
  while (block.type !== 'block' && block.parent) block = block.parent;
  return span(node.endIndex, block.endIndex);
}

/** The names that one scope binds, and where each is sure to have a value. */
export class Bindings {
  readonly parameters: string[];
  readonly declared = new Map<string, 'global' | 'nonlocal'>();
  /** For each name, the places where it surely has a value. */
  private readonly bound = new Map<string, Span[]>();
  /** Names that can be deleted, or can change in the middle of a statement. */
  private readonly volatile = new Set<string>();

  constructor(scope: SyntaxNode) {
    const parameters = scope.childForFieldName('parameters');
    this.parameters = (parameters ? parts(parameters) : []).flatMap(parameterNames);
    this.bind(this.parameters, scope);
    if (isKind(scope, COMPREHENSIONS)) this.readComprehension(scope);
    else this.readBody(scope.childForFieldName('body') ?? scope);
  }

  has(name: string): boolean {
    return this.bound.has(name);
  }

  /** Whether reading `name` at `place` cannot fail, and gives one value all through a statement. */
  isSettled(name: string, place: Span): boolean {
    if (this.volatile.has(name)) return false;
    return this.bound.get(name)?.some((range) => contains(range, place)) ?? false;
  }

  private bind(names: string[], ...certainIn: Span[]): void {
    for (const name of names) {
      const ranges = this.bound.get(name) ?? [];
      ranges.push(...certainIn.map((range) => span(range.startIndex, range.endIndex)));
      this.bound.set(name, ranges);
    }
  }

  private unsettle(names: string[]): void {
    this.bind(names);
    for (const name of names) this.volatile.add(name);
  }

  private readComprehension(scope: SyntaxNode): void {
    for (const clause of comprehensionClauses(scope)) {
      if (clause.type !== 'for_in_clause') continue;
      const later = span(clause.endIndex, scope.endIndex);
      this.bind(targetNames(field(clause, 'left')), field(scope, 'body'), later);
    }
  }

  private readBody(body: SyntaxNode): void {
    let nestedBody = span(0, 0);
    for (const node of body.descendantsOfType(BINDERS)) {
      if (!contains(nestedBody, node)) {
        this.readBinder(node, body);
        if (isKind(node, DEFINITIONS)) nestedBody = field(node, 'body');
      } else if (node.type === 'nonlocal_statement') {
        for (const name of identifierNames(node)) this.volatile.add(name);
      }
    }
  }

  private readBinder(node: SyntaxNode, body: SyntaxNode): void {
    switch (node.type) {
      case 'assignment':
      case 'augmented_assignment': {
        const certainIn = node.childForFieldName('right') ? [restOfBlock(node)] : [];
        return this.bind(targetNames(field(node, 'left')), ...certainIn);
      }
      case 'for_statement':
        return this.bind(targetNames(field(node, 'left')), field(node, 'body'));
      case 'class_definition':
      case 'function_definition':
        return this.bind([nameOf(field(node, 'name'))], restOfBlock(node));
      case 'aliased_import':
        return this.bind([nameOf(field(node, 'alias'))], restOfBlock(node));
      case 'import_statement':
      case 'import_from_statement': {
        const plain = node.childrenForFieldName('name').filter((n) => n.type === 'dotted_name');
        return this.bind(plain.map(firstPart).map(nameOf), restOfBlock(node));
      }
      case 'type_alias_statement':
        return this.bind(identifierNames(field(node, 'left')).slice(0, 1), restOfBlock(node));
      case 'case_pattern':
        return this.bind(findAll(node, ['identifier']).filter(isCapture).map(nameOf));
      case 'as_pattern_target':
        // `except E as e` deletes `e` when it ends, but `with a as e` does not.
        if (node.parent?.parent?.type !== 'except_clause') return this.bind(targetNames(node));
        return this.unsettle(targetNames(node));
      case 'delete_statement':
        return this.unsettle(targetNames(firstPart(node)));
      case 'named_expression':
        if (!inLambdaBody(node, body)) this.unsettle([nameOf(field(node, 'name'))]);
        return;
      default:
        this.unsettle(identifierNames(node));
        for (const name of identifierNames(node)) {
          this.declared.set(name, node.type === 'global_statement' ? 'global' : 'nonlocal');
        }
    }
  }
}

/** Whether the body of a lambda inside `limit` holds `node`. */
export function inLambdaBody(node: SyntaxNode, limit: SyntaxNode): boolean {
  for (let above = node.parent; above && contains(limit, above); above = above.parent) {
    if (above.type === 'lambda' && contains(field(above, 'body'), node)) return true;
  }
  return false;
}
