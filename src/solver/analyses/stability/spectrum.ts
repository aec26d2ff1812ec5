import { boundingBox } from "../../geometry/box";
import { extentOf } from "../../geometry/shape";
import { clamp } from "../../geometry/vector";
import type { FlowProblem } from "../../problem/problem";
import { throatOf } from "../../problem/throat";
import type { BaseFlow } from "./base-flow";
import { paritiesOf, type Parity } from "./mirrors";
import { arnoldiFrom, byGrowth, magnitude, modeOf, polish, separation, SETTLED, shapeOf, type Mode } from "./mode";

/** A small shift sees the slow modes, and a large one those that oscillate. Shifts are in units of the flow's rate. */
const NEAR = { shift: 0.05, steps: 30 };
const WIDE = { shift: 2, steps: 120 };
/** One wide survey serves rates within this factor. */
const REACH = 5;
const MOST_FURTHER_SURVEYS = 3;
/** A Ritz value with a larger residual says nothing. */
const SUGGESTIVE = 0.1;
/** The singular M gives T a zero eigenvalue, which rounding scatters up to this part of the largest. */
const SCATTER = 1e-3;
const SHAPES_KEPT = 3;
/** Each mirror line doubles the work. */
export const MOST_LINES = 4;
/** How many values are polished for the sake of the rate, and how many while one of them may be growing. */
const POLISHES = { decaying: 3, growing: 10 };

/** U/L, or 1/λ if that is a little faster. Modes that relax much faster still are far from growing. */
export const rateOf = ({ scales }: FlowProblem): number =>
  scales.weissenberg ? clamp(1 / scales.weissenberg, 1, 3) : 1;

/** Rates from the flow's own up to that of its throat or its smallest body, which may shed vortices much faster. */
function ratesOf({ problem, equations }: BaseFlow): number[] {
  const { units } = problem;
  const throat = throatOf(problem);
  const radii = equations.patches
    .filter(({ condition, neighbours }) => condition.isSolid && neighbours.every(({ isMirror }) => isMirror))
    .map(({ nodes }) => extentOf(boundingBox(nodes.flatMap(({ x, y }) => [x, y]))) / 2);
  const fastest = throat.velocity.value / Math.min(throat.length.value, ...radii) / units.rate;
  const rate = rateOf(problem);
  const count = clamp(Math.floor(Math.log(fastest / rate) / Math.log(REACH)) || 0, 0, MOST_FURTHER_SURVEYS);
  return Array.from({ length: count + 1 }, (_, k) => rate * (k ? (fastest / rate) ** (k / count) : 1));
}

function survey(
  flow: BaseFlow,
  parity: Parity,
  rate: number,
  { shift: share, steps }: typeof NEAR,
): Mode[] | undefined {
  const shift = { re: share * rate, im: 0 };
  const operator = flow.pencil(parity).inverse(shift, "survey");
  const pairs = operator && arnoldiFrom(operator).extendTo(steps).ritzPairs();
  if (!pairs?.length) return undefined;
  const least = SCATTER * Math.max(...pairs.map(({ value }) => magnitude(value)));
  return pairs
    .filter(({ value, residual }) => residual <= SUGGESTIVE && magnitude(value) > least)
    .map((pair) => ({ pair, mode: modeOf(pair, shift, parity) }))
    .sort((a, b) => byGrowth(a.mode, b.mode))
    .map(({ pair, mode }, k) => (k < SHAPES_KEPT ? { ...mode, shape: shapeOf(flow, pair.vector()) } : mode));
}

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

interface Search {
  /** A polished mode of this flow. */
  known?: Mode;
  /** Only the sign is wanted: any mode that grows will do, and the rate of one that decays need not be exact. */
  isForSign?: boolean;
}

/**
 * The modes of a flow on its own mesh, by falling growth rate. The first is polished, and is unsettled only if that
 * failed. None at all if a survey did.
 */
export function leastStableModes(flow: BaseFlow, { known, isForSign }: Search = {}): Mode[] | undefined {
  if (flow.lines.length > MOST_LINES) return undefined;
  const rates = ratesOf(flow);
  const surveys: (Mode[] | undefined)[] = [];
  // Flows mostly lose their symmetry first.
  for (const parity of paritiesOf(flow.lines).toReversed()) {
    if (!flow.pencil(parity).hasMass) continue;
    surveys.push(survey(flow, parity, rates[0], NEAR), ...rates.map((rate) => survey(flow, parity, rate, WIDE)));
    if (isForSign && surveys.flat().some((mode) => mode && mode.z.re > mode.doubt && mode.residual < SETTLED)) break;
  }
  if (surveys.includes(undefined)) return undefined;
  let modes = distinct([known, ...surveys].flatMap((found) => found ?? []));
  if (surveys.length > 0 && modes.length === 0) return undefined;

  const isFinal = ({ isPolished, residual }: Mode): boolean => Boolean(isPolished) && residual < SETTLED;
  for (let count = 0; modes.length > 0 && !isFinal(modes[0]) && count < POLISHES.growing; count++) {
    if (isForSign && modes.every(({ z, doubt }) => z.re + doubt < 0)) break;
    if (count >= POLISHES.decaying && modes[0].z.re < 0) {
      const sure = modes.filter(({ residual }) => residual < SETTLED);
      if (sure.length > 0) modes = sure;
      if (isFinal(modes[0]) || sure.length === 0) break;
    }
    const better = polish(flow, modes[0]);
    if (!better) break;
    modes = distinct([better, ...modes.slice(1)]);
  }
  return modes.filter(({ residual }, k) => k === 0 || residual < SETTLED);
}
