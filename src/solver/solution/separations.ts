import { alongEdge, edgePoint, stretches, type BoundaryEdge } from "../fem/boundary";
import type { Point } from "../geometry/vector";
import { conditionOn } from "../problem/problem";
import type { Table } from "../result";
import type { FlowFields } from "./fields";

/** A stretch of wall beside which the fluid moves one way. */
export interface Run {
  /** 1 where the fluid moves with the direction of the boundary, −1 against it. */
  sign: number;
  /** The greatest wall shear rate on it. */
  peak: number;
  /** ∫ |wall shear rate| ds. */
  strength: number;
  from: Point;
  to: Point;
  /** The boundary on which it ends. */
  boundary: string;
}

export interface Separation {
  boundary: string;
  at: Point;
  kind: "separation" | "reattachment";
}

/** Wall shear rates below this part of the greatest are rounding error. */
const NOISE = 1e-9;

/** The fractions of an edge at which a quadratic field changes sign, between its ends and its middle. */
function zerosOn(values: Float64Array, edge: BoundaryEdge): number[] {
  return [0, 0.5].flatMap((start) => {
    let [low, high] = [start, start + 0.5];
    const isPositive = (t: number): boolean => alongEdge(values, edge, t) > 0;
    const side = isPositive(low);
    if (side === isPositive(high)) return [];
    while (high - low > 1e-12) {
      const middle = (low + high) / 2;
      if (isPositive(middle) === side) low = middle;
      else high = middle;
    }
    return [low];
  });
}

/** Splits consecutive wall edges into runs. On a wall at rest the shear rate along the boundary is minus the vorticity. */
export function runsAlong(flow: FlowFields, edges: readonly BoundaryEdge[]): Run[] {
  const vorticity = flow.get("vorticity");
  const pieces = edges.flatMap((edge) => {
    const cuts = [0, ...zerosOn(vorticity, edge), 1].map((t) => edgePoint(flow.mesh, edge, t));
    return cuts.slice(1).map((end, k): Run => {
      const start = cuts[k];
      const shear = -alongEdge(vorticity, edge, (start.t + end.t) / 2);
      const [peak, length] = [Math.abs(shear), Math.hypot(end.x - start.x, end.y - start.y)];
      const ends = { from: [start.x, start.y] as Point, to: [end.x, end.y] as Point };
      return { sign: Math.sign(shear), peak, strength: peak * length, ...ends, boundary: edge.boundary };
    });
  });
  const { velocity, length } = flow.problem.scales;
  const noise = NOISE * pieces.reduce((most, { peak }) => Math.max(most, peak), velocity.value / length.value);
  const runs: Run[] = [];
  for (const piece of pieces) {
    const last = runs.at(-1);
    if (last && (piece.sign === last.sign || piece.peak <= noise)) {
      Object.assign(last, { to: piece.to, boundary: piece.boundary, peak: Math.max(last.peak, piece.peak) });
      last.strength += piece.strength;
    } else if (piece.peak > noise) runs.push(piece);
  }
  return runs;
}

export const isRestingWall = ({ problem, mesh }: FlowFields, edge: BoundaryEdge): boolean =>
  Boolean(conditionOn(problem, mesh, edge).isAtRest);

/** Whether the boundary turns sharply at the start of an edge: to the left (1), to the right (−1), or not (0). */
function cornerBefore(flow: FlowFields, previous: BoundaryEdge, edge: BoundaryEdge): number {
  const [a, b] = [edgePoint(flow.mesh, previous, 1), edgePoint(flow.mesh, edge, 0)];
  return a.nx * b.nx + a.ny * b.ny > 0.9 ? 0 : Math.sign(a.nx * b.ny - a.ny * b.nx);
}

/** A polymer's stress leaves wiggles in the wall shear over this many cells beside a re-entrant corner. */
const WIGGLING_CELLS = 4;

/**
 * A wall without the edges that touch a corner where it ends or turns inwards. The wall shear vanishes or is singular
 * there, so its sign in that one cell says nothing.
 */
function clearOfCorners(flow: FlowFields, edges: readonly BoundaryEdge[], closed: boolean): BoundaryEdge[] {
  const turns = edges.map((edge, k) =>
    k === 0 && !closed ? 1 : cornerBefore(flow, edges.at(k - 1) as BoundaryEdge, edge),
  );
  const reach = flow.problem.fluid.modes.length > 0 ? WIGGLING_CELLS : 0;
  const isNearReentrant = (k: number): boolean => turns.slice(Math.max(0, k + 1 - reach), k + 1 + reach).includes(-1);
  return edges.filter((_, k) => turns[k] <= 0 && turns[(k + 1) % edges.length] <= 0 && !isNearReentrant(k));
}

/** The points where the shear on a wall at rest changes sign. Fluid that arrives from both sides leaves the wall. */
export function separationsOf(flow: FlowFields): Separation[] {
  return stretches(flow.mesh, (edge) => isRestingWall(flow, edge)).flatMap(({ edges, before }) => {
    const runs = runsAlong(flow, clearOfCorners(flow, edges, !before));
    const wraps = !before && runs.length > 1 && runs[0].sign !== runs[runs.length - 1].sign;
    return (wraps ? runs : runs.slice(0, -1)).map(({ boundary, to, sign }) => ({
      boundary,
      at: to,
      kind: sign > 0 ? "separation" : "reattachment",
    }));
  });
}

export const separationTable = (separations: readonly Separation[]): Table => ({
  title: "Separation and reattachment",
  columns: [
    { name: "boundary", title: "Boundary" },
    { name: "x", title: "x", symbol: "x", unit: "m" },
    { name: "y", title: "y", symbol: "y", unit: "m" },
    { name: "kind", title: "Kind" },
  ],
  rows: separations.map(({ boundary, at, kind }) => [boundary, ...at, kind]),
});
