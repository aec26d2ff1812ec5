import { clamp } from "../../geometry/vector";
import { MAXIMUM_TIME_STEPS } from "../../problem/case";
import { HIGHEST_ORDER, type Attempt, type Stepper } from "./stepper";

/** The highest order that is stable at any step. Those above it are used while the errors say that they pay. */
const SAFE_ORDER = 2;
/** Error control starts with this part of the whole time, and takes no step longer than the second. */
const FIRST_STEP = 1e-4;
const LONGEST_STEP = 1 / 50;
/** A step this much shorter than the first has met a jump in the boundary values, or else cannot be taken at all. */
const SHORTEST_STEP = 1e-3;
/** A smaller gain is passed over, since a new step needs new factors. */
const LEAST_GROWTH = 1.2;
/** A higher order must allow a step so much longer. */
const GAIN_PER_ORDER = 1.06;

/** The next time on the way to a target, which is not left with a sliver. */
const towards = (target: number, now: number, step: number): number =>
  target - now < 1.001 * step ? target : now + Math.min(step, (target - now) / 2);

/** Yields at each multiple of a step. It is split at the start, where the order is 1, and where Newton's method fails. */
export function* marchEvenly(stepper: Stepper, end: number, given: number): Generator<Attempt> {
  const first = Math.min(given, end) / 8;
  for (
    let [step, recorded, tries] = [first, 0, 0];
    stepper.latest.time < end && tries < 2 * MAXIMUM_TIME_STEPS;
    tries++
  ) {
    const now = stepper.latest.time;
    const next = Number(((recorded + 1) * given).toPrecision(14));
    const target = next > end * (1 - 1e-9) ? end : next;
    const time = towards(target, now, step);
    const attempt = stepper.attempt(time, SAFE_ORDER);
    if (!attempt && time - now < SHORTEST_STEP * first) return;
    step = attempt ? Math.min(given, 2 * (time - now), time) : (time - now) / 2;
    if (attempt) stepper.accept(attempt);
    if (!attempt || time !== target) continue;
    recorded++;
    yield attempt;
  }
}

/** Yields at each step, with the length and order of the steps chosen so that each has about the given error. */
export function* marchWithin(stepper: Stepper, end: number, tolerance: number): Generator<Attempt> {
  const first = FIRST_STEP * end;
  const growth = (error: number, order: number): number => 0.85 * (tolerance / error) ** (1 / (order + 1));
  /** `held` counts the steps since the last change. Formulas of high order are unstable if steps keep growing. */
  let [step, order, held, refusals] = [first, SAFE_ORDER, 0, 0];

  function reconsider(error: number): void {
    const options = [order - 1, order, order + 1]
      .filter((other) => other >= SAFE_ORDER && other <= HIGHEST_ORDER)
      .map((other) => ({
        order: other,
        factor: growth(other === order ? error : (stepper.errorAt(other) ?? Infinity), other),
      }));
    const merit = (option: (typeof options)[0]): number => option.factor / GAIN_PER_ORDER ** option.order;
    const best = options.reduce((a, b) => (merit(b) > merit(a) ? b : a));
    const isWorthIt = best.factor > LEAST_GROWTH || best.factor < 0.85;
    [order, held] = [best.order, 0];
    if (isWorthIt) step = Math.min(LONGEST_STEP * end, step * clamp(best.factor, 0.5, 2));
  }

  for (let tries = 0; stepper.latest.time < end && tries < 2 * MAXIMUM_TIME_STEPS; tries++) {
    const now = stepper.latest.time;
    const time = towards(end, now, step);
    const attempt = stepper.attempt(time, order);
    const error = attempt?.error;
    const isShortest = time - now < SHORTEST_STEP * first;
    const isRough = error !== undefined && error > 2 * tolerance;
    if (!attempt && isShortest) return;
    if (!attempt || (isRough && !isShortest)) {
      [step, held] = [(time - now) * (isRough ? Math.max(0.2, growth(error, order)) : 0.5), 0];
      if (++refusals > 1) order = SAFE_ORDER;
      continue;
    }
    stepper.accept(attempt, { afterJump: isRough });
    refusals = 0;
    if (isRough) order = SAFE_ORDER;
    else if (error !== undefined && (++held > (order > SAFE_ORDER ? order : 0) || error > tolerance)) reconsider(error);
    yield attempt;
  }
}
