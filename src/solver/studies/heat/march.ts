import { InputError } from "../../errors";
import { finiteEvaluatorOf, requireCoverage } from "../../numerics/function-field";
import { polyline } from "../../numerics/interpolation";
import { evenlySpaced, extremes, largestMagnitude } from "../../numerics/sequences";
import type { RunContext } from "../../study";
import { brief, marchReporter } from "../../reporting";
import { IN_SPACE, IN_TIME, MAXIMUM_NODE_UPDATES, MAXIMUM_STEPS, type HeatCase } from "./schema";
import { thetaStepper, type ThetaMethod } from "./theta-method";

/** A march has diverged once it exceeds its initial and boundary values this many times. */
export const DIVERGENCE = 1000;
/** An unstable march goes on this far, so that its growth can be plotted. */
const OVERFLOW = 1e100;
const KEPT_LEVELS = 120;

export interface Level {
  time: number;
  temperature: Float64Array;
}

export interface March {
  method: ThetaMethod;
  timeStep: number;
  x: Float64Array;
  /** Some of the time levels, with the first and the last. */
  levels: Level[];
  /** At the probe, on every level. */
  history: { time: number[]; temperature: number[] };
  minimum: number;
  maximum: number;
  /** The largest initial or boundary magnitude, which the true solution never exceeds. */
  bound: number;
}

function countSteps({ endTime, timeStep, cells }: HeatCase): number {
  const steps = Math.max(1, Math.ceil(endTime / timeStep - 1e-9));
  const limit = Math.min(MAXIMUM_STEPS, Math.floor(MAXIMUM_NODE_UPDATES / cells));
  if (steps <= limit) return steps;
  const advice = `Take a step of about ${brief(endTime / limit, 2)} or more, or an earlier end.`;
  throw new InputError(
    `makes ${brief(steps)} steps, and the limit on ${cells} cells is ${limit}. ${advice}`,
    "timeStep",
  );
}

export function march(input: HeatCase, context: RunContext): March {
  const { length, cells, endTime, theta, probe = length / 2 } = input;
  if (probe > length) throw new InputError(`must lie on the rod, between 0 and ${length}.`, "probe");
  requireCoverage(input.initial, 0, length, "initial");
  const initial = finiteEvaluatorOf(input.initial, IN_SPACE, "initial");
  const [left, right] = (["left", "right"] as const).map((end) => {
    requireCoverage(input[end], 0, endTime, end);
    return finiteEvaluatorOf(input[end], IN_TIME, end);
  });

  const steps = countSteps(input);
  const timeStep = endTime / steps;
  const method = { theta, diffusionNumber: (2 * input.diffusivity * timeStep) / (length / cells) ** 2 };
  if (!(method.diffusionNumber < OVERFLOW))
    throw new InputError("is too large for this diffusivity and cell size: 2 k Δt/h² overflows.", "timeStep");
  const advance = thetaStepper(method, cells);
  const x = evenlySpaced(0, length, cells);
  const temperature = x.map((at, i) => (i === 0 ? left(0) : i === cells ? right(0) : initial(at)));
  const temperatureAt = polyline(x, temperature);
  // An odd stride keeps levels of both parities, so that ringing stays visible.
  const stride = Math.ceil(steps / KEPT_LEVELS) | 1;
  const report = marchReporter(context, "t");

  const [levels, history]: [Level[], March["history"]] = [[], { time: [], temperature: [] }];
  let [minimum, maximum, bound] = [Infinity, -Infinity, largestMagnitude(temperature)];
  for (const [step, time] of evenlySpaced(0, endTime, steps).entries()) {
    if (step > 0) advance(temperature, left(time), right(time));
    const range = extremes(temperature);
    [minimum, maximum] = [Math.min(minimum, range.minimum), Math.max(maximum, range.maximum)];
    bound = Math.max(bound, Math.abs(temperature[0]), Math.abs(temperature[cells]));
    history.time.push(time);
    history.temperature.push(temperatureAt(probe));
    const last = step === steps || Math.max(maximum, -minimum) > Math.max(OVERFLOW, DIVERGENCE * bound);
    if (last || step % stride === 0) levels.push({ time, temperature: temperature.slice() });
    report(time, step / steps);
    if (last) break;
  }
  return { method, timeStep, x, levels, history, minimum, maximum, bound };
}
