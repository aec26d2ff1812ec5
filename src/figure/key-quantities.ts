import type { Quantity } from "../solver/result";
import type { Case } from "../solver/study";

/** What a flow is usually solved for. A die is judged by its pressure, and a benchmark without units, swept over its fluid, by its vortex. */
const OF_A_DIE = ["swellRatio", "reattachmentLength", "pressureDrop", "flowRate"];
const OF_A_BENCHMARK = ["swellRatio", "reattachmentLength", "vortexLength", "pressureDrop"];
const ESTIMATE = /(Extrapolated|Error|Order)$/;

/** Whether a quantity is part of the estimate of another's error. */
export const isEstimate = (name: string, quantities: Record<string, Quantity>): boolean =>
  ESTIMATE.test(name) && Object.hasOwn(quantities, name.replace(ESTIMATE, "Extrapolated"));

/** The names of the quantities that describe the flow: the user's measures first, and then those that matter most. */
export function keyQuantities(
  input: Pick<Case, "units" | "sweep"> & { measure?: object },
  quantities: Record<string, Quantity>,
): string[] {
  const isDie = input.units === "si" || input.sweep?.parameter.startsWith("fluid.") === false;
  const physical = Object.keys(quantities).filter(
    (name) => !quantities[name].numerical && !isEstimate(name, quantities),
  );
  const first = ["criticalValue", ...Object.keys(input.measure ?? {}), ...(isDie ? OF_A_DIE : OF_A_BENCHMARK)];
  return [...new Set([...first.filter((name) => physical.includes(name)), ...physical])];
}
