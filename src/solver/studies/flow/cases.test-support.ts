import { expect } from "vitest";
import { runCase } from "../../case/run";
import type { Result } from "../../result";
import type { RunContext } from "../../study";

export const run = (given: object, context?: Partial<RunContext>): Promise<Result> =>
  runCase({ format: 1, study: "flow", ...given }, context);

export const values = ({ quantities }: Result): Record<string, number> =>
  Object.fromEntries(Object.entries(quantities).map(([name, { value }]) => [name, value]));

export const solve = async (given: object): Promise<Record<string, number>> => values(await run(given));

export const expectNear = (value: number, exact: number, tolerance: number): void =>
  expect(Math.abs(value / exact - 1), `${value} against ${exact}`).toBeLessThan(tolerance);

/** A polygon from its corners, each with the name of the edge that starts there. */
export const polygon = (...corners: [x: number, y: number, boundary?: string][]): { outline: object[] } => ({
  outline: corners.map(([x, y, boundary]) => ({ at: [x, y], boundary })),
});
