import { cellCount } from "../mesh/mesh";
import type { Quantity, Result } from "../result";
import type { FlowProblem } from "../problem/problem";
import { frequencies } from "./frequencies";
import { jetQuantities, surfaceTables } from "./jets";
import { dimensionlessNumbers } from "./numbers";
import type { FlowOutcome } from "./outcome";
import { FlowFields } from "../solution/fields";
import { measuredQuantities } from "../measures";
import { separationsOf, separationTable } from "../solution/separations";
import { throughFlowQuantities } from "./through-flow";
import { templateQuantities } from "./vortices";
import { flowWarnings } from "./warnings";

function ownQuantities(flow: FlowFields): Record<string, Quantity> {
  const through = throughFlowQuantities(flow);
  return { ...jetQuantities(flow, through), ...templateQuantities(flow, through), ...through };
}

/** Those that a formula may use beside the case's measures and parameters. */
export const builtInQuantities = (flow: FlowFields, own = ownQuantities(flow)): Record<string, Quantity> => ({
  ...own,
  ...dimensionlessNumbers(flow.problem, undefined, own.flowRate?.value),
});

/** The quantities that describe the flow itself, the most telling first. */
export function physicalQuantities(flow: FlowFields): Record<string, Quantity> {
  const own = ownQuantities(flow);
  return { ...own, ...measuredQuantities(flow, () => builtInQuantities(flow, own)) };
}

/** The result of the flow study, from what any method found. */
export function describeFlow(asked: FlowProblem, outcome: FlowOutcome, { numbersOnly = false } = {}): Result {
  const { state, unknowns, fluid = asked.fluid, warnings = [], quantities = {}, tables = {}, ...rest } = outcome;
  // Where continuation fell short, every number is that of the fluid that it reached.
  const problem = { ...asked, fluid };
  const flow = state && new FlowFields(problem, state);
  const physical = flow ? { ...physicalQuantities(flow), ...frequencies(problem.input, tables.history) } : {};
  const common = {
    ...dimensionlessNumbers(problem, outcome.fluid, physical.flowRate?.value),
    ...quantities,
    unknowns: { value: unknowns, title: "Unknowns", definition: "The size of the discrete problem.", numerical: true },
  };
  if (!flow) return { ...rest, warnings, quantities: common, tables };

  const cells = { value: cellCount(flow.mesh), title: "Cells", definition: "In the mesh.", numerical: true };
  return {
    ...rest,
    warnings: [...warnings, ...(flow.state.warnings?.() ?? []), ...flowWarnings(flow, physical)],
    quantities: { ...physical, ...common, cells, ...physical },
    tables: { separations: separationTable(separationsOf(flow)), ...surfaceTables(flow), ...tables },
    mesh: flow.mesh,
    fields: flow.all({ deriving: !numbersOnly }),
  };
}
