// Finds the code that looks at its own frame or module, where it could notice helper names.
import {
  field,
  findAll,
  isField,
  isKind,
  nameOf,
  parts,
  SPLATS,
  unparenthesize,
  variables,
  type SyntaxNode,
} from '../syntax/index.js';

/** Builtins whose result depends on the frame that calls them. */
const FRAME_BUILTIN = /\b(?:super|locals|vars|dir|globals|eval|exec)(?=[\s\\]*[()#])/g;

/** The `f` of `f()`, of `(f)()` and of `module.f()`. */
export function calleeName(call: SyntaxNode): string {
  const callee = unparenthesize(field(call, 'function'));
  return (callee.childForFieldName('attribute') ?? callee).text;
}

/** The call in which `name` is the function, as in `name()`, `(name)()` or `builtins.name()`. */
function callOf(name: SyntaxNode): SyntaxNode | undefined {
  let callee = name.parent!.text === `builtins.${name.text}` ? name.parent! : name;
  while (callee.parent!.type === 'parenthesized_expression') callee = callee.parent!;
  const call = callee.parent!;
  return call.type === 'call' && isField(callee, call, 'function') ? call : undefined;
}

/** `dir()` depends on its frame and `dir(x)` does not; likewise `eval(s)` and `eval(s, names)`. */
function dependsOnFrame(call: SyntaxNode): boolean {
  const list = field(call, 'arguments');
  if (list.type !== 'argument_list') return false;
  const given = parts(list);
  if (!/^(eval|exec)$/.test(calleeName(call))) return given.length === 0;
  return given.length === 1 && !isKind(given[0], SPLATS);
}

/** The calls under `root` whose result depends on the frame, if they call the builtin they name. */
export function findFrameCalls(text: string, root: SyntaxNode): SyntaxNode[] {
  const matches = text.slice(root.startIndex, root.endIndex).matchAll(FRAME_BUILTIN);
  return [...matches].flatMap(({ 0: word, index }) => {
    const start = root.startIndex + index;
    const name = root.namedDescendantForIndex(start, start + word.length);
    const call = name?.type === 'identifier' && name.text === word && callOf(name);
    return call && dependsOnFrame(call) ? call : [];
  });
}

const OWN_MODULE = /^(\w+\.)?(modules\[__name__\]|(__import__|import_module)\(__name__\))$/;
const OWN_NAMESPACE = /^(globals|locals|vars)\(\)$/;
const MENTIONS_OWN = /__name__[\])]|= *(globals|locals|vars)\(\)/;

/** The uses of each variable that is assigned one of `values`, as `g` is in `g = globals()`. */
function variablesHolding(values: SyntaxNode[], root: SyntaxNode): SyntaxNode[] {
  const names = values.flatMap(({ parent }) => {
    const target = parent!.type === 'assignment' && field(parent!, 'left');
    return target && target.type === 'identifier' ? nameOf(target) : [];
  });
  const wanted = new Set(names);
  if (wanted.size === 0) return [];
  return findAll(root, ['identifier']).flatMap((it) =>
    wanted.has(nameOf(it)) ? variables(it) : [],
  );
}

/** The `vars(module)`, `module.__dict__`, `dir(module)` or `getmembers(module)` around `module`. */
function viewOf(module: SyntaxNode): SyntaxNode | undefined {
  const parent = module.parent!;
  if (parent.type === 'attribute') {
    return field(parent, 'attribute').text === '__dict__' ? parent : undefined;
  }
  const call =
    parent.type === 'argument_list' && parts(parent)[0]!.id === module.id && parent.parent!;
  if (!call || call.type !== 'call') return undefined;
  return /^(vars|dir|getmembers)$/.test(calleeName(call)) ? call : undefined;
}

/**
 * The expressions that probably show the module's namespace by a detour: `g` after `g = globals()`,
 * or `vars(sys.modules[__name__])`. A wrong guess is harmless, as their rewrites allow for it.
 */
export function findModuleViews(text: string, root: SyntaxNode): SyntaxNode[] {
  if (!MENTIONS_OWN.test(text)) return [];
  const candidates = findAll(root, ['call', 'subscript']);
  const modules = candidates.filter((it) => OWN_MODULE.test(it.text));
  const views = [...modules, ...variablesHolding(modules, root)].flatMap((it) => viewOf(it) ?? []);
  const namespaces = [...views, ...candidates.filter((it) => OWN_NAMESPACE.test(it.text))];
  return [...views, ...variablesHolding(namespaces, root)];
}
