import type { FlowProblem } from "../problem/problem";
import { numbersOf, viscosityAt, type Scale } from "../problem/scales";
import { throatOf, type Throat } from "../problem/throat";
import type { Quantity } from "../result";
import { constitution, meanRelaxationTime, type Constitution } from "../rheology/constitution";
import { inText } from "../units";

/** Re and Wi of a fluid on a length and a velocity, each with the scales that it uses. */
function numbersOn({ length, velocity }: Throat, fluid: Constitution, { scales, input }: FlowProblem): Quantity[] {
  const named = (symbol: string, { value, meaning }: Scale, unit: string): string =>
    `${symbol} = ${inText(value, unit, input.units)} is ${meaning}`;
  const shared = `${named("U", velocity, "m/s")} and ${named("L", length, "m")}`;
  const { reynolds, weissenberg } = numbersOf(fluid, scales.still ? 0 : velocity.value, length.value);
  const viscosity = { ...scales.viscosity, value: viscosityAt(fluid, (velocity.value || 1) / length.value) };
  const time = { ...scales.relaxationTime, value: meanRelaxationTime(fluid) };
  return [
    {
      value: reynolds,
      title: "Reynolds number",
      symbol: "Re",
      definition: `ρ U L / η, where ${named("η", viscosity, "Pa·s")}, ${shared}.`,
    },
    {
      value: weissenberg,
      title: "Weissenberg number",
      symbol: "Wi",
      definition: `λ U / L, where ${named("λ", time, "s")}, ${shared}.`,
    },
  ];
}

const ofThroat = (number: Quantity): Quantity => ({
  ...number,
  title: `Throat ${number.title}`,
  symbol: `${number.symbol}_t`,
});

/**
 * The throat's numbers, then those on the scales of the case.
 * @param reached the fluid that was solved for, if that is not the case's own.
 * @param flowRate as measured, for a flow that pressure drives.
 */
export function dimensionlessNumbers(
  problem: FlowProblem,
  reached?: Constitution,
  flowRate?: number,
): Record<string, Quantity> {
  const { input, scales, span } = problem;
  const fluid = reached ?? constitution(input.fluid);
  const throat = throatOf(problem, flowRate === undefined ? undefined : Math.abs(flowRate) / span.depth);
  const [throatReynolds, throatWeissenberg] = numbersOn(throat, fluid, problem).map(ofThroat);
  const [reynolds, weissenberg] = numbersOn(scales, fluid, problem);
  const hasMemory = "relaxationTime" in input.fluid || "modes" in input.fluid;
  return hasMemory ? { throatReynolds, throatWeissenberg, reynolds, weissenberg } : { throatReynolds, reynolds };
}
