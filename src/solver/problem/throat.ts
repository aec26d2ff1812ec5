import { dot } from "../geometry/vector";
import { runsOf } from "../numerics/runs";
import { constitution } from "../rheology/constitution";
import { pressureDropOf } from "./drive";
import { inwardNormal, linksAcross, type Link } from "./links";
import { isOnAxis, type FlowProblem } from "./problem";
import { numbersOf, viscosityAt, type FlowScales, type Scale } from "./scales";
import { areaOf, type Segment } from "./segments";

/** The narrowest passage that the flow must take, or the narrowest gap in which a wall drives it. */
export interface Throat {
  length: Scale;
  velocity: Scale;
}

/** Links that reach from one side of a passage to the other, by way of any bodies between. */
interface Cut {
  /** The sum of their half widths. */
  cost: number;
  halfWidth: number;
  area: number;
}

/** Normals more opposed than this face each other across a gap. */
const FACING = -0.9;
/** With more, only the narrowest opening is considered. */
const MOST_BANKS = 64;

/** The shortest link between each two banks: the stretches of wall between openings, and the bodies. */
function crossings(problem: FlowProblem, links: readonly Link[], banks: readonly Segment[][]): Map<number, Cut>[] {
  const bankOf = new Map(banks.flatMap((bank, k) => bank.map((segment) => [segment, k] as const)));
  const isMirror = ({ boundary, from, to }: Segment): boolean =>
    problem.condition(boundary).isMirror || isOnAxis(problem, [from[1], to[1]]);
  const shortest = banks.map(() => new Map<number, Cut>());
  for (const link of links) {
    const [a, b] = link.ends.map((end) => bankOf.get(end));
    if (a === undefined || b === undefined || a === b) continue;
    const cost = link.length / (link.ends.some(isMirror) ? 1 : 2);
    if (cost >= (shortest[a].get(b)?.cost ?? Infinity)) continue;
    const cut = { cost, halfWidth: cost, area: areaOf([link], problem.input.axisymmetric) };
    shortest[a].set(b, cut);
    shortest[b].set(a, cut);
  }
  return shortest;
}

/** Dijkstra's shortest ways from one bank to the others, which pass through bodies only. Most flow takes the widest gap. */
function cutsFrom(
  start: number,
  shortest: readonly Map<number, Cut>[],
  isBody: (bank: number) => boolean,
): Map<number, Cut> {
  const [settled, open] = [new Map<number, Cut>(), new Map([[start, { cost: 0, halfWidth: 0, area: 0 }]])];
  while (open.size > 0) {
    const [bank, cut] = [...open].reduce((a, b) => (b[1].cost < a[1].cost ? b : a));
    open.delete(bank);
    settled.set(bank, cut);
    for (const [next, { cost, halfWidth, area }] of bank === start || isBody(bank) ? shortest[bank] : [])
      if (!settled.has(next) && cut.cost + cost < (open.get(next)?.cost ?? Infinity))
        open.set(next, { cost: cut.cost + cost, halfWidth: Math.max(cut.halfWidth, halfWidth), area: cut.area + area });
  }
  return settled;
}

/** What enters through each boundary whose rate is known. Where pressure alone drives, all enters at the highest. */
function knownRates({ drives, scales }: FlowProblem, measuredRate?: number): Map<string, number> {
  const strongest = drives.reduce((a, b) => (b.entering + b.leaving > a.entering + a.leaving ? b : a));
  if (strongest.rates.size > 0) return strongest.rates;
  const steepest = drives.reduce((a, b) => (pressureDropOf(b) > pressureDropOf(a) ? b : a));
  if (pressureDropOf(steepest) === 0) return new Map();
  const [highest] = [...steepest.pressures].reduce((a, b) => (b[1] > a[1] ? b : a));
  return new Map([[highest, measuredRate ?? scales.velocity.value * scales.area]]);
}

