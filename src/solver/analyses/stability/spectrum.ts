import type { BaseFlow } from "./base-flow";
import { byGrowth, magnitude, polish, separation, SETTLED, type Mode } from "./mode";
import { surveyedModes, type Aim } from "./search";

/** Each mirror line doubles the work. */
export const MOST_LINES = 4;
/** How many values are polished for the sake of the rate, and how many while one of them may be growing. */
const POLISHES = { decaying: 3, growing: 10 };

/** Of values that may be one eigenvalue, the surest. Those of a survey are also off by the rounding of its factors. */
function distinct(modes: readonly Mode[]): Mode[] {
  const margin = ({ doubt, z, isPolished }: Mode): number => doubt + (isPolished ? 1e-5 : 1e-3) * (magnitude(z) + 0.1);
  const kept: Mode[] = [];
  for (const mode of modes.toSorted((a, b) => margin(a) - margin(b))) {
    const isTwin = (other: Mode): boolean =>
      other.parity.join() === mode.parity.join() &&
      separation(other.z, mode.z) < margin(mode) &&
      // A value that may be growing is not to be mistaken for a neighbour that decays.
      (mode.z.re < 0 || other.z.re > 0 || mode.residual < SETTLED);
    if (!kept.some(isTwin)) kept.push(mode);
  }
  return kept.sort(byGrowth);
}

/** Behind a leader that decays there may be a value that is too doubtful to be sure that it does. */
function withSignsSettled(flow: BaseFlow, modes: Mode[]): Mode[] {
  const mayGrow = ({ z, doubt, residual, isPolished }: Mode): boolean =>
    !isPolished && residual < SETTLED && z.re + 2 * doubt > 0;
  if (!(modes[0]?.z.re < 0)) return modes;
  const doubtful = modes.filter(mayGrow).slice(0, POLISHES.decaying);
  return distinct(modes.map((mode) => (doubtful.includes(mode) && polish(flow, mode)) || mode));
}

interface Search {
  /** A polished mode of this flow. */
  known?: Mode;
  aim?: Aim;
}

/**
 * The modes of a flow on its own mesh, by falling growth rate. The first is polished, and is unsettled only if that
 * failed. None at all if a survey did.
 */
export function leastStableModes(flow: BaseFlow, { known, aim = "leader" }: Search = {}): Mode[] | undefined {
  if (flow.lines.length > MOST_LINES) return undefined;
  const surveyed = surveyedModes(flow, known ? [known] : [], aim);
  if (!surveyed) return undefined;
  let modes = distinct(surveyed);

  const isFinal = ({ isPolished, residual }: Mode): boolean => Boolean(isPolished) && residual < SETTLED;
  for (let count = 0; modes.length > 0 && !isFinal(modes[0]) && count < POLISHES.growing; count++) {
    if (aim === "sign" && modes.every(({ z, doubt }) => z.re + doubt < 0)) break;
    if (count >= POLISHES.decaying && modes[0].z.re < 0) {
      const sure = modes.filter(({ residual }) => residual < SETTLED);
      if (sure.length > 0) modes = sure;
      if (isFinal(modes[0]) || sure.length === 0) break;
    }
    const better = polish(flow, modes[0]);
    if (!better) break;
    modes = distinct([better, ...modes.slice(1)]);
  }
  // A value that seemed to grow has excused the surveys from ruling out all others that might.
  const seemedToGrow = surveyed.some(({ z, residual }) => z.re > 0 && residual < SETTLED);
  if (seemedToGrow && modes[0].z.re < 0 && aim !== "all") return leastStableModes(flow, { known, aim: "all" });
  return withSignsSettled(flow, modes).filter(({ residual }, k) => k === 0 || residual < SETTLED);
}
