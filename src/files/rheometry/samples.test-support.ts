// Small files in the manner of real instruments, from fluids whose parameters are known.
import { fitTable, type FitTableOptions, type FittedTable } from "./fit-table";

export const decades = (from: number, to: number, perDecade = 4): number[] =>
  Array.from({ length: perDecade * (to - from) + 1 }, (_, k) => 10 ** (from + k / perDecade));

/** A Carreau fluid of 20 Pa·s, where the shift factor is a. */
export const viscosityAt = (rate: number, a = 1): number => 20 * a * (1 + (2 * a * rate) ** 2) ** -0.3;

/** G′ and G″ of one Maxwell mode of 200 Pa·s and 0.5 s. */
export function moduliAt(frequency: number): [number, number] {
  const loss = (200 * frequency) / (1 + frequency ** 2 / 4);
  return [(loss * frequency) / 2, loss];
}

export type Rows = (string | number)[][];

export const flowRows = (a = 1, rates = decades(-2, 2)): Rows => rates.map((rate) => [rate, viscosityAt(rate, a)]);
export const sweepRows = (a = 1): Rows => decades(-1, 2).map((frequency) => [frequency, ...moduliAt(a * frequency)]);

export const asText = (rows: Rows, separator = "\t"): string =>
  rows
    .map((row) => row.map((cell) => (typeof cell === "number" ? Number(cell.toPrecision(7)) : cell)).join(separator))
    .join("\r\n");

export const fit = (source: Parameters<typeof fitTable>[0], options: Partial<FitTableOptions> = {}): FittedTable =>
  fitTable(source, { name: "data.txt", model: "carreau-yasuda", density: 1000, ...options });