/** The cuts between two banks of the outer loop, each with the flow that must cross it. */
function passages(
  problem: FlowProblem,
  links: readonly Link[],
  rates: Map<string, number>,
): (Cut & { rate: number })[] {
  const { loops, condition, boundaries, input } = problem;
  const isPort = ({ boundary, from, to }: Segment): boolean =>
    Boolean(condition(boundary).passesFluid || rates.has(boundary)) && !isOnAxis(problem, [from[1], to[1]]);
  const [outer, ...bodies] = loops;
  const runs = runsOf(outer, (a, b) =>
    isPort(a) || isPort(b) ? a.boundary === b.boundary && isPort(a) === isPort(b) : true,
  );
  const places = [...runs.keys()].filter((k) => !isPort(runs[k][0]));
  if (places.length > MOST_BANKS || bodies.flat().some(isPort)) return [];
  const entering = runs.map((run) => {
    const { boundary } = run[0];
    const share = areaOf(run, input.axisymmetric) / areaOf(boundaries.get(boundary) ?? run, input.axisymmetric);
    return isPort(run[0]) ? share * (rates.get(boundary) ?? (condition(boundary).pressure ? NaN : 0)) : 0;
  });
  const sum = (terms: number[]): number => Math.abs(terms.reduce((a, b) => a + b, 0));
  const shortest = crossings(problem, links, [...places.map((k) => runs[k]), ...bodies]);
  return places.flatMap((first, a) =>
    [...cutsFrom(a, shortest, (bank) => bank >= places.length)].flatMap(([b, cut]) => {
      if (b <= a || b >= places.length) return [];
      const rate = sum(entering.slice(first, places[b])) || sum(entering.toSpliced(first, places[b] - first));
      return rate > 0 ? [{ ...cut, rate }] : [];
    }),
  );
}

function throughThroat(problem: FlowProblem, links: readonly Link[], measuredRate?: number): Throat | undefined {
  const rates = knownRates(problem, measuredRate);
  if (rates.size === 0) return undefined;
  const { length, velocity } = problem.scales;
  // Of passages that are equally narrow, the one with the most flow counts.
  const [narrowest] = passages(problem, links, rates).sort((a, b) =>
    Math.abs(a.halfWidth / b.halfWidth - 1) > 1e-6 ? a.halfWidth - b.halfWidth : b.rate / b.area - a.rate / a.area,
  );
  if (!narrowest) return { length, velocity };
  const half = problem.input.axisymmetric ? "radius or half width" : "half width";
  return {
    length: { value: narrowest.halfWidth, meaning: `the ${half} of the narrowest passage` },
    velocity: { value: narrowest.rate / narrowest.area, meaning: "the mean velocity in the narrowest passage" },
  };
}

function shearedGap({ drives, scales }: FlowProblem, links: readonly Link[]): Throat {
  const gap = links
    .filter(({ ends }) => dot(inwardNormal(ends[0]), inwardNormal(ends[1])) < FACING)
    .reduce((least, { length }) => Math.min(least, length), Infinity);
  return {
    length: gap < Infinity ? { value: gap, meaning: "the narrowest gap" } : scales.length,
    velocity: {
      value: Math.max(...drives.map(({ wallSpeed }) => wallSpeed)),
      meaning: "the speed of the fastest wall",
    },
  };
}

const linksByShape = new WeakMap<Segment[][], Link[]>();

/** @param measuredRate through the drawing, for a flow that pressure drives. Before a solve it is estimated. */
export function throatOf(problem: FlowProblem, measuredRate?: number): Throat {
  const { loops, scales } = problem;
  if (loops.length === 0) return scales;
  const links = linksByShape.get(loops) ?? linksAcross(loops);
  linksByShape.set(loops, links);
  const gap = shearedGap(problem, links);
  const throat = throughThroat(problem, links, measuredRate) ?? (gap.velocity.value > 0 || scales.still ? gap : scales);
  const rounded = (scale: Scale): Scale => ({ ...scale, value: Number(scale.value.toPrecision(7)) });
  return { length: rounded(throat.length), velocity: rounded(throat.velocity) };
}

/** The scales of a case and its dimensionless numbers, taken on its throat. */
export function throatScales(problem: FlowProblem): FlowScales {
  const { scales, input } = problem;
  if (scales.still) return scales;
  const [fluid, { velocity, length }] = [constitution(input.fluid), throatOf(problem)];
  const { reynolds, weissenberg } = numbersOf(fluid, velocity.value, length.value);
  const viscosity = { ...scales.viscosity, value: viscosityAt(fluid, velocity.value / length.value) };
  return {
    ...scales,
    velocity,
    length,
    viscosity,
    reynolds,
    weissenberg,
    elasticity: weissenberg && weissenberg / reynolds,
  };
}
