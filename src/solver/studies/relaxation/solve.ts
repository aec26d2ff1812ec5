import { structuredMesh } from "../../mesh/structured";
import { extremes, largestMagnitude } from "../../numerics/sequences";
import type { Result } from "../../result";
import type { RunContext } from "../../study";
import {
  brief,
  failure,
  iterationReporter,
  quantitiesOf,
  tableOfColumns,
  tableOfRecords,
  thinnedHistory,
  type Glossary,
  type Verdict,
} from "../../reporting";
import { runAll, runChosen } from "./methods";
import { discretise, type Problem } from "./problem";
import type { Run } from "./relax";
import { METHOD_TITLES, type Method, type RelaxationCase } from "./schema";

const QUANTITIES = {
  iterations: { title: "Sweeps", definition: "Sweeps of the grid, the last included." },
  omega: { title: "Relaxation factor", symbol: "ω", definition: "The one factor of SOR, given or found by the scan." },
  smallestOmega: { title: "Smallest factor", definition: "The least ω at a node in the last sweep." },
  largestOmega: { title: "Largest factor", definition: "The greatest ω at a node in the last sweep." },
  minimum: { title: "Lowest value", definition: "The least u at a node." },
  maximum: { title: "Highest value", definition: "The greatest u at a node." },
} satisfies Glossary;

const place = { x: { title: "Position", symbol: "x" }, y: { title: "Position", symbol: "y" } };
const u = { title: "Solution", symbol: "u" };
const omega = { title: "Relaxation factor", symbol: "ω" };
const method = { title: "Method" };
const iteration = { title: "Sweep" };
const MEASURES = { correction: { title: "Largest correction" }, magnitude: { title: "Largest |u|" } };

function adviceOn({ status, factors }: Run, input: RelaxationCase): string {
  if (input.method === "sor") return 'Change omega, or let the method "botta-veldman" choose a factor at each node.';
  if (input.omegaCap > 1 && largestMagnitude(factors) > 1 && status === "diverged")
    return "Set omegaCap to 1: over-relaxation fails where strong convection changes sign.";
  const other = input.method === "botta-veldman" ? "" : 'the method "botta-veldman", ';
  if (status === "diverged") return `Try ${other}a lower omegaCap or a finer grid, which weakens convection in a cell.`;
  if (input.stopOn === "magnitude")
    return `Unless the solution is zero, set stopOn to "correction". Otherwise try ${other}more sweeps or another grid.`;
  return `Try ${other}more sweeps or another grid.`;
}

function verdictOn(run: Run, input: RelaxationCase): Verdict {
  const { status, measures } = run;
  if (status === "converged") return { status, warnings: [] };
  if (Number.isNaN(measures[measures.length - 1])) {
    const advice = "Check that convectionX and convectionY are finite for any u, which may overshoot on its way.";
    return failure(status, `The values stopped being numbers in sweep ${measures.length}.`, advice);
  }
  const left = `the ${input.stopOn} is still ${brief(measures[measures.length - 1])}`;
  const limit = measures.length < input.maxIterations ? ", the most that a grid of this size is allowed," : "";
  const cause =
    status === "diverged"
      ? `The iterates grew without bound by sweep ${measures.length}.`
      : `After ${measures.length} sweeps${limit} ${left}, above the tolerance of ${input.tolerance}.`;
  return failure(status, cause, adviceOn(run, input));
}

function tablesOf({ x, y, nodes }: Problem, run: Run, { stopOn }: RelaxationCase): Result["tables"] {
  const planar = y.length > 1;
  const history = thinnedHistory(run.measures).map(({ iteration, value }) => ({ iteration, measure: value }));
  const solution = {
    x: run.u.map((_, index) => x[index % x.length]),
    y: planar ? run.u.map((_, index) => y[Math.floor(index / x.length)]) : undefined,
    u: run.u,
  };
  const factors = {
    x: nodes.map((node) => node.x),
    y: planar ? nodes.map((node) => node.y) : undefined,
    omega: run.factors,
  };
  return {
    solution: tableOfColumns("Solution", { ...place, u }, solution),
    factors: tableOfColumns("Relaxation factors", { ...place, omega }, factors),
    history: tableOfRecords("Convergence", { iteration, measure: MEASURES[stopOn] }, history),
  };
}

function comparisonOf(runs: Map<Method, Run>, { stopOn }: RelaxationCase): Result["tables"] {
  const named = [...runs].map(([name, run]) => ({ ...run, method: METHOD_TITLES[name] }));
  const ends = named.map(({ method, status, measures }) => ({
    method,
    status: status === "not-converged" ? "stopped" : status,
    iterations: measures.length,
  }));
  const histories = named.flatMap(({ method, measures }) =>
    thinnedHistory(measures, 300).map(({ iteration, value }) => ({ method, iteration, measure: value })),
  );
  return {
    methods: tableOfRecords("Methods", { method, iterations: { title: "Sweeps" }, status: { title: "Status" } }, ends),
    histories: tableOfRecords(
      "Convergence of the methods",
      { method, iteration, measure: MEASURES[stopOn] },
      histories,
    ),
  };
}

function fieldsOf({ x, y }: Problem, run: Run): Pick<Result, "mesh" | "fields"> {
  if (y.length === 1 || !(largestMagnitude(run.u) < Infinity)) return {};
  const { mesh, field } = structuredMesh({ columns: x.length, rows: y.length, at: (i, j) => [x[i], y[j]] });
  // The boundary has no factors, and shows those next to it.
  const inner = (index: number, count: number): number => Math.min(Math.max(index - 1, 0), count - 3);
  const factors = field((i, j) => run.factors[inner(j, y.length) * (x.length - 2) + inner(i, x.length)]);
  const solution = field((i, j) => run.u[j * x.length + i]);
  return { mesh, fields: { u: { ...u, values: solution }, omega: { ...omega, values: factors } } };
}

export function solve(input: RelaxationCase, context: RunContext): Result {
  const problem = discretise(input);
  const run = runChosen(problem, input, iterationReporter(context));
  const factors = extremes(run.factors);
  return {
    ...verdictOn(run, input),
    quantities: quantitiesOf(QUANTITIES, {
      iterations: run.measures.length,
      omega: input.method.endsWith("sor") ? factors.minimum : undefined,
      smallestOmega: factors.minimum,
      largestOmega: factors.maximum,
      ...extremes(run.u),
    }),
    tables: {
      ...tablesOf(problem, run, input),
      ...(input.compare && comparisonOf(runAll(problem, input, run), input)),
    },
    ...fieldsOf(problem, run),
  };
}
