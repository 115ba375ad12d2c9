/** Rewrites a shared query in one editor's terms. */
import {
  isCapture,
  isPredicate,
  parsePatterns,
  predicatesOf,
  print,
  propertyOf,
  tokensOf,
  withoutProperty,
  wordsOf,
} from './syntax.js';
import type { Item, Pattern } from './syntax.js';

/**
 * What a capture becomes: the editor's names for it, separated by spaces, perhaps with properties
 * to set on its pattern. `null` leaves out every pattern that has the capture.
 */
export type Translation = string | { names: string; set: Record<string, string> } | null;

/** An entry for each capture of a shared query, so that none reaches an editor unexamined. */
export type Captures = Readonly<Record<string, Translation>>;

/** Rewrites a predicate, given as its name and arguments. */
export type PredicateRule = (words: string[]) => string[] | undefined;

/** Entries for captures that an editor calls by the same name. */
export const unchanged = (names: string): Captures =>
  Object.fromEntries(
    names
      .trim()
      .split(/\s+/)
      .map((name) => [name, name]),
  );

/** The property whose value the editors want as a suffix of each `@local.…` capture. */
const KIND = 'local.kind';

export function translate(source: string, captures: Captures, rule?: PredicateRule): string[] {
  return parsePatterns(source).flatMap((pattern) => translatePattern(pattern, captures, rule));
}

function translatePattern(pattern: Pattern, captures: Captures, rule?: PredicateRule): string[] {
  const kind = propertyOf(pattern, KIND);
  const names = new Map<Item, string[]>();
  const directives: string[] = [];
  for (const capture of new Set(tokensOf(pattern).filter(isCapture))) {
    const name = capture.slice(1) + (kind && capture.startsWith('@local.') ? `.${kind}` : '');
    const translation = name.startsWith('_') ? name : captures[name];
    if (translation === undefined) throw new Error(`no translation for @${name}`);
    if (translation === null) return [];
    const entry = typeof translation === 'string' ? { names: translation, set: {} } : translation;
    names.set(
      capture,
      entry.names.split(' ').map((each) => `@${each}`),
    );
    for (const [key, value] of Object.entries(entry.set)) {
      directives.push(`\n  (#set! ${key} "${value}")`);
    }
  }
  rejectMergedOperands(pattern, names);

  const rewrite = (item: Item): string => {
    if (isPredicate(item)) {
      const renamed = item.map((word) => names.get(word)?.[0] ?? word);
      const words = rule?.(wordsOf(renamed));
      return words ? `(${words.join(' ')})` : print(renamed);
    }
    if (Array.isArray(item)) return item.map(rewrite).join('');
    return names.get(item)?.join(' ') ?? item;
  };
  const text = rewrite(withoutProperty(pattern, KIND));
  return [directives.length > 0 ? `(${text}${directives.join('')})` : text];
}

/** A predicate tests every node of its capture, so two captures given one name would change it. */
function rejectMergedOperands(pattern: Pattern, names: Map<Item, string[]>): void {
  for (const operand of predicatesOf(pattern).flat().filter(isCapture)) {
    const name = names.get(operand)?.[0] ?? operand;
    for (const [other, otherNames] of names) {
      if (other !== operand && otherNames.includes(name)) {
        throw new Error(
          `${operand}, which a predicate tests, and ${print(other)} are both ${name}`,
        );
      }
    }
  }
}
