import type { Diagnosis, Quantity } from "../../result";
import { viscousPart } from "../../rheology/constitution";
import type { RunContext } from "../../study";
import { brief, quantitiesOf } from "../../reporting";
import type { FlowOutcome } from "../../results/outcome";
import type { FlowProblem } from "../../problem/problem";
import { convergenceReport, firstToConverge, iterate, largestMagnitude, type Convergence } from "../convergence";
import type { UniformGrid } from "../uniform-grid/grid";
import { gridOf } from "../uniform-grid/layout";
import { peakSpeed, boundariesOf, type GridBoundaries } from "../uniform-grid/boundary";
import { stateOf, type Material } from "./fields";
import { StreamFlow } from "./flow";
import { localRelaxation, type Factors } from "./local-relaxation";
import type { Options } from "./method";
import { websterCycle, type CycleSettings } from "./webster";
import type { ZetaScheme } from "./zeta";

interface Setting {
  grid: UniformGrid;
  boundaries: GridBoundaries;
  material: Material;
  options: Options;
  context: RunContext;
  /** ρ U h / η, with the peak speed and the height of a cell. */
  cellReynolds: number;
}

interface Run extends Convergence {
  flow: StreamFlow;
  settings: Factors & Partial<CycleSettings>;
}

export function solve(problem: FlowProblem, options: Options, context: RunContext): FlowOutcome {
  const { input, fluid, condition } = problem;
  const grid = gridOf(problem, options);
  const boundaries = boundariesOf(grid, condition);
  const relaxationTime = input.fluid.model === "second-order" ? input.fluid.relaxationTime : undefined;
  const material = { density: fluid.density, viscosity: viscousPart(fluid)(1), relaxationTime };
  const cellReynolds = (material.density * peakSpeed(grid, boundaries, 0) * grid.width("y", 0)) / material.viscosity;
  const setting = { grid, boundaries, material, options, context, cellReynolds };
  const run = relaxationTime === undefined ? newtonian(setting) : secondOrder(setting);

  const report = convergenceReport(run);
  let nodes = 0;
  grid.forEachNode(() => nodes++);
  return {
    ...report,
    quantities: {
      ...report.quantities,
      ...(relaxationTime !== undefined && run.status !== "diverged" && zetaQuantities(run)),
    },
    unknowns: nodes * (relaxationTime === undefined ? 2 : 3),
    state: run.status === "diverged" ? undefined : stateOf(run.flow, material),
    diagnosis: run.status === "converged" ? undefined : diagnose(run),
    warnings: run.status === "converged" ? warningsOf(run, setting, problem.scales.weissenberg) : [],
  };
}

/** A case of format 1 that gives both factors for a cavity means the paper's experiment, unless it says otherwise. */
const impliesPublished = ({ boundaries, options, material }: Setting): boolean =>
  options.asPublished === undefined &&
  material.relaxationTime === undefined &&
  Boolean(!boundaries.inlet && options.streamRelaxation && options.wallRelaxation);

function newtonian(setting: Setting): Run {
  const { grid, boundaries, material, options, context, cellReynolds } = setting;
  const asPublished = options.asPublished ?? impliesPublished(setting);
  const tolerance = options.tolerance ?? (asPublished ? 5e-6 * Math.min(1, (16 / grid.cellsY) ** 3) : 1e-8);
  // Over-relaxed vorticity amplifies errors on their way down a long duct.
  const omegaCap = options.omegaCap ?? (boundaries.inlet ? 1 : 2);
  const rungs = [1.5, 1, 0.5, 0.2].map((stream) => [
    stream,
    Math.min(0.1, 3 / grid.cellsY, cellReynolds ** -0.5),
    300 / stream,
  ]);
  const ladder = rungs.map(([stream, wall, ramp]) => ({
    streamRelaxation: options.streamRelaxation ?? stream,
    wallRelaxation: options.wallRelaxation ?? wall,
    ramp: options.creepingStartCycles ?? (asPublished || cellReynolds === 0 ? 0 : ramp),
  }));
  return firstToConverge(ladder, context, (settings, patience) => {
    const { ramp, streamRelaxation } = settings;
    const flow = new StreamFlow(grid, boundaries, options.wallVorticity ?? (boundaries.inlet ? "woods" : "thom"));
    const sweep = localRelaxation(flow, { ...settings, omegaCap });
    const inertia = (count: number): number => (material.density / material.viscosity) * Math.min(1, count / ramp) ** 2;
    const scale = Math.abs(flow.flowRate) || peakSpeed(grid, boundaries, 0) * (grid.x[grid.cellsX] - grid.x[0]) || 1;
    const stopping = {
      tolerance,
      maxIterations: options.maxIterations,
      minIterations: ramp + 2 * grid.cellsY,
      patience: (patience * (3000 + grid.cellsY ** 2 + 5 * grid.cellsX)) / Math.min(1, streamRelaxation),
    };
    return { ...iterate((count) => sweep(inertia(count)) / scale, stopping, context), flow, settings };
  });
}

