import { locate, type Place } from "./sampling";
import { advance, type Point } from "../geometry/vector";
import { elementOf } from "../mesh/elements";
import { cellNodes, type Mesh } from "../mesh/mesh";

/** A steady velocity field. */
export interface Velocities {
  mesh: Mesh;
  u: Float64Array;
  v: Float64Array;
}

/** ∂u/∂x, ∂u/∂y, ∂v/∂x and ∂v/∂y. */
export type Gradient = [number, number, number, number];

/** The flow at one point. */
export interface Probe {
  at: Point;
  place: Place;
  velocity: Point;
  gradient: Gradient;
  /** The length of the cell along a unit vector. */
  cellLength(along: Point): number;
}

const shapes = new Float64Array(27);

export function probePlace({ mesh, u, v }: Velocities, place: Place): Probe {
  const nodes = cellNodes(mesh, place.cell);
  elementOf(mesh, place.cell).quadratic.evaluate(place.xi, place.eta, shapes);
  /** A nodal value's sum with the shape functions (0), or with their slopes along ξ (1) or η (2). */
  const sum = (values: Float64Array, stride: number, offset: number, part: number): number => {
    let total = 0;
    for (let k = 0; k < nodes.length; k++)
      total += shapes[part * nodes.length + k] * values[stride * nodes[k] + offset];
    return total;
  };
  const { points } = mesh;
  const [xXi, xEta, yXi, yEta] = [
    sum(points, 2, 0, 1),
    sum(points, 2, 0, 2),
    sum(points, 2, 1, 1),
    sum(points, 2, 1, 2),
  ];
  const [uXi, uEta, vXi, vEta] = [sum(u, 1, 0, 1), sum(u, 1, 0, 2), sum(v, 1, 0, 1), sum(v, 1, 0, 2)];
  const area = xXi * yEta - xEta * yXi;
  return {
    at: [sum(points, 2, 0, 0), sum(points, 2, 1, 0)],
    place,
    velocity: [sum(u, 1, 0, 0), sum(v, 1, 0, 0)],
    gradient: [
      (uXi * yEta - uEta * yXi) / area,
      (uEta * xXi - uXi * xEta) / area,
      (vXi * yEta - vEta * yXi) / area,
      (vEta * xXi - vXi * xEta) / area,
    ],
    cellLength: ([x, y]) => Math.abs(area) / Math.hypot(yEta * x - xEta * y, xXi * y - yXi * x),
  };
}

/** Nothing outside the fluid. */
export function probe(flow: Velocities, [x, y]: Point): Probe | undefined {
  const place = locate(flow.mesh, x, y);
  return place && probePlace(flow, place);
}

/** d|u|/ds, the rate at which a line along the flow lengthens. */
export const stretchingRate = ({ velocity: [u, v], gradient: [a, b, c, d] }: Probe): number =>
  (a * u * u + (b + c) * u * v + d * v * v) / (u * u + v * v);

/** A particle's step crosses this part of a cell at most, and strains it by this much at most. */
const STEP = 0.3;
/** A step that leaves the fluid is halved this often before the path ends. */
const HALVINGS = 5;
const MOST_STEPS = 5000;

/** The classical Runge–Kutta step. */
function stepFrom(flow: Velocities, { at, velocity }: Probe, span: number): Probe | undefined {
  let [slope, end] = [velocity, advance(at, velocity, span / 6)];
  for (const [reach, weight] of [
    [0.5, 1 / 3],
    [0.5, 1 / 3],
    [1, 1 / 6],
  ]) {
    // prettier-ignore
    const stage = probe(flow, advance(at, slope, reach * span));
    if (!stage) return undefined;
    slope = stage.velocity;
    end = advance(end, slope, weight * span);
  }
  return probe(flow, end);
}

export interface Visit extends Probe {
  time: number;
}

/**
 * The path of a particle, forwards (1) or backwards (−1) in time. Returns true if it left the fluid.
 * @param rateAt what a step must resolve: the straining, unless only the way and its time matter.
 */
export function* pathFrom(
  flow: Velocities,
  start: Probe,
  sense: 1 | -1 = 1,
  rateAt = ({ gradient }: Probe): number => Math.hypot(...gradient),
): Generator<Visit, boolean> {
  let [here, time] = [start, 0];
  for (let steps = 0; steps < MOST_STEPS; steps++) {
    yield { ...here, time };
    // The length along the velocity itself, not a unit vector, is the time that the cell takes to cross.
    let span = sense * STEP * Math.min(here.cellLength(here.velocity), 1 / rateAt(here));
    if (!Number.isFinite(span)) return false;
    let next = stepFrom(flow, here, span);
    for (let halvings = 0; !next && halvings < HALVINGS; halvings++) next = stepFrom(flow, here, (span /= 2));
    if (!next) return true;
    [here, time] = [next, time + span];
  }
  return false;
}
