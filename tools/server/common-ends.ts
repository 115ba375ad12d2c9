/** How many items two lists share at the start, and how many of the rest at the end. */
export function commonEnds<Item>(
  a: readonly Item[],
  b: readonly Item[],
): { prefix: number; suffix: number } {
  const shorter = Math.min(a.length, b.length);
  let [prefix, suffix] = [0, 0];
  while (prefix < shorter && a[prefix] === b[prefix]) prefix++;
  while (prefix + suffix < shorter && a[a.length - 1 - suffix] === b[b.length - 1 - suffix]) {
    suffix++;
  }
  return { prefix, suffix };
}
