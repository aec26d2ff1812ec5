import type { Point } from "../vector";

/** Σ weight · (displacement of a point): something that an edit either holds or changes. */
export type Relation = [point: number, weight: Point][];

interface Row {
  pivot: number;
  /** The other unknowns, divided by the pivot's coefficient. Unknown 2k is the x of point k, and 2k + 1 its y. */
  rest: Map<number, number>;
  value: number;
}

const ROUNDING = 1e-9;

/**
 * Linear equations for the displacements of points, by Gaussian elimination in order of importance:
 * one that follows from those before it, or contradicts them, is passed over.
 */
export class Relations {
  private readonly rows: Row[] = [];

  constructor(private readonly points: number) {}

  /** Says whether it was taken. One that is independent by less than `margin` would throw points far, and is not. */
  add(relation: Relation, value = 0, margin = ROUNDING): boolean {
    const rest = new Map<number, number>();
    const addTo = (unknown: number, amount: number): void => {
      const total = (rest.get(unknown) ?? 0) + amount;
      if (Math.abs(total) > ROUNDING ** 1.5) rest.set(unknown, total);
      else rest.delete(unknown);
    };
    for (const [point, weight] of relation) weight.forEach((amount, k) => addTo(2 * point + k, amount));
    for (const row of this.rows) {
      const factor = rest.get(row.pivot);
      if (factor === undefined) continue;
      rest.delete(row.pivot);
      for (const [unknown, coefficient] of row.rest) addTo(unknown, -factor * coefficient);
      value -= factor * row.value;
    }
    const [pivot, largest] = [...rest].reduce((a, b) => (Math.abs(b[1]) > Math.abs(a[1]) ? b : a), [0, 0]);
    if (Math.abs(largest) <= margin) return false;
    rest.delete(pivot);
    for (const [unknown, coefficient] of rest) rest.set(unknown, coefficient / largest);
    this.rows.push({ pivot, rest, value: value / largest });
    return true;
  }

  /** The displacement of each point. What no equation moves stays where it is. */
  solve(): Point[] {
    const unknowns = new Float64Array(2 * this.points);
    for (const { pivot, rest, value } of this.rows.toReversed())
      unknowns[pivot] = [...rest].reduce((sum, [unknown, coefficient]) => sum - coefficient * unknowns[unknown], value);
    const clean = (value: number): number => (Math.abs(value) < ROUNDING ? 0 : Number(value.toPrecision(13)));
    return Array.from({ length: this.points }, (_, k) => [clean(unknowns[2 * k]), clean(unknowns[2 * k + 1])]);
  }
}
