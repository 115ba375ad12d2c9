import { contains, span, type Span } from '../../../bindings/typescript/text/index.js';
import type { Block } from '../output/block.js';
import { copy, py, type Code } from '../output/code.js';

/** Code that takes the place of a stretch of the source. */
export interface Replacement {
  readonly place: Span;
  readonly code: Code;
}

/** `range` with the replacements that lie in it, and with `fill` making the text between them. */
export function replaceIn(
  range: Span,
  replacements: readonly Replacement[],
  fill: (gap: Span) => Code,
): Code {
  const inside = replacements
    .filter(({ place }) => contains(range, place))
    .sort((a, b) => a.place.startIndex - b.place.startIndex);
  const chunks: Code[] = [];
  let done = range.startIndex;
  for (const { place, code } of inside) {
    chunks.push(fill(span(done, place.startIndex)), code);
    done = place.endIndex;
  }
  return [...chunks, fill(span(done, range.endIndex))].flat();
}

/** Keeps words apart where a name takes the place of brackets, as in `not(a except E: b)`. */
function spaced({ place, code }: Replacement, source: string): Replacement {
  const meet = (a = '', b = ''): string => (/^[\w\x80-\uffff]{2}$/.test(a + b) ? ' ' : '');
  const before = meet(source[place.startIndex - 1], code[0]?.text[0]);
  const after = meet(code.at(-1)?.text.at(-1), source[place.endIndex]);
  return { place, code: before || after ? py(place)`${before}${code}${after}` : code };
}

/** Plain Python for a stretch of the source, without emitting any statement. */
export function rewrite(range: Span, block: Block): Code {
  const { source, survey, dispatch } = block.unit;
  const replacements = [...survey.sites.within(range)].flatMap((site) => {
    const code = dispatch.rewriteSite(site, block);
    return code ? [spaced({ place: site, code }, source)] : [];
  });
  return replaceIn(range, replacements, (gap) => copy(source, gap));
}

/** `rewrite`, for a stretch of which some parts are lowered already. */
export function splice(range: Span, replacements: readonly Replacement[], block: Block): Code {
  const apart = replacements.map((replacement) => spaced(replacement, block.unit.source));
  return replaceIn(range, apart, (gap) => rewrite(gap, block));
}
