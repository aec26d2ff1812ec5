// What a table measures, told from its numbers.
import { quantile } from "../../solver/numerics/quantile";
import { ratesOf, stressesOf, type Measurements } from "../../solver/rheology/fit/data";
import type { TextTable } from "../table/read-table";
import { unlessRefused } from "./column-values";
import { readPoints, type Points, type ReadingOptions } from "./measurements";

/** The middle half of the values is looked at, as a motor takes a few points to reach its speed. */
const spread = (values: number[]): number => quantile(values, 0.75) / quantile(values, 0.25) - 1;

/** At one rate or frequency, as in a pre-shear or a sweep of amplitude, time or temperature. */
export const isHeld = (data: Measurements): boolean => ratesOf(data).length > 2 && spread(ratesOf(data)) < 0.03;

/** At one stress, while the rate drifts. */
export const isCreep = (data: Measurements): boolean =>
  data.kind === "flow-curve" && data.rate.length > 2 && spread(stressesOf(data)[0]) < 0.002;

/** G′ and G″ if the table names them, or else its flow curve, or else whatever its columns allow. */
export function likeliestReading(table: TextTable, options: ReadingOptions): Points | undefined {
  const readings = (["oscillation", "flow-curve"] as const)
    .flatMap((kind) => unlessRefused(() => readPoints(table, kind, options)) ?? [])
    .filter(({ rows, guessed }) => rows.length > (guessed ? 2 : 0));
  return readings.find(({ guessed }) => !guessed) ?? readings[0];
}
