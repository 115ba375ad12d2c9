// The names that a shadow adds to the user's code.

/** Every added name holds this mark, so that it can be told from the user's names. */
const MARK = '_pyideas_';

/** `RAISES(E)` is a `bool` about which nothing is known, so that both branches stay reachable. */
export const RAISES = `${MARK}raises`;
/** `CAUGHT(E)` is a list of what `except E` catches. */
export const CAUGHT = `${MARK}caught`;
/** `FIRST(items)` is `items[0]`, but hands the type that is expected of it on to the items. */
export const FIRST = `${MARK}first`;

/** What is appended to an alias that needs a name of its own. */
export function aliasSuffix(number: number): string {
  return `${MARK}${number}`;
}

/**
 * mypy widens the items of `tuple[T, ...]` to their common base, where `except (A, B)` gives the
 * union `A | B`. So tuples up to this length have a signature each.
 */
const LONGEST_TUPLE = 8;

const variables = Array.from({ length: LONGEST_TUPLE }, (_, index) => `$E${index}`);
const overload = (parameter: string, caught: string): string =>
  `@$t.overload\n    def $caught($types: "${parameter}") -> "$b.list[${caught}]": ...`;

const DECLARATIONS = [
  'import builtins as $b, typing as $t',
  '$T = $t.TypeVar("$T")',
  ...variables.map((name) => `${name} = $t.TypeVar("${name}", bound=$b.BaseException)`),
  overload('$b.tuple[()]', '$b.BaseException'),
  overload('$b.type[$E0]', '$E0'),
  ...variables.slice(1).map((_, index) => {
    const used = variables.slice(0, index + 2);
    const items = used.map((name) => `$b.type[${name}]`).join(', ');
    return overload(`$b.tuple[${items}]`, used.join(' | '));
  }),
  overload('$b.type[$E0] | $b.tuple[$b.type[$E0], ...]', '$E0'),
  'def $caught($types: $t.Any) -> $t.Any: raise $b.Exception',
  'def $raises($types: "$b.type[$b.BaseException] | $b.tuple[$b.type[$b.BaseException], ...]" = (), $alias: $b.object = 0) -> $b.bool: raise $b.Exception',
  // mypy ignores the expected type for a result that is a bare type variable.
  'def $first($items: "$b.list[$T]") -> "$T | $t.NoReturn": raise $b.Exception',
];

/**
 * Declares the names above for type checkers. It is an `if` block so that no tool adds an import
 * to its imports, and it names builtins through their module because the user may rebind them.
 */
export const PRELUDE = `${['if True:', ...DECLARATIONS].join('\n    ')}\n`.replaceAll('$', MARK);

const ADDED_NAME = new RegExp(
  `${MARK}(?:raises|caught|first|types|alias|items|[btT]|E\\d|\\d+)\\b`,
);
const ALIAS_SUFFIX = new RegExp(`${MARK}\\d+\\b`, 'g');

/** Whether `text`, such as a completion, a signature or a message, holds an added name. */
export function mentionsScaffolding(text: string): boolean {
  return ADDED_NAME.test(text);
}

/** Gives renamed aliases their own names back, in a text that is meant for the user. */
export function restoreNames(text: string): string {
  return text.replace(ALIAS_SUFFIX, '');
}
