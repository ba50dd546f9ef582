/** A table, by row and then by column. A measurement has a row for each contender, and a column for each workload. */
export type Figures = Record<string, Record<string, number>>;

export const median = (values: readonly number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1]!;

export const geometricMean = (values: readonly number[]): number =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

/** An object with a value for each name. */
export const byName = <T>(names: readonly string[], valueFor: (name: string) => T): Record<string, T> =>
  Object.fromEntries(names.map((name) => [name, valueFor(name)]));

export function transposed(figures: Figures): Figures {
  const turned: Figures = {};
  for (const [row, cells] of Object.entries(figures)) {
    for (const [column, value] of Object.entries(cells)) (turned[column] ??= {})[row] = value;
  }
  return turned;
}

/** Val's time on a workload as a multiple of the fastest time among the peers that ran it. */
export const againstFastest = (figures: Figures, peers: readonly string[], workload: string): number =>
  figures.Val![workload]! / Math.min(...peers.map((peer) => figures[peer]?.[workload] ?? Infinity));
