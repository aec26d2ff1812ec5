// A corner keeps its sharp vertex and carries its fillet or chamfer, which is cut afresh from the two edges.
import { lengthOf, nearestFraction, partOf, pointAt, radiusOf, tangentAt, type Curve } from "./curve";
import { contacts } from "./intersection";
import type { Cut, Edge, Outline, Vertex } from "./outline";
import { advance, angleBetween, distance, leftOf } from "./vector";

export const CUTS: readonly Cut[] = ["fillet", "chamfer"];

/** What takes a corner's place: an edge from the fraction `leave` of the edge before it to `join` of the one after. */
interface Bridge {
  leave: number;
  join: number;
  bulge: number;
}

const SHARP: Bridge = { leave: 1, join: 0, bulge: 0 };
/** In radians: edges that turn by less than this have no corner. */
const STRAIGHT = 1e-6;
/** An edge of which a smaller part than this is left has been used up. */
const USED_UP = 1e-7;

/** Positive to the left. */
export const turnBetween = (before: Curve, after: Curve): number =>
  angleBetween(tangentAt(before, 1), tangentAt(after, 0));

export const formCorner = (before: Curve, after: Curve): boolean => Math.abs(turnBetween(before, after)) > STRAIGHT;

export const cutOf = (vertex: Vertex): Cut | undefined => CUTS.find((cut) => vertex[cut]);

/** The parallel curve at a distance to the left. */
function offset(curve: Curve, by: number): Curve {
  const [from, to] = [0, 1].map((t) => advance(pointAt(curve, t), leftOf(tangentAt(curve, t)), by));
  return { from, to, bulge: curve.bulge };
}

function chamfer(before: Curve, after: Curve, setback: number): Bridge {
  return { leave: 1 - setback / lengthOf(before), join: setback / lengthOf(after), bulge: 0 };
}

function fillet(before: Curve, after: Curve, radius: number): Bridge | undefined {
  const turn = turnBetween(before, after);
  if (before.bulge === 0 && after.bulge === 0)
    return { ...chamfer(before, after, radius * Math.tan(Math.abs(turn) / 2)), bulge: Math.tan(turn / 4) };
  if ([before, after].some((edge) => edge.bulge * turn > 0 && radiusOf(edge) <= radius)) return;
  // The centre lies one radius from both edges, on the inside of the turn.
  const [first, second] = [before, after].map((edge) => offset(edge, Math.sign(turn) * radius));
  const centres = contacts(first, second, 1e-9 * (lengthOf(before) + lengthOf(after)));
  const [centre] = centres.sort((a, b) => distance(a, after.from) - distance(b, after.from));
  if (!centre) return;
  const [leave, join] = [nearestFraction(first, centre), nearestFraction(second, centre)];
  const sweep = angleBetween(tangentAt(before, leave), tangentAt(after, join));
  return { leave, join, bulge: Math.tan((sweep * turn < 0 ? sweep + 2 * Math.PI * Math.sign(turn) : sweep) / 4) };
}

const OPENING = /^(in(let|flow)|out(let|flow)|opening|cent(re|er)|axis|symmetry)/i;

/** Between a wall and an opening, a cut is part of the wall. */
const boundaryBetween = (before: Edge, after: Edge): string =>
  after.boundary === "wall" || OPENING.test(before.boundary) ? after.boundary : before.boundary;

/** The corners of one loop. `edges` are those between its sharp vertices. */
export class Corners {
  /** The cuts that do not fit. Their corners stay sharp. */
  readonly misfits: { index: number; cut: Cut; size: number }[] = [];
  private readonly bridges: Bridge[];

  constructor(
    private readonly vertices: Outline,
    private readonly edges: readonly Edge[],
  ) {
    this.bridges = edges.map(() => SHARP);
    const cuts = edges.flatMap((_, index) => {
      const cut = cutOf(vertices[index]);
      return cut ? [{ index, cut, size: vertices[index][cut]! }] : [];
    });
    // Where two want the same stretch of an edge, the larger is at fault.
    for (const { index, cut, size } of cuts.sort((a, b) => a.size - b.size)) {
      const bridge = this.bridge(index, cut, size);
      if (bridge) this.bridges[index] = bridge;
      else this.misfits.push({ index, cut, size });
    }
  }

  private around(index: number): [previous: number, next: number] {
    return [(index || this.edges.length) - 1, (index + 1) % this.edges.length];
  }

  /** Undefined if it does not fit between the cuts on either side. */
  private bridge(index: number, cut: Cut, size: number): Bridge | undefined {
    const [previous, next] = this.around(index);
    const [before, after] = [this.edges[previous], this.edges[index]];
    if (!formCorner(before, after)) return SHARP;
    const bridge = { fillet, chamfer }[cut](before, after, size);
    const left = bridge && Math.min(bridge.leave - this.bridges[previous].join, this.bridges[next].leave - bridge.join);
    return left !== undefined && left > -1e-9 ? bridge : undefined;
  }

  /** The largest size that fits at a vertex, up to `wanted`. */
  largest(index: number, cut: Cut, wanted: number): number {
    let [fits, fails] = [wanted, wanted];
    while (fits > 0 && !this.bridge(index, cut, fits)) [fits, fails] = [fits / 2, fits];
    while (fails - fits > 1e-12 * fits && fits > 0) {
      const middle = (fits + fails) / 2;
      if (this.bridge(index, cut, middle)) fits = middle;
      else fails = middle;
    }
    const round = Number(fits.toPrecision(8));
    return this.bridge(index, cut, round) ? round : fits * (1 - 1e-9);
  }

  /** The loop with its corners cut. */
  cut(): Edge[] {
    const pieces = this.edges.flatMap((edge, index): Edge[] => {
      const [previous, next] = this.around(index);
      const [{ leave, join, bulge }, end] = [this.bridges[index], this.bridges[next].leave];
      const rest = end - join > USED_UP ? [{ ...edge, ...partOf(edge, join, end) }] : [];
      if (this.bridges[index] === SHARP) return rest;
      const before = this.edges[previous];
      const [from, to] = [pointAt(before, leave), pointAt(edge, join)];
      const cut = cutOf(this.vertices[index]);
      return [{ from, to, bulge, boundary: boundaryBetween(before, edge), index, cut }, ...rest];
    });
    // Where an edge is used up, its neighbours meet exactly, at its sharp end if it has one.
    const starts = pieces.map((piece, k) => {
      const before = pieces.at(k - 1)!;
      return before.cut ? piece.from : before.to;
    });
    return pieces.map((piece, k) => ({ ...piece, from: starts[k], to: starts[(k + 1) % pieces.length] }));
  }
}
