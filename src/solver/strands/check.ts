import { valueAt } from "../fem/sampling";
import { advance, distance, type Point } from "../geometry/vector";
import type { Mode } from "../rheology/constitution";
import { pathFrom, probe, type Flow, type Visit } from "./flow";
import { Particle, type Straining } from "./particle";
import { stationsOf, type Strand } from "./trace";

/** How the stress beside a strand compares with what its own velocity gives a particle. */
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

function follow(flow: Flow, from: Point, sense: 1 | -1, duration: number): Visit[] {
  const start = probe(flow, from);
  const visits: Visit[] = [];
  if (start)
    for (const visit of pathFrom(flow, start, sense)) if (visits.push(visit) && sense * visit.time > duration) break;
  return visits;
}

/**
 * Integrates the constitutive equation along a particle's path on each side of a strand, which needs no mesh, and
 * compares the peak of the stress downstream of the source with that of the solution. Returns the worse side.
 * @param trace τxx + τyy of the polymer at the nodes.
 */
export function discrepancyAt(flow: Flow, strand: Strand, modes: readonly Mode[], trace: Float64Array): Discrepancy {
  const { mesh } = flow;
  const longest = Math.max(...modes.map(({ relaxationTime }) => relaxationTime));
  const atRest = 2 * modes.reduce((sum, mode) => sum + mode.polymerViscosity / mode.relaxationTime, 0);
  function strainingAt({ at, velocity, gradient: [xx, xy, yx, yy] }: Visit): Straining {
    const zz = flow.axisymmetric ? velocity[1] / at[1] : 0;
    const dilation = (xx + yy + zz) / 2;
    return [xx - dilation, xy, yx, yy - dilation, zz];
  }

  const [{ at: middle, across }] = stationsOf(strand, [0.5]);
  const sides = [-1, 1].flatMap((side): Discrepancy[] => {
    const seed = advance(middle, across, side * OFFSET * strand.stretched[1]);
    const visits = [
      ...follow(flow, seed, -1, BEFORE * longest).reverse(),
      ...follow(flow, seed, 1, AFTER * longest).slice(1),
    ];
    if (visits.length < 10) return [];
    const strainings = visits.map(strainingAt);
    const particle = new Particle(modes);
    const integrated = visits.map(({ time }, k) => {
      if (k > 0) particle.advance(strainings[k - 1], strainings[k], time - visits[k - 1].time);
      return atRest + particle.stressTrace();
    });
    const solved = visits.map(({ place }) => atRest + valueAt(mesh, trace, place));
    const away = visits.map(({ at }) => distance(at, strand.points[0]));
    const nearest = away.indexOf(Math.min(...away));
    const [ours, its] = [solved, integrated].map((values) => Math.max(...values.slice(nearest)));
    const peak = ours > its ? solved.indexOf(ours, nearest) : integrated.indexOf(its, nearest);
    return Number.isFinite(its) ? [{ at: visits[peak].at, ratio: ours / its }] : [];
  });
  const error = ({ ratio }: Discrepancy): number => Math.abs(Math.log(ratio));
  return sides.reduce((worst, side) => (error(side) > error(worst) ? side : worst), { at: middle, ratio: 1 });
}
