import { between, clamp, type Point } from "../geometry/vector";
import type { Mesh } from "../mesh/mesh";
import { elementOf, ELEMENTS } from "../mesh/elements";
import { valueAt } from "./sampling";

const SEGMENT_SAMPLES = 2000;
const HALVINGS = 24;

/** Climbs from a node of a cell by steps that halve, in the reference cell. `sign` is 1 for a maximum. */
function climb(mesh: Mesh, values: Float64Array, sign: number, cell: number, [xi, eta]: Point): number {
  const element = elementOf(mesh, cell);
  let best = sign * valueAt(mesh, values, { cell, xi, eta });
  for (let step = 0.25, moves = 0; step > 2 ** -HALVINGS && moves < 500; moves++) {
    const before = best;
    for (const i of [-step, 0, step])
      for (const j of [-step, 0, step]) {
        const place = { cell, xi: xi + i, eta: eta + j };
        const value = element.outside(place.xi, place.eta) > 0 ? -Infinity : sign * valueAt(mesh, values, place);
        if (value > best) [best, xi, eta] = [value, place.xi, place.eta];
      }
    if (best === before) step /= 2;
  }
  return best;
}

/** The greatest (`sign` 1) or least (−1) value of a field, between the nodes too. */
export function extremeValue(mesh: Mesh, values: Float64Array, sign: 1 | -1): number {
  let top = 0;
  for (let node = 1; node < values.length; node++) if (sign * values[node] > sign * values[top]) top = node;
  let best = sign * values[top];
  let first = 0;
  for (const { shape, nodes } of ELEMENTS) {
    for (let at = -1; (at = mesh[shape].indexOf(top, at + 1)) >= 0;)
      best = Math.max(best, climb(mesh, values, sign, first + Math.floor(at / nodes.length), nodes[at % nodes.length]));
    first += mesh[shape].length / nodes.length;
  }
  return sign * best;
}

/** The same of a function along a segment, and its place, leaving out where it is not a number. NaN if it is one nowhere. */
export function extremeAlong(
  f: (point: Point) => number,
  sign: 1 | -1,
  from: Point,
  to: Point,
  samples = SEGMENT_SAMPLES,
): { value: number; at: Point } {
  let best = { value: -Infinity, at: 0 };
  const consider = (at: number): void => {
    const value = sign * f(between(from, to, at));
    if (value > best.value) best = { value, at };
  };
  for (let k = 0; k <= samples; k++) consider(k / samples);
  for (let k = 1; k <= HALVINGS; k++) {
    const { at } = best;
    for (const side of [-1, 1]) consider(clamp(at + (side * 2 ** -k) / samples, 0, 1));
  }
  return { value: best.value === -Infinity ? NaN : sign * best.value, at: between(from, to, best.at) };
}
