import { span, SpanIndex, type Span } from '../../bindings/typescript/text/index.js';
import {
  ADDITIONS,
  field,
  findAll,
  isField,
  isKind,
  parts,
  Scopes,
  SPLATS,
  STRINGS,
  type SyntaxNode,
} from '../syntax/index.js';
import { AliasResolver, type Alias } from './aliases.js';
import { classVariables, postponedParts, postponedVariables } from './hidden-variables.js';

/** Builtins whose result depends on the frame that calls them. */
const FRAME_CALL = /\b(?:super|locals|vars|dir|globals|eval|exec)(?=[\s\\]*\()/g;

/** A piece of an expression whose text may have to change. */
export interface Site extends Span {
  readonly kind: 'except' | 'postponed' | 'string' | 'alias' | 'hidden variable' | 'frame call';
  readonly node: SyntaxNode;
}

/** Reading a node's offsets is a call into the parser, so the indexes hold copies. */
function spanOf(node: Span): Span {
  return span(node.startIndex, node.endIndex);
}

function site(kind: Site['kind'], node: SyntaxNode, place: Span = node): Site {
  return { ...spanOf(place), kind, node };
}

function frameCallSite(call: SyntaxNode): Site[] {
  const list = field(call, 'arguments');
  if (list.type !== 'argument_list') return [];
  const [first, ...rest] = parts(list);
  if (!/^(eval|exec)$/.test(field(call, 'function').text)) {
    return first ? [] : [site('frame call', call)];
  }
  if (!first || rest.length > 0 || isKind(first, SPLATS)) return [];
  // Only the closing parenthesis, since the argument may hold sites of its own.
  return [site('frame call', call, list.lastChild!)];
}

function frameCallSites(text: string, root: SyntaxNode): Site[] {
  return [...text.slice(root.startIndex, root.endIndex).matchAll(FRAME_CALL)].flatMap((match) => {
    const start = root.startIndex + match.index;
    const name = root.namedDescendantForIndex(start, start + match[0].length);
    const call = name?.type === 'identifier' && name.text === match[0] ? name.parent : null;
    return call?.type === 'call' && isField(name!, call, 'function') ? frameCallSite(call) : [];
  });
}

/** Where the additions under a node are, and all else that lowering them touches. */
export class Survey {
  readonly scopes: Scopes;
  readonly aliases: AliasResolver;
  readonly additions: SpanIndex<Span>;
  readonly sites: SpanIndex<Site>;
  readonly frameCalls: SpanIndex<Site>;
  /** The calls that may list the module's namespace, even from a statement without additions. */
  readonly listings: SpanIndex<Site>;
  /** The variables in except-expressions that a lambda would not see. */
  readonly hiddenVariables: SpanIndex<Site>;
  /** The outermost string literals. Their lines must not be indented. */
  readonly strings: SpanIndex<Span>;
  private readonly hoisted: SpanIndex<Span>;

  constructor(text: string, module: SyntaxNode, root: SyntaxNode) {
    const additions = findAll(root, ADDITIONS);
    const guards = additions.filter((node) => node.type === 'except_expression');
    this.scopes = new Scopes(module);
    this.aliases = new AliasResolver(root.descendantsOfType('inline_except_clause'), this.scopes);
    this.additions = new SpanIndex(additions.map(spanOf));
    const captors = this.aliases.all.flatMap((alias) => [...alias.captors.values()]);
    this.hoisted = new SpanIndex([...guards, ...captors].map(spanOf));

    const frameCalls = frameCallSites(text, root);
    this.frameCalls = new SpanIndex(frameCalls);
    this.listings = new SpanIndex(
      frameCalls.filter(({ node }) => !/^(super|eval|exec)/.test(node.text)),
    );

    const postponed = postponedParts(module, root).map((node) => site('postponed', node));
    const inPostponed = new SpanIndex(postponed);
    const others = guards.filter((node) => !inPostponed.covers(node.startIndex));
    const hidden = [
      ...postponed.flatMap(({ node }) => postponedVariables(node, this.scopes)),
      ...classVariables(others, root, this.scopes),
    ].flatMap((node) => (this.aliases.at(node) ? [] : site('hidden variable', node)));
    this.hiddenVariables = new SpanIndex(hidden);

    // Of two sites with the same span, the first counts.
    const sites = [
      ...postponed,
      ...hidden,
      ...guards.map((node) => site('except', node)),
      ...this.aliases.all.flatMap((alias) => alias.uses.map((use) => site('alias', use))),
      ...frameCalls,
    ];
    const changing = new SpanIndex<Span>([...sites, ...additions.map(spanOf)]);
    const strings = findAll(root, STRINGS).map((node) => site('string', node));
    this.sites = new SpanIndex([...sites, ...strings.filter((it) => changing.anyWithin(it))]);
    const literals = new SpanIndex(strings.filter(({ node }) => node.type === 'string'));
    this.strings = new SpanIndex([...literals.within(root)]);
  }

  /** Whether evaluating this takes statements, which have to be hoisted out of the expression. */
  hoists(range: Span): boolean {
    return this.hoisted.anyWithin(range);
  }

  aliasAt(node: SyntaxNode): Alias | undefined {
    return node.type === 'identifier' ? this.aliases.at(node) : undefined;
  }
}
