import { boundingBox } from "../../geometry/box";
import { extentOf } from "../../geometry/shape";
import { clamp } from "../../geometry/vector";
import type { FlowProblem } from "../../problem/problem";
import { throatOf } from "../../problem/throat";
import type { BaseFlow } from "./base-flow";
import { paritiesOf, type Parity } from "./mirrors";
import { magnitude, NEUTRAL, SETTLED, type Mode } from "./mode";
import { SUGGESTIVE, Survey, type Blindness } from "./survey";

/**
 * What is wanted of a flow's modes. For the "sign", any that grows will do, and the rate of one that decays need not be
 * exact. For "all" that can be had, no survey ends early.
 */
export type Aim = "sign" | "leader" | "all";

/** A survey's shift, the angular frequency up to which it must rule modes out, and the limits of its steps. */
interface Plan {
  shift: number;
  top: number;
  steps: readonly [least: number, most: number];
  /** How many modes must be known by its end. */
  leastModes: number;
}

/** A small shift sees the slow modes, and a large one those that oscillate. Both are in units of the flow's rate. */
const NEAR = { shift: 0.05, top: 0.5, steps: [24, 50], leastModes: 1 } as const;
const WIDE = { shifts: [1.5, 3.5], top: 8, steps: [30, 120], leastModes: 5 } as const;
/** One wide survey serves rates within this factor. */
const REACH = 5;
const MOST_FURTHER_SURVEYS = 3;
/** Modes are ruled out at frequencies from this one up, each so many times the last. */
const BAND = { from: 0.01, ratio: 1.15 };
/**
 * A mode is ruled out where the noise would have to hold less of it than this, which for one that oscillates has a chance
 * of the square. More is asked if it would change the verdict than if it would only lead.
 */
const FAINTEST = { verdict: 0.03, lead: 0.1 };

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

function bandUpTo(top: number): number[] {
  const count = Math.ceil(Math.log(top / BAND.from) / Math.log(BAND.ratio));
  return Array.from({ length: count + 1 }, (_, k) => top / BAND.ratio ** (count - k));
}

const isSettled = ({ residual }: Mode): boolean => residual < SETTLED;
const leadingGrowth = (modes: readonly Mode[]): number => Math.max(...modes.filter(isSettled).map(({ z }) => z.re));

/** The surveys of one parity. */
class Search {
  readonly modes: Mode[] = [];
  private readonly made: Blindness[] = [];

  constructor(
    private readonly flow: BaseFlow,
    private readonly parity: Parity,
  ) {}

  near(rate: number): Plan {
    return { ...NEAR, shift: NEAR.shift * rate, top: NEAR.top * rate };
  }

  /** A shift serves best the frequencies about it, so it lies amid those that are left. */
  wide(rate: number): Plan {
    const top = WIDE.top * rate;
    const [least, most] = WIDE.shifts.map((shift) => shift * rate);
    return { ...WIDE, shift: clamp(1.25 * Math.sqrt(this.clearedTo(top) * top), least, most), top };
  }

  /**
   * Goes on until no mode could be hidden that would change the verdict, or whose growth rate is above half that of the
   * leading one. False if it failed.
   * @param known the modes of all parities so far.
   */
  survey({ shift, top, steps: [least, most], leastModes }: Plan, known: readonly Mode[], aim: Aim): boolean {
    const survey = Survey.of(this.flow, this.parity, shift, most)?.extend(aim === "all" ? most : least);
    if (!survey?.steps) return false;
    const [band, cleared] = [bandUpTo(top), this.clearedTo(top)];
    this.made.push(survey.blindness);
    const isNews = (mode: Mode): boolean => isSettled(mode) || magnitude(mode.z) >= cleared;
    const canHide = (growth: number, faintest: number): boolean => this.hidden(band, growth, faintest).length > 0;
    const mayChangeVerdict = (): boolean => leadingGrowth(known) < NEUTRAL && canHide(0, FAINTEST.verdict);
    const isComplete = (): boolean => {
      // What is known already is asked first, since Ritz values take longer.
      if (mayChangeVerdict() || canHide(Math.max(0, leadingGrowth(known) / 2), FAINTEST.lead)) return false;
      const values = survey.values().filter(isNews);
      const settled = [...known, ...values].filter(isSettled);
      const growth = leadingGrowth(settled);
      const mayLead = ({ z, residual }: Mode): boolean =>
        residual <= SUGGESTIVE ? z.re > growth : z.re > Math.max(0, growth) && z.im < top;
      return (
        settled.length >= (aim === "sign" ? 1 : leastModes) &&
        values.filter(mayLead).every(isSettled) &&
        !canHide(growth / 2, FAINTEST.lead)
      );
    };
    while (survey.canExtend && !isComplete()) survey.extend(Math.round(survey.steps / 14));
    this.modes.push(...survey.modes().filter(isNews));
    return true;
  }

  /** The frequency up to which no mode that grows can be hidden from the surveys so far. */
  private clearedTo(top: number): number {
    const band = bandUpTo(top);
    const [first] = this.hidden(band, 0, FAINTEST.verdict);
    return first === undefined ? top : (band[band.indexOf(first) - 1] ?? 0);
  }

  /** The frequencies at which a mode with this growth rate could be hidden from all of them. */
  private hidden(band: readonly number[], growth: number, faintest: number): readonly number[] {
    return this.made.reduce((left, blindness) => {
      const shares = blindness(left.map((im) => ({ re: growth, im })));
      return left.filter((_, k) => !(shares[k] < faintest));
    }, band);
  }
}

/**
 * What the surveys of every parity find, with repeats. Nothing at all if one of them failed, or if they found none of
 * the modes that there must be.
 * @param known modes of this flow that have been found in other ways.
 */
export function surveyedModes(flow: BaseFlow, known: readonly Mode[], aim: Aim): Mode[] | undefined {
  const rates = ratesOf(flow);
  // Flows mostly lose their symmetry first.
  const parities = paritiesOf(flow.lines).toReversed();
  const searches = parities.filter((parity) => flow.hasMass(parity)).map((parity) => new Search(flow, parity));
  const found = (): Mode[] => [...known, ...searches.flatMap(({ modes }) => modes)];
  const turns = [
    ...searches.map((search) => ({ search, plan: () => search.near(rates[0]) })),
    ...searches.flatMap((search) => rates.map((rate) => ({ search, plan: () => search.wide(rate) }))),
  ];
  for (const { search, plan } of turns) {
    if (!search.survey(plan(), found(), aim)) return undefined;
    if (aim === "sign" && found().some(({ z, doubt, residual }) => z.re > doubt && residual < SETTLED)) break;
  }
  return searches.length > 0 && found().length === 0 ? undefined : found();
}
