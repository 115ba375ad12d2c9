import { Random } from '../../test/support/random.js';
import { readStdlib } from '../../test/support/stdlib.js';
import type { Insertion } from './engines.js';

const MODULES = ['_pydecimal.py', 'argparse.py', 'inspect.py', 'tarfile.py', 'typing.py'];

const times = (count: number, line: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => line(index)).join('');

const real = (scale: number): string[] => MODULES.map((name) => readStdlib(name).repeat(scale));

const assignments = (count: number): string[] => [
  times(count, (index) => `setting_${index} = lookup("key", ${index})\n`),
];

const dictionary = (count: number): string[] => [
  `table = {\n${times(count, (index) => `    "key_${index}": ${index},\n`)}}\n`,
];

export const WORKLOADS = {
  'five large modules': () => real(1),
  'the same, each ten times over': () => real(10),
  '5,000 assignments': () => assignments(5000),
  '50,000 assignments': () => assignments(50_000),
  'a dictionary of 5,000': () => dictionary(5000),
  'a dictionary of 50,000': () => dictionary(50_000),
} satisfies Record<string, () => string[]>;

export type WorkloadName = keyof typeof WORKLOADS;

/** Lines of code rather than of prose: an assignment, a call, a header, a `return` or an entry. */
const CODE =
  /(?<=^ *)(?:[\w.]+ = .*[\w)\]]|[\w.]+\(.*\)|(?:if|for|def) .*:|return \w.*|"\w+": \d+,)$/gm;

/** Erases `count` lines in turn. For each, the text without it and the keys that type it again. */
export function* retypedLines(
  text: string,
  count: number,
): Generator<[string, Iterable<Insertion>]> {
  for (const { 0: line, index } of new Random(1).sample([...text.matchAll(CODE)], count)) {
    const [before, after] = [text.slice(0, index), text.slice(index + line.length)];
    const row = before.split('\n').length - 1;
    const column = index - before.lastIndexOf('\n') - 1;
    function* keys(): Generator<Insertion> {
      for (let at = 0; at < line.length; at++) {
        // Joining makes a flat string, so that no parser is charged for flattening it.
        const typed = [before, line.slice(0, at + 1), after].join('');
        yield { text: typed, offset: index + at, position: { row, column: column + at } };
      }
    }
    yield [before + after, keys()];
  }
}
