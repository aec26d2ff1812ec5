import { interpolateRdYlBu } from "d3-scale-chromatic";
import { clamp } from "../../solver/geometry/vector";

export const GRADES = 18;

/** The measures of a cell by which a mesh can be coloured. Each runs from 0, the worst, to `best`. */
export const MEASURES = {
  jacobian: { title: "Scaled Jacobian", best: 1, unit: "" },
  angle: { title: "Smallest angle", best: 90, unit: "°" },
};

export type Measure = keyof typeof MEASURES;

/** The allowance keeps cells of exactly 45° or 60° in one grade, whatever their rounding. */
export const gradeOf = (value: number, measure: Measure): number =>
  clamp(Math.floor((GRADES * value) / MEASURES[measure].best + 1e-6), 0, GRADES - 1);

/** From red to a blue that is pale enough for lines to show on it. */
export const gradeColour = (grade: number): string => interpolateRdYlBu(0.05 + (0.72 * grade) / (GRADES - 1));

export function histogram(values: Float64Array, measure: Measure): number[] {
  const counts = new Array<number>(GRADES).fill(0);
  for (const value of values) counts[gradeOf(value, measure)]++;
  return counts;
}