function secondOrder({ grid, boundaries, material, options, context }: Setting): Run {
  const inverseViscosity = material.density / material.viscosity;
  const creeping =
    inverseViscosity > 0 ? (options.creepingStartCycles ?? Math.round(1.6 * narrowestRows(grid, boundaries) ** 2)) : 0;
  const rungs = [
    ["crankNicolson", 1],
    ["oneSided", 1],
    ["oneSided", 0.1],
    ["oneSided", 0.02],
  ] as const;
  const chosen = (rung: number): ZetaScheme | undefined =>
    options.zetaScheme === "crankNicolsonBox" && rung > 0 ? "guardedBox" : options.zetaScheme;
  // The earlier cycles are there to be compared, so they get no second try.
  const ladder = rungs
    .slice(0, options.cycle === "webster" ? undefined : 1)
    .map(([zetaScheme, zetaRelaxation], rung) => ({
      ...options,
      zetaScheme: chosen(rung) ?? zetaScheme,
      zetaRelaxation: options.zetaRelaxation ?? zetaRelaxation,
      wallRelaxation: options.wallRelaxation ?? 0.5,
      streamRelaxation: options.streamRelaxation ?? 1.7,
    }));
  return firstToConverge(ladder, context, (settings, patience) => {
    const flow = new StreamFlow(grid, boundaries, options.wallVorticity ?? "woods");
    const cycle = websterCycle(flow, material.relaxationTime ?? 0, settings);
    const tolerance = options.tolerance ?? 1e-8;
    const stopping = {
      tolerance,
      maxIterations: options.maxIterations,
      minIterations: creeping + 1,
      patience: patience * (500 + grid.cellsY ** 2 / 2),
    };
    return { ...iterate((count) => cycle(count > creeping ? inverseViscosity : 0), stopping, context), flow, settings };
  });
}

const ZETA = { unit: "1/(m²·s)", numerical: true };
const ZETA_GLOSSARY = {
  zetaMaximum: {
    ...ZETA,
    title: "Largest ζ",
    definition: "Of ζ = ∇²ω. It lies at a corner, and grows with refinement.",
  },
  zetaAtInflow: {
    ...ZETA,
    title: "ζ at the inflow",
    definition: "Its largest magnitude there: 0 if the inlet is far enough upstream.",
  },
};

function zetaQuantities({ flow: { grid, boundaries, zeta } }: Run): Record<string, Quantity> {
  return quantitiesOf(ZETA_GLOSSARY, {
    zetaMaximum: zeta.reduce((most, value) => Math.max(most, value)),
    zetaAtInflow: boundaries.inlet && largestMagnitude(zeta.subarray(grid.index(0, 0), grid.index(1, 0))),
  });
}

/** The cells across the narrowest passage, with its mirror image. */
const narrowestRows = ({ floor, ceiling }: UniformGrid, { mirrored }: GridBoundaries): number =>
  (mirrored.includes(true) ? 2 : 1) * ceiling.reduce((least, top, i) => Math.min(least, top - floor[i]), Infinity);

function diagnose({ status, iterations, exhausted, history, settings }: Run): Diagnosis {
  const { wallRelaxation, streamRelaxation, cycle = "webster", zetaScheme, zetaRelaxation = 1 } = settings;
  const remedy =
    cycle !== "webster"
      ? 'This cycle allows little elasticity on so fine a grid. Set method.cycle to "webster".'
      : zetaScheme
        ? `${zetaScheme === "oneSided" ? "Lower" : 'Set method.zetaScheme to "oneSided", or lower'} the relaxation ` +
          `method.zetaRelaxation (now ${brief(zetaRelaxation)}) or method.wallRelaxation (now ${brief(wallRelaxation)}). ` +
          "Webster's cycle tolerates little inertia, so lower the density if those fail."
        : `Lower the relaxation factors method.streamRelaxation (now ${brief(streamRelaxation, 2)}) and ` +
          `method.wallRelaxation (now ${brief(wallRelaxation, 2)}), or use the method "newton".`;
  if (status === "diverged") return { cause: `The iteration blew up at step ${iterations}.`, advice: remedy };
  return {
    cause: `After ${iterations} iterations the change in each was still ${brief(history[history.length - 1].residual, 2)}.`,
    advice: !exhausted ? remedy : `If it is still falling, raise method.maxIterations. ${remedy}`,
  };
}

function warningsOf({ settings, flow }: Run, setting: Setting, weissenberg: number): string[] {
  const { options, cellReynolds } = setting;
  const warnings: string[] = [];
  if (impliesPublished(setting) && options.tolerance === undefined)
    warnings.push(
      "With both relaxations given, the sweeps start abruptly and stop at the paper's loose tolerance, which can leave " +
        "ψ some per cent off. Set method.asPublished to false for a converged flow, or to true to keep this.",
    );
  if (flow.isGuarded)
    warnings.push(
      "The plain box scheme did not converge. Where the vortex runs against the march, ζ was therefore found by " +
        "one-sided differences, which are first order.",
    );
  if (settings.zetaScheme === "oneSided" && !options.zetaScheme)
    warnings.push("Crank–Nicolson did not converge, so ζ was found by one-sided differences, which are first order.");
  if (weissenberg > 0.5)
    warnings.push(
      "The second-order fluid describes real liquids only at Weissenberg numbers well below 1. " +
        'For a prediction, use the model "oldroyd-b".',
    );
  if (cellReynolds > 40)
    warnings.push(
      `The cell Reynolds number is ${brief(cellReynolds, 2)}, so this grid cannot resolve the wall layers. ` +
        'Use smaller cells, or the method "newton", for a result that describes the real flow.',
    );
  return warnings;
}
