import type { Result, Table } from "../../solver/result";
import type { Iteration } from "../state/run";

/** A long iteration is thinned to about this many points. */
const MOST_POINTS = 1500;

/** What the solver reported on its way to a result, which a reopened project still holds. */
export function storedIterations(result?: Result): Iteration[] {
  const { columns = [], rows = [] } = result?.tables.residuals ?? result?.tables.convergence ?? {};
  const symbol = columns[2]?.symbol;
  return rows.map(([step, residual, value], k) => ({
    kind: "iteration",
    count: Math.max(1, Number(step) - Number(rows[k - 1]?.[0] ?? 0)),
    residual: Number(residual),
    parameter: symbol ? { symbol, value: Number(value) } : undefined,
  }));
}

/** The residual and each continued parameter, against the count of iterations. A march has no residual, and counts its reports. */
export function progressTable(iterations: readonly Iteration[]): Table {
  const symbols = [...new Set(iterations.flatMap(({ parameter }) => parameter?.symbol ?? []))];
  let done = 0;
  const steps = iterations.map(({ count = 1 }) => (done += count));
  const stride = Math.ceil(iterations.length / MOST_POINTS);
  return {
    title: "Progress",
    columns: [
      {
        name: "step",
        title: iterations.some(({ residual }) => residual !== undefined) ? "Iteration" : "Progress report",
      },
      { name: "residual", title: "Residual" },
      ...symbols.map((symbol) => ({ name: symbol, title: "", symbol })),
    ],
    rows: iterations.flatMap(({ residual, parameter }, index) =>
      index % stride === 0 || index === iterations.length - 1
        ? [
            [
              steps[index],
              residual || null,
              ...symbols.map((symbol) => (parameter?.symbol === symbol ? parameter.value : null)),
            ],
          ]
        : [],
    ),
  };
}
