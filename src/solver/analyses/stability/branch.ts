import { addScaled } from "../../fem/newton";
import { FINAL_TOLERANCE } from "../steady/continuation";
import type { BaseFlow } from "./base-flow";

/** Amplitudes are of a mode whose largest velocity is U. */
const FIRST_STEP = 0.05;
const LONGEST_STEP = 0.15;
const SHORTEST_STEP = 0.003;
const LARGEST_AMPLITUDE = 4;
const TOLERANCE = 0.01;
const MOST_CORRECTIONS = 10;

/** A state that is held at an amplitude by a force along the mode. */
interface Held {
  amplitude: number;
  force: number;
  state: Float64Array;
}

const dot = (a: Float64Array, b: Float64Array): number => a.reduce((sum, value, k) => sum + value * b[k], 0);

const blend = (a: Float64Array, b: Float64Array, share: number): Float64Array =>
  a.map((value, k) => value + share * (b[k] - value));

/**
 * The steady state to which a growing mode f leads. Newton's method from x₀ + a f falls back to x₀, so the amplitude is
 * held by a force: R(x) + m M f = 0 with (M f)·(x − x₀) = a (M f)·f. The amplitude rises until no force m is needed.
 */
export function branchAlong(flow: BaseFlow, mode: Float64Array, growth: number): Float64Array | undefined {
  const { equations, state: base } = flow;
  const load = flow.timesMass(mode);
  const [origin, unit] = [dot(load, base), dot(load, mode)];
  const [correction, response] = [0, 1].map(() => new Float64Array(base.length));

  /** With J d = R and J r = M f, the step is −d − m r, for the m that meets the amplitude. */
  function held(amplitude: number, state: Float64Array): Held | undefined {
    equations.moveTo(equations.stage, state);
    for (let count = 0, size = Infinity, isFresh = true; count < MOST_CORRECTIONS; count++) {
      if (!isFresh) equations.chordCorrection(state, correction);
      else if (equations.newtonCorrection(state, correction)) equations.substitute(load, response);
      else break;
      const force = (dot(load, state) - dot(load, correction) - origin - amplitude * unit) / dot(load, response);
      const next = equations.norm(addScaled(correction, correction, force, response));
      if (isFresh || next < size) addScaled(state, state, -1, correction);
      if (next < TOLERANCE) return { amplitude, force, state };
      // Factors are kept while the corrections fall quickly.
      [isFresh, size] = [!isFresh && next > size / 2, next];
    }
    return undefined;
  }

  let last: Held = { amplitude: 0, force: 0, state: base };
  let slope = mode;
  for (let step = FIRST_STEP; step > SHORTEST_STEP && last.amplitude < LARGEST_AMPLITUDE;) {
    const next = held(last.amplitude + step, addScaled(base.slice(), last.state, step, slope));
    if (next && next.force < 0) {
      // Near a pitchfork m / a is linear in a², and starts from the growth rate.
      const [before, after] = [last.amplitude ? last.force / last.amplitude : growth, next.force / next.amplitude];
      const square = last.amplitude ** 2 + (before / (before - after)) * (next.amplitude ** 2 - last.amplitude ** 2);
      const state = blend(last.state, next.state, (Math.sqrt(square) - last.amplitude) / step);
      held(Math.sqrt(square), state);
      const { converged } = equations.solve(state, { tolerance: FINAL_TOLERANCE });
      if (converged && (dot(load, state) - origin) / unit > Math.sqrt(square) / 3) return state;
    }
    if (!next || next.force < 0) {
      step /= 3;
      continue;
    }
    slope = next.state.map((value, k) => (value - last.state[k]) / step);
    [last, step] = [next, Math.min(2 * step, LONGEST_STEP)];
  }
  return undefined;
}
