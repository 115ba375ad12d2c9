// How the parser and tree-sitter-python stand up to half-typed lines, and to shapes that make a
// scanner read far ahead.
import { harmed, statementLines } from '../test/grammar/support/harm.js';
import { ours, upstream, withTree } from '../test/grammar/support/parsers.js';
import { sampleModules } from '../test/grammar/support/samples.js';
import { Random } from '../test/support/random.js';
import { bestTime, reportTarget } from './support/measure.js';

const random = new Random(1);
const cuts = sampleModules(1, 250).flatMap(([, text]) =>
  random.sample(statementLines(text), 10).map(({ 0: line, index }) => {
    const cut = index + 1 + random.below(line.length - 1);
    return [text, index, cut, index + line.length] as const;
  }),
);
const harmful = (parser: typeof ours): number =>
  cuts.filter((cut) => harmed(...cut, parser).length > 0).length;
const count = harmful(ours);
reportTarget(
  `half-typed lines that harm another statement: ${count} of ${cuts.length}, upstream ${harmful(upstream)}`,
  'at most 0.1%',
  count <= cuts.length / 1000,
);

const SHAPES = {
  'comments in a block': ['if a:\n    b\n', '    # note\n', '    c\n'],
  'comments left of a block': ['if a:\n    b\n', '# note\n', '    c\n'],
  'comments in brackets': ['f(a *\n', '    # note\n', '    b)\n'],
  'a long expression': ['(a\n', '    or b\n', ')\n'],
  'adjacent strings': ['f(\n', '    "text"\n', ')\n'],
  'unfinished calls': ['', 'a = f(b,\n', ''],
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
