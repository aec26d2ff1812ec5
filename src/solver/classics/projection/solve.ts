import { InputError } from "../../errors";
import type { Diagnosis } from "../../result";
import type { RunContext } from "../../study";
import { brief, marchReporter, quantitiesOf, tableOfRecords } from "../../reporting";
import type { FlowOutcome } from "../../results/outcome";
import type { FlowProblem } from "../../problem/problem";
import { FlowHistory } from "../../results/history";
import { MAXIMUM_TIME_STEPS } from "../../problem/case";
import { largestMagnitude } from "../convergence";
import { boundariesOf } from "../uniform-grid/boundary";
import { stateMaker } from "./fields";
import { Projection, type Settings, type Step } from "./march";
import type { Options } from "./method";
import { usualRelaxation } from "./pressure";
import { StaggeredFlow } from "./staggered-flow";
import { defaultStep, kinematicViscosity, projectionGrid, stepLimits } from "./time-step";

const DIVERGENCE = { title: "Divergence", symbol: "max |div u|", unit: "1/s" };
const GLOSSARY = {
  maxDivergence: { ...DIVERGENCE, definition: "The largest in any cell, after the last step." },
  iterations: { title: "Time steps", definition: "Those taken.", numerical: true },
  timeStep: { title: "Time step", symbol: "Δt", unit: "s", definition: "Of forward Euler.", numerical: true },
  pressureSweeps: { title: "Pressure sweeps", definition: "Of SOR, in all steps together.", numerical: true },
};
const COLUMNS = {
  t: { title: "Time", symbol: "t", unit: "s" },
  maxDivergence: DIVERGENCE,
  sweeps: { title: "Pressure sweeps" },
};

/** A velocity this many times its scale has blown up. */
const BLOWN_UP = 100;
/** Recording costs as much as a step, so the history of a case without measures has only this many rows. */
const UNMEASURED_ROWS = 500;

export function solve(problem: FlowProblem, options: Options, context: RunContext): FlowOutcome {
  const grid = projectionGrid(problem, options);
  const boundaries = boundariesOf(grid, problem.condition);
  const flow = new StaggeredFlow(grid, boundaries, Boolean(boundaries.inlet) && options.outflow === "free");
  const end = problem.input.time?.end ?? 0;
  const count = stepCount(end, problem.input.time?.step ?? defaultStep(problem, grid, boundaries));
  const dt = end / count;
  const settings = settingsOf(problem, options, flow);
  const projection = new Projection(flow, settings);
  const stateAt = stateMaker(flow, problem.fluid.density);
  const history = new FlowHistory(problem);
  const recordEvery = Object.keys(problem.input.measure).length > 0 ? 1 : Math.ceil(count / UNMEASURED_ROWS);
  const report = marchReporter(context, "t");
  const steps: (Step & { t: number })[] = [];

  projection.start(dt);
  let blownUp = false;
  while (steps.length < count && !blownUp) {
    const t = (end * (steps.length + 1)) / count;
    const step = projection.step(t, dt);
    blownUp = !(largestMagnitude(flow.u) < BLOWN_UP * problem.scales.velocity.value);
    steps.push({ t, ...step });
    if (!blownUp && (count - steps.length) % recordEvery === 0) history.record(t, stateAt(t));
    report(t, t / end);
  }

  const { tables, series } = history.outcome();
  const { t, maxDivergence } = steps[steps.length - 1];
  const pressureSweeps = steps.reduce((sum, { sweeps }) => sum + sweeps, 0);
  return {
    status: blownUp ? "diverged" : "converged",
    diagnosis: blownUp ? diagnose(t, dt, stepLimits(problem, grid, boundaries)) : undefined,
    warnings: blownUp ? [] : warningsOf(steps, settings, dt > stepLimits(problem, grid, boundaries).diffusion),
    state: blownUp ? undefined : stateAt(end),
    unknowns: 3 * grid.ceiling.reduce((cells, top, i) => cells + top - grid.floor[i], 0),
    quantities: quantitiesOf(GLOSSARY, { maxDivergence, iterations: steps.length, timeStep: dt, pressureSweeps }),
    tables: { ...tables, divergence: tableOfRecords("Divergence", COLUMNS, steps) },
    series,
  };
}

/** Equal steps that reach the end, none longer than asked. */
function stepCount(end: number, step: number): number {
  const count = Math.ceil(end / step - 1e-9);
  if (count <= MAXIMUM_TIME_STEPS) return Math.max(1, count);
  throw new InputError(
    `takes ${brief(count, 2)} stable steps of ${brief(step, 2)}, and the limit is ${MAXIMUM_TIME_STEPS}. ` +
      'Shorten it, or use the method "newton", whose steps are implicit.',
    "time.end",
  );
}

function settingsOf(problem: FlowProblem, options: Options, { grid, boundaries, openOutlet }: StaggeredFlow): Settings {
  const nu = kinematicViscosity(problem);
  const width = Math.min(grid.y[grid.cellsY] - grid.y[0], grid.x[grid.cellsX] - grid.x[0]);
  const length = Math.max(width, problem.scales.length.value);
  const levelColumns = options.levelColumns && Boolean(boundaries.inlet);
  const rate = problem.scales.velocity.value / length;
  return {
    ...options,
    levelColumns,
    kinematicViscosity: nu,
    pressureTolerance: options.pressureTolerance ?? 1e-3 * rate * Math.max(rate, nu / length ** 2),
    pressureRelaxation: options.pressureRelaxation ?? usualRelaxation(grid, openOutlet, levelColumns),
  };
}

function diagnose(t: number, dt: number, { diffusion, convection }: ReturnType<typeof stepLimits>): Diagnosis {
  const limit = Math.min(diffusion, convection);
  return {
    cause: `The velocity blew up at t = ${brief(t)}.`,
    advice:
      dt > limit
        ? `Lower time.step from ${brief(dt, 2)} to below ${brief(limit, 2)}, the limit of stability, or leave it out.`
        : 'Lower method.pressureTolerance, time.step or method.cellSize, or use the method "newton".',
  };
}

function warningsOf(steps: Step[], { maxPressureSweeps }: Settings, unstable: boolean): string[] {
  const short = steps.filter(({ converged }) => !converged).length;
  const warnings: string[] = [];
  if (short > 0)
    warnings.push(
      `In ${short} of ${steps.length} steps the pressure had not met its tolerance after ${maxPressureSweeps} sweeps. ` +
        "Raise method.maxPressureSweeps or method.pressureTolerance.",
    );
  if (unstable) warnings.push("time.step is above the limit of stability, so errors grow. Lower it, or leave it out.");
  return warnings;
}
