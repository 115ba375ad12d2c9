/** What one run of an editor cost, in milliseconds of processor time, by the name of each step. */
export type Costs<Step extends string> = Record<Step, number>;

/**
 * Runs every side `rounds` times, and gives each one's least cost for each step. The sides take
 * turns, so that all meet the same noise.
 */
export async function leastCosts<Side extends string, Step extends string>(
  rounds: number,
  sides: Record<Side, () => Promise<Costs<Step>>>,
): Promise<Record<Side, Costs<Step>>> {
  const least: Partial<Record<Side, Costs<Step>>> = {};
  for (let round = 0; round < rounds; round++) {
    for (const side of Object.keys(sides) as Side[]) {
      const costs = await sides[side]();
      const best = (least[side] ??= costs);
      for (const step of Object.keys(costs) as Step[]) {
        best[step] = Math.min(best[step], costs[step]);
      }
    }
  }
  return least as Record<Side, Costs<Step>>;
}

/** Plain Python, so that both sides can read it. It starts with a keyword. */
export const SMALL_FILE = `def first_line(path, default=None):
    with open(path) as file:
        return file.readline() or default
`;
