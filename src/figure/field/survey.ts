import type { Range } from "../../solver/figures";
import type { Box } from "../../solver/geometry/box";
import { cellCount, cellNodes, QUAD_NODES, type Mesh } from "../../solver/mesh/mesh";
import { sharpCorners } from "../contour/boundary";
import { contains } from "../paths/polyline";
import { extent } from "../statistics";

/** The values of a field within a box. */
export interface Survey {
  extremes: Range;
  /** What a colour scale should span. */
  telling: Range;
  /** As much area has lower values as has higher. */
  median: number;
  /** The same for the values without their signs. */
  medianSize: number;
}

const SAMPLES = 4000;
/** Of the smaller side of the box. */
const CORNER_RADIUS = 0.02;
const MOST_CORNERS = 64;
/** A corner is singular if it adds this much to the range. */
const SINGULAR = 0.2;
/** Another peak counts in full unless it stands this far above the bulk of the values, in their own spreads. */
const TALLEST_PEAK = 2;

type Sample = [value: number, area: number];

function samplesOf(mesh: Mesh, values: Float64Array, box: Box, least: number): Sample[] {
  const { points } = mesh;
  const samples: Sample[] = [];
  const stride = cellCount(mesh) / SAMPLES;
  for (let k = 0; k < Math.min(SAMPLES, cellCount(mesh)); k++) {
    // Steps of the golden ratio keep the samples from lining up with the rows of a grid.
    const nodes = cellNodes(mesh, stride > 1 ? Math.floor((k + ((k * 0.618034) % 1)) * stride) : k);
    const [a, b, c] = [2 * nodes[0], 2 * nodes[1], 2 * nodes[2]];
    const cross =
      (points[b] - points[a]) * (points[c + 1] - points[a + 1]) -
      (points[c] - points[a]) * (points[b + 1] - points[a + 1]);
    const node = nodes[nodes.length - 1];
    if (contains(box, points[2 * node], points[2 * node + 1]) && values[node] > least)
      samples.push([values[node], Math.abs(cross) * (nodes.length === QUAD_NODES ? 2 : 1)]);
  }
  return samples;
}

/** The values below which the given parts of the area lie. */
function quantiles(samples: Sample[], parts: number[]): number[] {
  samples.sort((a, b) => a[0] - b[0]);
  const total = samples.reduce((sum, [, area]) => sum + area, 0);
  return parts.map((part) => {
    let below = 0;
    return samples.find(([, area]) => (below += area) >= part * total)?.[0] ?? NaN;
  });
}

/**
 * Pressure and stress are infinite at a sharp corner, and their largest values there say more of the mesh than of
 * the flow. Then the telling range ends where all but a hundredth of the area does. It also cuts a tall, narrow peak.
 * Values of `least` or less are ignored.
 */
export function survey(mesh: Mesh, values: Float64Array, box: Box, least = -Infinity): Survey {
  const { points } = mesh;
  const inBox = (value: number, node: number): boolean =>
    value > least && contains(box, points[2 * node], points[2 * node + 1]);
  const extremes = extent(values, inBox);
  if (extremes[0] > extremes[1] && Number.isFinite(box.left))
    return survey(mesh, values, { left: -Infinity, right: Infinity, bottom: -Infinity, top: Infinity }, least);

  const radius = CORNER_RADIUS * Math.min(box.right - box.left, box.top - box.bottom);
  const corners = sharpCorners(mesh).slice(0, MOST_CORNERS);
  const isClear = (node: number): boolean =>
    corners.every(([x, y]) => (points[2 * node] - x) ** 2 + (points[2 * node + 1] - y) ** 2 > radius ** 2);
  const clear = extent(values, (value, node) => inBox(value, node) && isClear(node));
  const [low, high] = clear[0] < clear[1] ? clear : extremes;

  const samples = samplesOf(mesh, values, box, least);
  const [first, median, last] = quantiles(samples, [0.01, 0.5, 0.99]);
  const [medianSize] = quantiles(
    samples.map(([value, area]) => [Math.abs(value), area]),
    [0.5],
  );
  const bulk = last - first;
  const hasBulk = bulk > 1e-4 * (high - low);
  const end = (extreme: number, clearOfCorners: number, quantile: number): number => {
    if (Math.abs(extreme - clearOfCorners) > SINGULAR * (hasBulk ? bulk : high - low))
      return hasBulk ? quantile : clearOfCorners;
    const peak = extreme - quantile;
    return hasBulk && Math.abs(peak) > TALLEST_PEAK * bulk ? quantile + Math.sign(peak) * bulk : extreme;
  };
  return { extremes, telling: [end(extremes[0], low, first), end(extremes[1], high, last)], median, medianSize };
}
