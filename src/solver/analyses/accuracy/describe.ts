import type { Diagnosis, Quantity, Result, Table } from "../../result";
import { differenceUnit, formatNumber } from "../../units";
import { isFalling, type Round } from "./bar";

const barLabel = ({ title, unit }: Quantity): Pick<Quantity, "title" | "unit"> => ({
  title: `${title}, error bar`,
  unit: differenceUnit(unit),
});

function roundsTable(name: string, quantity: Quantity, rounds: readonly Round[]): Table {
  const { title, symbol, unit } = quantity;
  return {
    title: "Adapted meshes",
    columns: [
      { name: "round", title: "Round" },
      { name: "unknowns", title: "Unknowns" },
      { name, title, symbol, unit },
      { name: `${name}Error`, ...barLabel(quantity) },
    ],
    rows: rounds.map(({ unknowns, value, bar }, k) => [k + 1, unknowns, value, bar]),
  };
}

/** The result of the latest round with the table of all, and with its bar if that can be trusted. */
export function withRounds(result: Result, name: string, rounds: readonly Round[], hasBar: boolean): Result {
  const quantity = result.quantities[name];
  const bar = {
    ...barLabel(quantity),
    value: rounds[rounds.length - 1].bar,
    definition: "The estimated bound on the error that the mesh leaves, which was adapted to this quantity alone.",
  };
  return {
    ...result,
    quantities: { ...result.quantities, ...(hasBar && { [`${name}Error`]: bar }) },
    tables: { rounds: roundsTable(name, quantity, rounds), ...result.tables },
  };
}

export const percentOf = ({ bar, value }: Round): string => `${formatNumber((100 * bar) / Math.abs(value), 2)} %`;

export const unbounded = (name: string): Diagnosis => ({
  cause: `${name} cannot converge, so it has no error bar: it is taken where the exact value has no bound.`,
  advice: "Round the corner, or measure away from it.",
});

export const stalled = (name: string, rounds: readonly Round[]): Diagnosis => ({
  cause: `${name} has stopped converging as the mesh is refined (${rounds
    .slice(-4)
    .map(({ value }) => formatNumber(value, 7))
    .join(", ")}), so it has no error bar.`,
  advice:
    "Stress and pressure have no bound at a sharp corner, or where a boundary's velocity jumps. Remove that, or measure away from it.",
});

export const nearZero = (name: string): Diagnosis => ({
  cause: `${name} is 0 within its error bar, so it can have no relative accuracy.`,
  advice: "Give accuracy.absolute.",
});

export const cutShort = (name: string, rounds: readonly Round[], reason: string): Diagnosis => ({
  cause: `${
    isFalling(rounds)
      ? `The bar of ${name} came down to ${percentOf(rounds[rounds.length - 1])} only`
      : `${name} has no bar`
  }. ${reason}`,
  advice: "Ask for less accuracy, or use estimateError, which keeps the case's own kind of mesh.",
});
