import { field, isField, parts, token, type SyntaxNode } from '../../syntax/index.js';
import type { Block } from '../output/block.js';
import { py, quoted, type Code } from '../output/code.js';
import { Refusal } from '../refusal.js';

// `locals()` and its kin would see helper names, miss a renamed alias, and run in another frame
// once a comprehension is a function. These rewrites give them the view that the source implies.

const READS_ALL = /^(dict|frozenset|len|list|print|repr|set|sorted|str|tuple)$/;

/** Whether a namespace is plainly read as a whole, so that a copy serves as well. */
function isListed(call: SyntaxNode): boolean {
  const parent = call.parent!;
  switch (parent.type) {
    case 'attribute':
      return /^(copy|items|keys|values)$/.test(field(parent, 'attribute').text);
    case 'argument_list':
      return READS_ALL.test(parent.parent!.childForFieldName('function')?.text ?? '');
    default:
      return /^(for_statement|for_in_clause|list_splat|dictionary_splat)$/.test(parent.type);
  }
}

function isStoredInto(call: SyntaxNode): boolean {
  const item = call.parent!;
  if (item.type !== 'subscript') return false;
  const statement = item.parent!;
  return statement.type === 'delete_statement' || isField(item, statement, 'left');
}

/** The entries for aliases that run under another name. */
function renamedAliases(block: Block): string[] {
  const visible = new Map([...block.aliases].map(([alias, name]) => [alias.name, name]));
  return [...visible]
    .filter(([own, name]) => own !== name)
    .map(([own, name]) => `${quoted(own)}: ${name}`);
}

function withoutHelpers(namespace: string, { unit: { prefix } }: Block): string {
  const [key, value] = [`${prefix}k`, `${prefix}v`];
  return `{${key}: ${value} for ${key}, ${value} in ${namespace}.items() if not ${key}.startswith(${quoted(prefix)})}`;
}

function localsView(block: Block): string {
  const outer = block.outerLocals ? [`**${block.outerLocals}`] : [];
  const entries = [...outer, '**locals()', ...renamedAliases(block)];
  return withoutHelpers(entries.length > 1 ? `{${entries.join(', ')}}` : 'locals()', block);
}

function rewriteSuper(call: SyntaxNode, block: Block): Code | undefined {
  const method = block.scope.beyond('comprehension');
  if (block.scope.kind !== 'comprehension' || !method.hasFastLocals) return undefined;
  const parameters = method.node.childForFieldName('parameters');
  const first = parameters && parts(parameters)[0];
  if (!first || /^\*/.test(first.text)) return undefined;
  return py(call)`super(__class__, ${method.bindings.parameters[0]!})`;
}

/** For `eval` and `exec`, the replacement of the closing parenthesis. */
function rewriteEvaluation(call: SyntaxNode, name: string, block: Block): Code | undefined {
  if (!block.outerLocals && renamedAliases(block).length === 0) return undefined;
  if (name === 'exec' && !block.scope.hasFastLocals) {
    throw new Refusal(
      call,
      "`exec` cannot both see the handler's alias and assign to this scope; pass it a namespace",
    );
  }
  const comma = token(field(call, 'arguments'), ',') ? '' : ',';
  return py(call)`${comma} None, ${localsView(block)})`;
}

/** The new text of a call that depends on its frame, if it needs any. */
export function rewriteFrameCall(call: SyntaxNode, block: Block): Code | undefined {
  const name = field(call, 'function').text;
  const scope = block.unit.survey.scopes.around(call);
  const hasHelpers = block.exposed || block.temporaries.used;
  const isOwnFrame = scope.beyond('comprehension') === block.scope.beyond('comprehension');
  if (!hasHelpers || !isOwnFrame || scope.resolves(name)) return undefined;

  switch (name) {
    case 'super':
      return rewriteSuper(call, block);
    case 'eval':
    case 'exec':
      return rewriteEvaluation(call, name, block);
    case 'dir':
      // A list that is sorted, like that of dir(), without relying on the name `sorted`.
      return py(call)`(lambda names: names.sort() or names)([*${localsView(block)}])`;
    case 'globals': {
      const seesHelpers = block.scope.beyond('class', 'comprehension').kind === 'module';
      return seesHelpers && isListed(call)
        ? py(call)`${withoutHelpers('globals()', block)}`
        : undefined;
    }
    default: {
      // A module's or a class's namespace is live: whoever gets it may write to it.
      const copyServes = scope.hasFastLocals || renamedAliases(block).length > 0 || isListed(call);
      return copyServes && !isStoredInto(call) ? py(call)`${localsView(block)}` : undefined;
    }
  }
}
