import type { Staggered } from "./staggered";

/**
 * f ← (1 − Sⁿ) f on the entries `line` of `values`, where S f = −(f₊ − 2 f + f₋) / 4, and 0 at both ends.
 * The gain at b radians per cell is 1 − sin²ⁿ(b / 2).
 */
export function filterLine(values: Float64Array, line: Int32Array, order: number, work: Float64Array): void {
  const last = line.length - 1;
  for (let k = 0; k <= last; k++) work[k] = values[line[k]];
  for (let pass = 0; pass < order; pass++) {
    for (let k = 1, before = work[0]; k < last; k++) {
      const own = work[k];
      work[k] = (2 * own - before - work[k + 1]) / 4;
      before = own;
    }
    work[0] = work[last] = 0;
  }
  for (let k = 1; k < last; k++) values[line[k]] -= work[k];
}

/** Filters the three stresses along every line of both families. */
export function stressFilter(grid: Staggered, order: number): (state: Float64Array) => void {
  const lines = (["sigma", "tau", "gamma"] as const).flatMap((stress) =>
    [0, 1].flatMap((fixed) => {
      const family: number[][] = [];
      for (const place of grid.places(stress)) (family[place[fixed]] ??= []).push(grid.index(stress, ...place));
      return Object.values(family).map((line) => Int32Array.from(line));
    }),
  );
  const work = new Float64Array(Math.max(grid.columns, grid.rows));
  return (state) => lines.forEach((line) => filterLine(state, line, order, work));
}
