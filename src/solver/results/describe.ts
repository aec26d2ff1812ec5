import { cellCount } from "../mesh/mesh";
import type { Quantity, Result } from "../result";
import { formatNumber } from "../units";
import type { FlowOutcome } from "../analyses/method";
import type { FlowProblem } from "../problem/problem";
import type { FlowScales, Scale } from "../problem/scales";
import { FlowFields } from "../solution/fields";
import { measuredQuantities } from "../measures/evaluate";
import { separationsOf, separationTable } from "../solution/separations";
import { throughFlowQuantities } from "./through-flow";
import { vortexQuantities } from "./vortices";
import { flowWarnings } from "./warnings";

/** The quantities that describe the flow itself, the most telling first. */
export function physicalQuantities(flow: FlowFields): Record<string, Quantity> {
  const through = throughFlowQuantities(flow);
  return { ...vortexQuantities(flow, through), ...through, ...measuredQuantities(flow) };
}

function dimensionlessNumbers(scales: FlowScales): Record<string, Quantity> {
  const named = (symbol: string, { value, meaning }: Scale): string =>
    `${symbol} = ${formatNumber(value)} is ${meaning}`;
  const flowScales = `${named("U", scales.velocity)} and ${named("L", scales.length)}`;
  const reynolds = {
    value: scales.reynolds,
    title: "Reynolds number",
    symbol: "Re",
    definition: `ρ U L / η, where ${named("η", scales.viscosity)}, ${flowScales}.`,
  };
  const weissenberg = {
    value: scales.weissenberg,
    title: "Weissenberg number",
    symbol: "Wi",
    definition: `λ U / L, where ${named("λ", scales.relaxationTime)}, ${flowScales}.`,
  };
  return { reynolds, weissenberg };
}

/** The result of the flow study, from what any method found. */
export function describeFlow(problem: FlowProblem, outcome: FlowOutcome): Result {
  const { state, unknowns, warnings = [], quantities = {}, tables = {}, ...rest } = outcome;
  const { reynolds, weissenberg } = dimensionlessNumbers(problem.scales);
  const { fluid } = problem.input;
  const common = {
    reynolds,
    ...(("relaxationTime" in fluid || "modes" in fluid) && { weissenberg }),
    ...quantities,
    unknowns: { value: unknowns, title: "Unknowns", definition: "The size of the discrete problem.", numerical: true },
  };
  if (!state) return { ...rest, warnings, quantities: common, tables };

  const flow = new FlowFields(problem, state);
  const physical = physicalQuantities(flow);
  const cells = { value: cellCount(state.mesh), title: "Cells", definition: "In the mesh.", numerical: true };
  return {
    ...rest,
    warnings: [...warnings, ...flowWarnings(flow, physical)],
    quantities: { ...physical, ...common, cells, ...physical },
    tables: { separations: separationTable(separationsOf(flow)), ...tables },
    mesh: state.mesh,
    fields: flow.all(),
  };
}
