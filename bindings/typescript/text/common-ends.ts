/** Strings are first compared in slices of this length, which is far faster than unit by unit. */
const LONGEST_STRIDE = 4096;

/** The greatest length, up to `limit`, for which `matches` holds from 0. */
function longestMatch(
  limit: number,
  firstStride: number,
  matches: (from: number, to: number) => boolean,
): number {
  let length = 0;
  for (let stride = firstStride; stride > 0; stride >>= 1) {
    while (length + stride <= limit && matches(length, length + stride)) length += stride;
  }
  return length;
}

/** How much two texts or lists share at the start, and how much of the rest at the end. */
export function commonEnds<Sequence extends string | readonly unknown[]>(
  a: Sequence,
  b: Sequence,
): { prefix: number; suffix: number } {
  const stride = typeof a === 'string' ? LONGEST_STRIDE : 1;
  const same = (inA: number, inB: number, length: number): boolean =>
    length === 1 ? a[inA] === b[inB] : a.slice(inA, inA + length) === b.slice(inB, inB + length);
  const shorter = Math.min(a.length, b.length);
  const prefix = longestMatch(shorter, stride, (from, to) => same(from, from, to - from));
  const suffix = longestMatch(shorter - prefix, stride, (from, to) =>
    same(a.length - to, b.length - to, to - from),
  );
  return { prefix, suffix };
}
