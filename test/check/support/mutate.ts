import type { Random } from '../../support/random.js';

export interface Mutant {
  kind: string;
  text: string;
  /** The line of the mutation, from 1. */
  line: number;
}

// Cruder than the checker's lexer on purpose: the two must not share a blind spot.
const TOKEN =
  /#.*|"""[^]*?"""|'''[^]*?'''|"(?:\\.|[^"\n])*"|'(?:\\.|[^'\n])*'|\w+|[-+*/<>=!:]=|\*\*|->|\S/g;
const WORDS =
  String.raw`( ) [ ] { } , : ; . = == := += * ** - ~ @ -> ! " ' \ 0 1.5 09 1_ x "s" b"s" f"{
  and as assert async await break class def del elif else except finally for from global if import
  in is lambda None not or pass print raise return try while with yield`.split(/\s+/);

interface Site {
  start: number;
  end: number;
  token: string;
  following: { start: number; end: number; token: string };
  lineStart: number;
  lineEnd: number;
}

type Edit = [start: number, end: number, text: string];

const MUTATIONS: Record<string, (site: Site, text: string, random: Random) => Edit> = {
  'delete a token': ({ start, end }) => [start, end, ''],
  'repeat a token': ({ end, token }) => [end, end, ` ${token}`],
  'insert a token': ({ start }, _, random) => [start, start, `${random.pick(WORDS)} `],
  'replace a token': ({ start, end }, _, random) => [start, end, random.pick(WORDS)],
  'swap two tokens': ({ start, end, token, following }, text) => [
    start,
    following.end,
    following.token + text.slice(end, following.start) + token,
  ],
  'delete a character': ({ start, end }, _, random) => {
    const at = random.chance(0.5) ? start : end - 1;
    return [at, at + 1, ''];
  },
  'cut a line short': ({ end, lineEnd }) => [end, Math.max(end, lineEnd), ''],
  'delete a line': ({ lineStart, lineEnd }) => [lineStart, lineEnd + 1, ''],
  'repeat a line': ({ lineStart, lineEnd }, text) => [
    lineEnd,
    lineEnd,
    `\n${text.slice(lineStart, lineEnd)}`,
  ],
  'join two lines': ({ lineEnd }) => [lineEnd, lineEnd + 1, ' '],
  'indent a line': ({ lineStart }, _, random) => [
    lineStart,
    lineStart,
    random.pick([' ', '  ', '    ', '\t']),
  ],
  'dedent a line': ({ lineStart }, text, random) => {
    const indent = text.slice(lineStart).search(/[^ ]|$/);
    return [lineStart, lineStart + Math.min(indent, random.pick([1, 2, 4, 8])), ''];
  },
};

/** `text` with one random mistake, which may well leave it valid. */
export function mutate(text: string, random: Random): Mutant {
  const tokens = [...text.matchAll(TOKEN)]
    .filter(([token]) => !token.startsWith('#'))
    .map(({ 0: token, index }) => ({ token, start: index, end: index + token.length }));
  const index = random.below(tokens.length - 1);
  const token = tokens[index]!;
  const site = {
    ...token,
    following: tokens[index + 1]!,
    lineStart: text.lastIndexOf('\n', token.start) + 1,
    lineEnd: `${text}\n`.indexOf('\n', token.start),
  };
  const [kind, mutation] = random.pick(Object.entries(MUTATIONS));
  const [start, end, inserted] = mutation(site, text, random);
  return {
    kind,
    text: text.slice(0, start) + inserted + text.slice(end),
    line: text.slice(0, start).split('\n').length,
  };
}
