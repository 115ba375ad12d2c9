import { span, SpanIndex, type Span } from '../../bindings/typescript/text/index.js';
import {
  ADDED_EXPRESSIONS,
  ADDITIONS,
  isKind,
  SIMPLE_STATEMENTS,
  field,
  findAll,
  nameOf,
  parts,
  Scopes,
  type Scope,
  STRINGS,
  type SyntaxNode,
} from '../syntax/index.js';
import { AliasResolver, type Alias } from './aliases.js';
import { classVariables, postponedParts, postponedVariables } from './hidden-variables.js';
import { calleeName, findFrameCalls, findModuleViews } from './introspection.js';

/** A piece of an expression whose text may have to change. */
export interface Site extends Span {
  readonly kind:
    | 'added expression'
    | 'postponed'
    | 'string'
    | 'alias'
    | 'hidden variable'
    | 'frame call'
    | 'module view';
  readonly node: SyntaxNode;
}

/** Reading a node's offsets is a call into the parser, so the indexes hold copies. */
function spanOf(node: Span): Span {
  return span(node.startIndex, node.endIndex);
}

function site(kind: Site['kind'], node: SyntaxNode, place: Span = node): Site {
  return { ...spanOf(place), kind, node };
}

function frameCallSite(call: SyntaxNode): Site {
  const list = field(call, 'arguments');
  // For `eval(text)` it is only the closing parenthesis, since the argument may hold sites too.
  return site('frame call', call, parts(list).length > 0 ? list.lastChild! : call);
}

/** Indexes the additions under a node, and the other code that has to change along with them. */
export class Survey {
  readonly scopes: Scopes;
  readonly aliases: AliasResolver;
  readonly additions: SpanIndex<Span>;
  readonly sites: SpanIndex<Site>;
  readonly frameCalls: SpanIndex<Site>;
  /** The places that may list the module's namespace, even in a statement without additions. */
  readonly listings: SpanIndex<Site>;
  /** The variables in except-expressions that a lambda would not see. */
  readonly hiddenVariables: SpanIndex<Site>;
  /** The outermost string literals. Their lines must not be indented. */
  readonly strings: SpanIndex<Span>;
  private readonly hoisted: SpanIndex<Span>;
  /** The names in `global` statements, and `*` if there is an `import *`. */
  private unseenGlobals?: Set<string>;

  constructor(
    text: string,
    private readonly module: SyntaxNode,
    root: SyntaxNode,
  ) {
    const additions = findAll(root, ADDITIONS);
    const expressions = additions.filter((node) => isKind(node, ADDED_EXPRESSIONS));
    const statements = additions.filter((node) => isKind(node, SIMPLE_STATEMENTS));
    this.scopes = new Scopes(module);
    this.aliases = new AliasResolver(root.descendantsOfType('inline_except_clause'), this.scopes);
    this.additions = new SpanIndex(additions.map(spanOf));
    const captors = this.aliases.all.flatMap((alias) => [...alias.captors.values()]);
    this.hoisted = new SpanIndex([...expressions, ...statements, ...captors].map(spanOf));

    const frameCalls = findFrameCalls(text, root).map(frameCallSite);
    const moduleViews = findModuleViews(text, root).map((node) => site('module view', node));
    this.frameCalls = new SpanIndex(frameCalls);
    this.listings = new SpanIndex([
      ...frameCalls.filter(({ node }) => !/^(super|eval|exec)$/.test(calleeName(node))),
      ...moduleViews,
    ]);

    const postponed = postponedParts(module, root).map((node) => site('postponed', node));
    const inPostponed = new SpanIndex(postponed);
    const others = expressions.filter((node) => !inPostponed.covers(node.startIndex));
    const hidden = [
      ...postponed.flatMap(({ node }) => postponedVariables(node, this.scopes)),
      ...classVariables(others, root, this.scopes, this.frameCalls),
    ].flatMap((node) => (this.aliases.at(node) ? [] : site('hidden variable', node)));
    this.hiddenVariables = new SpanIndex(hidden);

    // Of two sites with the same span, the first counts.
    const sites = [
      ...postponed,
      ...hidden,
      ...expressions.map((node) => site('added expression', node)),
      ...this.aliases.all.flatMap((alias) => alias.uses.map((use) => site('alias', use))),
      ...frameCalls,
      ...moduleViews,
    ];
    const changing = new SpanIndex<Span>([...sites, ...additions.map(spanOf)]);
    const strings = findAll(root, STRINGS).map((node) => site('string', node));
    this.sites = new SpanIndex([...sites, ...strings.filter((it) => changing.anyWithin(it))]);
    const literals = new SpanIndex(strings.filter(({ node }) => node.type === 'string'));
    this.strings = new SpanIndex([...literals.within(root)]);
  }

  /**
   * Whether the code in `range` needs statements ahead of it, as `1 + (a except E: b)` needs a
   * `try`.
   */
  hoists(range: Span): boolean {
    return this.hoisted.anyWithin(range);
  }

  /** Whether a variable may hide the builtin `name`, even one from `import *` or `global name`. */
  mayHide(name: string, scope: Scope): boolean {
    this.unseenGlobals ??= new Set(
      findAll(this.module, ['wildcard_import', 'global_statement']).flatMap((node) =>
        node.type === 'wildcard_import' ? '*' : parts(node).map(nameOf),
      ),
    );
    return scope.resolves(name) || this.unseenGlobals.has(name) || this.unseenGlobals.has('*');
  }

  aliasAt(node: SyntaxNode): Alias | undefined {
    return node.type === 'identifier' ? this.aliases.at(node) : undefined;
  }
}
