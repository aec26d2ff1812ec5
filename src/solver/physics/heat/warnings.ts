import { conditionsIn, type FlowProblem } from "../../problem/problem";
import { nodePoint } from "../../mesh/mesh";
import type { FlowState } from "../../solution/state";
import { inText } from "../../units";

/** Of the range of temperature: how far it may pass a bound that the exact one keeps. */
const OVERSHOOT = 0.02;

/** With no flux given, no fluid is colder than the boundaries, and with no heating none is hotter. */
function overshoot(
  { scales: { heat: heatDrive }, input }: FlowProblem,
  { fields: { temperature }, mesh }: FlowState,
): string | undefined {
  if (!heatDrive || !temperature || heatDrive.flux > 0) return undefined;
  const { coldest, hottest } = heatDrive;
  const excess = temperature.map((T) => Math.max(coldest - T, input.thermal?.viscousHeating ? 0 : T - hottest));
  const worst = excess.reduce((top, value, node) => (value > excess[top] ? node : top), 0);
  const range = temperature.reduce((a, b) => Math.max(a, b), hottest) - coldest;
  if (!(excess[worst] > OVERSHOOT * range + 1e-9 * Math.abs(hottest))) return undefined;
  const place = nodePoint(mesh, worst).map((value) => inText(Number(value.toPrecision(3)), "m", input.units));
  const by = inText(Number(excess[worst].toPrecision(2)), "ΔK", input.units);
  return `The mesh does not resolve a layer of temperature: near (${place.join(", ")}) it passes what is possible by ${by}. Extremes of temperature are that far off; lower mesh.wallSize, or use the fine mesh.`;
}

export function heatWarnings(problem: FlowProblem, state: FlowState): string[] {
  const carriesNoHeat = problem.fluid.density === 0 && conditionsIn(problem).some(({ passesFluid }) => passesFluid);
  return [
    carriesNoHeat &&
      "With a density of 0 the flow carries no heat. Give the fluid its true density; that costs nothing.",
    overshoot(problem, state),
  ].filter((warning) => typeof warning === "string");
}
