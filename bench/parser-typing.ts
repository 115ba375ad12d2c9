// How the parser and tree-sitter-python stand up to half-typed lines, and to shapes that make a
// scanner read far ahead.
import { harmed, statementLines } from '../test/grammar/support/harm.js';
import { ours, upstream, withTree } from '../test/grammar/support/parsers.js';
import { sampleModules } from '../test/grammar/support/samples.js';
import { sampleSlips } from '../test/grammar/support/slips.js';
import { Random } from '../test/support/random.js';
import { bestTime, reportTarget } from './support/measure.js';

const random = new Random(1);
const modules = sampleModules(1, 250);
const cuts = modules.flatMap(([, text]) =>
  random.sample(statementLines(text), 10).map(({ 0: line, index }) => {
    const typed = line.slice(0, 1 + random.below(line.length - 1));
    return [text, index, index + line.length, typed] as const;
  }),
);
const harmful = (all: typeof cuts, parser: typeof ours): number =>
  all.filter((cut) => harmed(...cut, parser).length > 0).length;
const describeHarm = (count: number, all: typeof cuts): string =>
  `that harm another statement: ${count} of ${all.length}, upstream ${harmful(all, upstream)}`;

const count = harmful(cuts, ours);
reportTarget(
  `half-typed lines ${describeHarm(count, cuts)}`,
  'at most 0.1%',
  count <= cuts.length / 1000,
);

const slips = modules.flatMap(([, text]) => sampleSlips(text, random, 8));
const slipCount = harmful(slips, ours);
reportTarget(
  `slips ${describeHarm(slipCount, slips)}`,
  'at most 0.3%',
  slipCount <= slips.length * 0.003,
);

// Each docstring is typed up to a random column of its first line.
const docstrings = modules.flatMap(([, text]) => {
  const spans = withTree(text, (root) =>
    root
      .descendantsOfType('expression_statement')
      .filter((node) => node.text.startsWith('"""') && node.text.endsWith('"""'))
      .map((node) => [node.startIndex, node.endIndex] as const),
  );
  return random.sample(spans, 4).map(([start, end]) => {
    const [firstLine] = text.slice(start + 3, end - 3).split('\n');
    return [
      text,
      start,
      end,
      text.slice(start, start + 3 + random.below(firstLine!.length + 1)),
    ] as const;
  });
});
console.log(`unclosed docstrings ${describeHarm(harmful(docstrings, ours), docstrings)}`);

const SHAPES = {
  'comments in a block': ['if a:\n    b\n', '    # note\n', '    c\n'],
  'comments left of a block': ['if a:\n    b\n', '# note\n', '    c\n'],
  'comments in brackets': ['f(a *\n', '    # note\n', '    b)\n'],
  'a long expression': ['(a\n', '    or b\n', ')\n'],
  'adjacent strings': ['f(\n', '    "text"\n', ')\n'],
  'unfinished calls': ['', 'a = f(b,\n', ''],
  'unclosed strings in brackets': ['f(\n', '    "text\n', ')\n'],
  'strings that end in a colon': ['', '"""\nUsage:\n"""\n', ''],
  'unfinished conditionals': ['', 'a = b if c\n', ''],
} as const;

for (const [name, [head, line, tail]] of Object.entries(SHAPES)) {
  const growth = async (parser: typeof ours): Promise<number> => {
    const time = (lines: number): Promise<number> =>
      bestTime(3, () => withTree(head + line.repeat(lines) + tail, () => undefined, parser));
    return (await time(3000)) / (await time(300));
  };
  const [factor, theirs] = [await growth(ours), await growth(upstream)];
  const result = `${name}, ten times the lines: ${factor.toFixed(0)} times the time, upstream ${theirs.toFixed(0)}`;
  reportTarget(result, 'at most 20', factor <= 20);
}
