import { InputError } from "../../errors";
import { ellipticGrid, type EllipticGrid } from "../../mesh/elliptic/grid";
import { meshOfGrid } from "../../mesh/elliptic/mesh";
import type { Diagnosis } from "../../result";
import type { RunContext } from "../../study";
import { brief } from "../../reporting";
import type { FlowOutcome } from "../../results/outcome";
import type { FlowState } from "../../solution/state";
import type { FlowProblem } from "../../problem/problem";
import { convergenceReport, firstToConverge, iterate, type Convergence } from "../convergence";
import { accuracyReport } from "./accuracy";
import { discretise } from "./equations";
import { Sampler } from "./fields";
import { stressFilter } from "./filter";
import { March, type Inertia } from "./march";
import type { Options } from "./method";
import { scaledProblem, type ScaledProblem } from "./scaled";
import { BLOCK } from "./staggered";

const MAXIMUM_CELLS = 20_000;

export function solve(problem: FlowProblem, options: Options, context: RunContext): FlowOutcome {
  const nodes = validGrid(problem);
  const scaled = scaledProblem(problem, nodes);
  const { grid, constants } = scaled;
  const equations = discretise(grid, constants, options.stabilization === "upwind");
  const filter = options.stabilization === "filter" ? stressFilter(grid, options.filterOrder) : undefined;
  const run = firstToConverge(inertiaLadder(scaled, options), context, (inertia, patience) => {
    const march = new March(grid, equations, inertia, options.refactorEvery, filter);
    const stopping = { ...options, patience: patience * 150 * grid.rows };
    return { ...iterate(() => march.step(), stopping, context), state: march.state, inertia };
  });

  const outcome = { ...convergenceReport(run), unknowns: BLOCK * grid.columns * (grid.rows - 1) };
  const diagnosis = run.status === "converged" ? undefined : diagnose(run, scaled, options);
  if (run.status === "diverged") return { ...outcome, diagnosis };

  const structured = meshOfGrid(nodes);
  const sampler = new Sampler(grid, run.state, structured);
  const unphysical = sampler.unphysicalCells(constants);
  const { geometry } = problem.input;
  const contracts = "template" in geometry && geometry.template === "contraction" && !nodes.passage.expands;
  const isPapers = contracts && grid.conditions.symmetric && constants.polymerViscosity > 0;
  const accuracy = isPapers ? accuracyReport(scaled, run.state) : undefined;
  return {
    ...outcome,
    quantities: { ...outcome.quantities, ...accuracy?.quantities },
    tables: { ...outcome.tables, ...accuracy?.tables },
    diagnosis,
    state: { mesh: structured.mesh, fields: fieldsOf(problem, scaled, sampler) },
    warnings: unphysical
      ? [
          `The conformation tensor is not positive definite in ${unphysical} of the cells, so the stress near the corner is not physical. The method "newton" keeps it so.`,
        ]
      : [],
  };
}

function validGrid({ input, coarsening }: FlowProblem): EllipticGrid {
  const checkSize = (columns = 1, rows = 1): void => {
    const cells = (columns - 1) * (rows - 1);
    if (cells > MAXIMUM_CELLS)
      throw new InputError(`has ${cells} cells, and the method "adi" takes at most ${MAXIMUM_CELLS}.`, "mesh");
  };
  checkSize(input.mesh.nodesAlong, input.mesh.nodesAcross);
  const nodes = ellipticGrid({ geometry: input.geometry, settings: input.mesh, coarsening });
  checkSize(nodes.columns, nodes.rows);
  if (nodes.leastSine > 0) return nodes;
  throw new InputError(
    'has invalid cells, for the grid is folded. Weaken its attractions, and keep cornerLine "fixed".',
    "mesh",
  );
}

/** The values that work on the paper's grid, carried to this one, and then ever slower ones. */
function inertiaLadder({ grid, constants }: ScaledProblem, options: Options): Inertia[] {
  const refinement = Math.max(1, (grid.rows - 1) / 12, grid.columns / 54);
  return [1, 3, 10].map((caution) => ({
    pressureInertia: options.pressureInertia ?? 0.02,
    velocityInertia: options.velocityInertia ?? caution * refinement * (50 * refinement + 3 * constants.density),
    stressInertia: options.stressInertia ?? (constants.solventViscosity < 0.05 ? 10 : 30) * Math.sqrt(caution),
  }));
}

function fieldsOf(
  { condition }: FlowProblem,
  { constants, units }: ScaledProblem,
  sampler: Sampler,
): FlowState["fields"] {
  const { length, velocity, stress } = units;
  const outlet = condition("outlet");
  const level = outlet.pressure?.(0) ?? 0;
  return {
    u: sampler.field("u", velocity),
    v: sampler.field("v", velocity),
    p: sampler.field("p", stress).map((p) => p + level),
    streamFunction: sampler.streamFunction(velocity * length),
    vorticity: sampler.vorticity(velocity / length),
    ...(constants.polymerViscosity > 0 && {
      stressXX: sampler.field("sigma", stress),
      stressXY: sampler.field("tau", stress),
      stressYY: sampler.field("gamma", stress),
    }),
  };
}

function diagnose(run: Convergence & { inertia: Inertia }, { constants }: ScaledProblem, options: Options): Diagnosis {
  const { status, iterations, exhausted, history, inertia } = run;
  const remedies = [
    exhausted && "Raise method.maxIterations.",
    options.stabilization !== "upwind" && 'Set method.stabilization to "upwind", which is the most stable.',
    constants.relaxationTime > 0.3 &&
      "Raise mesh.cornerSpacing, for this much elasticity converges only on a grid that is coarse at the corner.",
    `Raise method.velocityInertia (now ${brief(inertia.velocityInertia, 3)}) and method.stressInertia ` +
      `(now ${brief(inertia.stressInertia, 3)}), or use the method "newton".`,
  ];
  return {
    cause:
      status === "diverged"
        ? `The march in pseudo-time blew up at step ${iterations}.`
        : `After ${iterations} steps the residual was still ${brief(history[history.length - 1].residual, 2)}.`,
    advice: remedies.filter(Boolean).join(" "),
  };
}
