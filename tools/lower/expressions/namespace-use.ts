// What a program does with the result of `locals()` or `globals()` decides whether it could notice
// a helper name there, and whether a copy without them serves as well.
import { field, isField, type SyntaxNode } from '../../syntax/index.js';

export type NamespaceUse =
  /** All of it is read at once, as in `sorted(locals())`. */
  | 'listed'
  /** Single names are read, as in `locals()[name]`. */
  | 'looked up'
  /** Names are assigned or removed, as in `globals().update(more)`. */
  | 'changed'
  /** Code that may do anything gets it at once, as in `register(globals())`. */
  | 'handed on'
  /** It is only stored or compared by identity, as in `namespace = globals()`. */
  | 'kept';

/** Functions and methods that read all of an argument, and do not keep it. */
const LISTERS =
  /^(all|any|dict|enumerate|filter|frozenset|iter|len|list|map|max|min|print|repr|reversed|set|sorted|str|tuple|zip)$|(^|\.)(pformat|pprint)$|\.(extend|format|join|update)$/;

function useAsArgument(list: SyntaxNode): NamespaceUse {
  const callee = list.parent!.childForFieldName('function')?.text ?? '';
  if (callee === 'exec') return 'changed';
  if (/^(eval|__import__)$|\.format_map$/.test(callee)) return 'looked up';
  return LISTERS.test(callee) ? 'listed' : 'handed on';
}

function useOfMethod(method: SyntaxNode): NamespaceUse {
  const name = field(method, 'attribute').text;
  if (/^(get|__contains__|__getitem__)$/.test(name)) return 'looked up';
  if (/^(copy|__iter__|__len__)$/.test(name)) return 'listed';
  if (!/^(items|keys|values)$/.test(name)) return 'changed';
  // Nothing can be written through a view, but one that is kept shows later changes.
  return useOf(method.parent!) === 'kept' ? 'kept' : 'listed';
}

export function useOf(namespace: SyntaxNode): NamespaceUse {
  const parent = namespace.parent!;
  switch (parent.type) {
    case 'attribute':
      return useOfMethod(parent);
    case 'argument_list':
      return useAsArgument(parent);
    case 'subscript':
      return 'looked up';
    case 'comparison_operator': {
      const operator = (namespace.previousSibling ?? namespace.nextSibling)!.type;
      if (operator.startsWith('is')) return 'kept';
      return operator.endsWith('in') ? 'looked up' : 'listed';
    }
    case 'binary_operator':
      return field(parent, 'operator').type === '%' ? 'looked up' : 'listed';
    case 'augmented_assignment':
    case 'for_in_clause':
    case 'for_statement':
      return isField(namespace, parent, 'left') ? 'kept' : 'listed';
    case 'dictionary_splat':
    case 'interpolation':
    case 'list_splat':
      return 'listed';
    case 'boolean_operator':
    case 'conditional_expression':
    case 'except_expression':
    case 'inline_except_clause':
    case 'parenthesized_expression':
      return useOf(parent);
    // Whoever gets one of these may write to the namespace in it.
    case 'dictionary':
    case 'keyword_argument':
    case 'list':
    case 'named_expression':
    case 'pair':
    case 'tuple':
      return useOf(parent) === 'handed on' ? 'handed on' : 'kept';
    default:
      return 'kept';
  }
}
