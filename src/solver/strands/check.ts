import { valueAt } from "../fem/sampling";
import { advance, direction, distance, type Point } from "../geometry/vector";
import { cellNodes } from "../mesh/mesh";
import type { Mode } from "../rheology/constitution";
import { pathFrom, probe, stretchingRate, type Probe, type Visit } from "../fem/paths";
import type { Flow } from "./flow";
import { Particle, type Straining } from "./particle";
import { stationsOf, type Strand } from "./trace";

// The constitutive equation along a particle's path needs no mesh, so it shows what the mesh has missed. Stresses are
// compared by τxx + τyy, counted from that of a slack polymer so that it is positive.

/** How the peak of stress beside a strand compares with that of a particle. */
export interface Discrepancy {
  /** Where the greater of the two peaks lies. */
  at: Point;
  /** The peak on the mesh over that of the particle. */
  ratio: number;
}

/** The particles pass this far from a strand, in lengths of its stretched part. On it, the stress may be unbounded. */
const OFFSET = 0.001;
/** They are followed for this many relaxation times before they pass its middle, and after. */
const BEFORE = 15;
const AFTER = 3;
/** One on the strand itself has been stretched at a saddle for ever. From a wall, the stretching has only just begun. */
const AT_SADDLE = 60;
const OFF_WALL = 2;

/** A particle's stress that is this many times the solution's is taken to have no bound. */
const UNBOUNDED = 100;

const longestOf = (modes: readonly Mode[]): number => Math.max(...modes.map(({ relaxationTime }) => relaxationTime));

function follow(flow: Flow, from: Point, sense: 1 | -1, goesOn: (visit: Visit) => boolean): Visit[] {
  const start = probe(flow, from);
  const visits: Visit[] = [];
  for (const visit of start ? pathFrom(flow, start, sense) : []) {
    visits.push(visit);
    if (!goesOn(visit)) break;
  }
  return visits;
}

/** The discrete flow is not quite free of divergence. Along the path its gradient is exact, so the rest is taken across. */
function strainingAt(flow: Flow, { at, velocity, gradient: [xx, xy, yx, yy] }: Probe): Straining {
  const hoop = !flow.axisymmetric ? 0 : at[1] > 1e-9 * flow.length ? velocity[1] / at[1] : yy;
  const [cos, sin] = direction([0, 0], velocity);
  const excess = xx + yy + hoop;
  return [xx - excess * sin * sin, xy + excess * sin * cos, yx + excess * sin * cos, yy - excess * cos * cos, hoop];
}

/** The same without shear or turning. */
function extensionAt(flow: Flow, probed: Probe): Straining {
  const [[cos, sin], rate] = [direction([0, 0], probed.velocity), stretchingRate(probed)];
  return strainingAt(flow, {
    ...probed,
    gradient: [rate * cos * cos, rate * cos * sin, rate * cos * sin, rate * sin * sin],
  });
}

/** The stress of the solution along a path, and that of a particle which starts with the given past. */
function stressesAlong(
  flow: Flow,
  visits: Visit[],
  modes: readonly Mode[],
  trace: Float64Array,
  past: { straining: Straining; duration: number },
): number[][] {
  const slack = 2 * modes.reduce((sum, mode) => sum + mode.polymerViscosity / mode.relaxationTime, 0);
  const strainings = visits.map((visit) => strainingAt(flow, visit));
  const particle = new Particle(modes);
  particle.advance(past.straining, past.straining, past.duration);
  const integrated = visits.map(({ time }, k) => {
    if (k > 0) particle.advance(strainings[k - 1], strainings[k], time - visits[k - 1].time);
    return slack + particle.stressTrace();
  });
  return [visits.map(({ place }) => slack + valueAt(flow.mesh, trace, place)), integrated];
}

/**
 * Compares the peaks downstream of the source on each side of a strand, and returns the worse side.
 * @param trace τxx + τyy of the polymer at the nodes.
 */
export function discrepancyBeside(
  flow: Flow,
  strand: Strand,
  modes: readonly Mode[],
  trace: Float64Array,
): Discrepancy {
  const longest = longestOf(modes);
  const [{ at: middle, across }] = stationsOf(strand, [0.5]);
  const sides = [-1, 1].flatMap((side): Discrepancy[] => {
    const seed = advance(middle, across, side * OFFSET * strand.stretched[1]);
    const before = follow(flow, seed, -1, ({ time }) => -time < BEFORE * longest);
    if (before.length < 10) return [];
    const visits = [...before.reverse(), ...follow(flow, seed, 1, ({ time }) => time < AFTER * longest).slice(1)];
    // A particle that came in through an inlet had been sheared in the duct before it.
    const [solved, integrated] = stressesAlong(flow, visits, modes, trace, {
      straining: strainingAt(flow, visits[0]),
      duration: Math.max(0, BEFORE * longest + visits[0].time),
    });
    const away = visits.map(({ at }) => distance(at, strand.points[0]));
    const nearest = away.indexOf(Math.min(...away));
    const [ours, its] = [solved, integrated].map((values) => Math.max(...values.slice(nearest)));
    const peak = ours > its ? solved.indexOf(ours, nearest) : integrated.indexOf(its, nearest);
    return Number.isFinite(its) ? [{ at: visits[peak].at, ratio: ours / its }] : [];
  });
  const error = ({ ratio }: Discrepancy): number => Math.abs(Math.log(ratio));
  return sides.reduce((worst, side) => (error(side) > error(worst) ? side : worst), { at: middle, ratio: 1 });
}

/** For the nodes of the cells on a strand, the stress of a particle that travels along it over that of the solution. */
export function shortfallOn(
  flow: Flow,
  strand: Strand,
  modes: readonly Mode[],
  trace: Float64Array,
): Map<number, number> {
  let left = strand.points.length - 1;
  const visits = follow(flow, strand.points[1], 1, () => --left > 0);
  const [solved, integrated] = stressesAlong(flow, visits, modes, trace, {
    straining: extensionAt(flow, visits[0]),
    duration: (strand.leavesWall ? OFF_WALL : AT_SADDLE) * longestOf(modes),
  });
  const factors = new Map<number, number>();
  visits.forEach(({ place }, k) => {
    for (const node of cellNodes(flow.mesh, place.cell))
      factors.set(node, Math.min(integrated[k] / solved[k], UNBOUNDED) || 1);
  });
  return factors;
}
