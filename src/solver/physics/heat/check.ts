import { InputError } from "../../errors";
import { conditionsIn, type FlowProblem } from "../../problem/problem";
import { logShiftFactor } from "../../rheology/shift";
import { inText } from "../../units";
import { heldTemperature } from "./boundary";
import { bringsReference } from "./terms";

export function checkHeat(problem: FlowProblem): void {
  const {
    input,
    scales: { heat: heatDrive },
    boundaries,
    condition,
    fluid,
  } = problem;
  const { thermal } = input;
  if (!thermal || !heatDrive) {
    const warm = [...boundaries.keys()].find((name) => condition(name).heat);
    if (warm) throw new InputError('has a thermal condition, but the case has no "thermal".', `boundaries.${warm}`);
    return;
  }

  const logFactor = thermal.shift && logShiftFactor(thermal.shift, thermal.referenceTemperature);
  for (const temperature of [heatDrive.coldest, heatDrive.hottest])
    if (logFactor && !(Math.abs(logFactor(temperature)) < 50))
      throw new InputError(
        `gives no usable viscosity at ${inText(temperature, "K", input.units)}. Check its numbers, and that temperatures are on one scale, which for Arrhenius is absolute.`,
        "thermal.shift",
      );

  const hasInertia = fluid.density > 0;
  const isAnchored = conditionsIn(problem).some(
    (own) => heldTemperature(own, thermal) || own.heat?.transfer?.coefficient || (hasInertia && bringsReference(own)),
  );
  if (boundaries.size > 0 && !isAnchored && !(input.time && hasInertia))
    throw new InputError(
      "nothing sets the level of the temperature. Give a boundary a temperature or a heatTransfer.",
      "thermal",
    );
}
