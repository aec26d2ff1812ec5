import { refuseIfTooMany, type Sizing } from "./sizing";

/** Cells of `size` between two places on a line, which grow by `slope` times the distance beyond them. */
export interface Zone {
  from: number;
  to: number;
  size: number;
  slope: number;
}

export const zone = (from: number, to: number, size: number, slope: number): Zone => ({ from, to, size, slope });

/** A geometric progression, with the ratio exp(slope), whose first cell is `size`. */
export const cluster = (at: number, size: number, slope: number): Zone =>
  zone(at, at, (size * slope) / Math.expm1(slope), slope);

export const everywhere = (size = Infinity): Zone => zone(-Infinity, Infinity, size, 0);

/** The user's largest size and refinements on a line along x (axis 0) or y (1). `along` maps that coordinate to it. */
export function requestedZones(sizing: Sizing, axis: 0 | 1, slope: number, along = (s: number) => s): Zone[] {
  const refined = sizing.refinements.map(({ at, size, radius }) =>
    zone(along(at[axis]) - radius, along(at[axis]) + radius, size, slope),
  );
  return [everywhere(sizing.size), ...refined];
}

/** A stretch over which the size h is linear. It holds ∫ ds / h cells. */
interface Ramp {
  start: number;
  size: number;
  slope: number;
  cells: number;
}

/** Between the ends of the zones their least size is concave, so it is linear if it is so in the middle. */
function rampsOf(start: number, end: number, zones: Zone[]): Ramp[] {
  const sizeAt = (s: number): number =>
    zones.reduce((least, z) => Math.min(least, z.size + z.slope * Math.max(0, z.from - s, s - z.to)), Infinity);
  function divide(a: number, b: number): Ramp[] {
    const [first, last, middle] = [sizeAt(a), sizeAt(b), (a + b) / 2];
    if (a < middle && middle < b && sizeAt(middle) - (first + last) / 2 > 1e-4 * Math.min(first, last))
      return [...divide(a, middle), ...divide(middle, b)];
    const slope = Math.abs(last - first) < 1e-9 * first ? 0 : (last - first) / (b - a);
    return [{ start: a, size: first, slope, cells: slope === 0 ? (b - a) / first : Math.log(last / first) / slope }];
  }
  const inner = zones.flatMap(({ from, to }) => [from, to]).filter((s) => s > start && s < end);
  const stops = [...new Set([start, ...inner, end])].sort((a, b) => a - b);
  return stops.slice(1).flatMap((stop, k) => divide(stops[k], stop));
}

/** Counts are even before coarsening, so that doubling the size drops every other node. */
function cellsFor(exact: number, coarsening: number): number {
  const cells = exact <= 1 ? 1 : 2 * Math.ceil(exact / 2 - 1e-6);
  return Math.max(Math.round(cells / coarsening), Math.min(cells, cells < 6 ? 1 : 2));
}

/** Nodes from `start` to `end`, both included, with cells that follow the least size that the zones ask for. */
export function spacing(start: number, end: number, zones: Zone[], coarsening: number): number[] {
  if (end <= start) return [start];
  const ramps = rampsOf(start, end, zones);
  const exact = ramps.reduce((sum, ramp) => sum + ramp.cells, 0);
  const cells = cellsFor(exact, coarsening);
  refuseIfTooMany(cells);
  const nodes = [start];
  for (let node = 1, k = 0, passed = 0; node < cells; node++) {
    const wanted = (exact * node) / cells;
    while (passed + ramps[k].cells < wanted) passed += ramps[k++].cells;
    const { start: from, size, slope } = ramps[k];
    nodes.push(from + size * (slope === 0 ? wanted - passed : Math.expm1(slope * (wanted - passed)) / slope));
  }
  nodes.push(end);
  return nodes;
}

/** The same, with a node at each of the ascending stops. Stops that all but coincide count once. */
export function spacingThrough(stops: number[], zones: Zone[], coarsening: number): number[] {
  const end = stops[stops.length - 1];
  const tolerance = 1e-11 * (end - stops[0]);
  let nodes = [stops[0]];
  for (const stop of stops.slice(1)) {
    const last = nodes[nodes.length - 1];
    if (stop - last > tolerance) nodes = nodes.concat(spacing(last, stop, zones, coarsening).slice(1));
  }
  if (nodes.length > 1) nodes[nodes.length - 1] = end;
  return nodes;
}

export function uniformSpacing(length: number, cells: number, coarsening: number): number[] {
  const count = Math.max(Math.round(cells / coarsening), Math.min(cells, 2));
  refuseIfTooMany(count);
  return Array.from({ length: count + 1 }, (_, k) => length * (k / count));
}
