import type { RingLayout } from "../../geometry/templates/layout";
import { between, type Point } from "../../geometry/vector";
import { slopeOf, type Sizing } from "../sizing";
import { rectangle, type Block } from "./block";
import { cluster, everywhere, requestedZones, spacing, zone, type Zone } from "../spacing";

/** At normal resolution: the angle of a cell, and in radii the first cell on the body. */
const VISCOUS = { angle: Math.PI / 22, first: 0.05, growth: 1.35, across: 0.2 };
const ELASTIC = { angle: Math.PI / 42, first: 0.011, growth: 1.25, across: 0.1 };

/** The rectangle that the ring fills. */
interface Frame {
  left: number;
  right: number;
  top: number;
}

function frameOf({ radius, height, upstreamLength, downstreamLength }: RingLayout): Frame {
  const half = Math.max(1.6 * radius, Math.min(height, upstreamLength, downstreamLength, 4 * radius));
  const reach = (limit: number): number => (limit < 1.25 * half ? limit : half);
  return { left: -reach(upstreamLength), right: reach(downstreamLength), top: reach(height) };
}

/** Zones along the rays, by distance from the body, and round it, by the angle from the wake. */
function ringZones({ radius }: RingLayout, frame: Frame, sizing: Sizing): { radial: Zone[]; angular: Zone[] } {
  const { scale, elastic, thinning, reynolds } = sizing;
  const usual = elastic ? ELASTIC : VISCOUS;
  const slope = slopeOf(sizing, usual.growth);
  const gap = frame.top - radius;
  const inertia = Math.min(thinning ? 0.7 : 1, (16 / reynolds) ** 0.25);
  const angle = scale * usual.angle * inertia;
  const farthest = Math.hypot(Math.max(-frame.left, frame.right), frame.top);
  const largest = sizing.size ?? Infinity;
  const radial = [
    cluster(0, sizing.wallSize ?? scale * usual.first * Math.min(radius, gap) * inertia ** 2, slope),
    everywhere(Math.min(scale * usual.across * gap * inertia, (largest * gap) / (farthest - radius))),
  ];
  const angular = [
    everywhere(Math.min(angle, (largest * Math.min(-frame.left, frame.right, frame.top)) / farthest ** 2)),
    // The pressure in a narrow gap varies over the length √(gap × radius).
    cluster(Math.PI / 2, angle * 1.5 * Math.sqrt(gap / radius), slope / 2),
    cluster(0, elastic ? angle / 2 : angle, slope),
  ];
  for (const { at, size, radius: reach } of sizing.refinements) {
    const [away, bearing] = [Math.max(Math.hypot(...at), radius), Math.atan2(Math.abs(at[1]), at[0])];
    const rayEnd = Math.min(
      frame.top / Math.sin(bearing),
      (at[0] < 0 ? -frame.left : frame.right) / Math.abs(Math.cos(bearing)),
    );
    const shrink = gap / (rayEnd - radius);
    radial.push(zone(shrink * (away - radius - reach), shrink * (away - radius + reach), shrink * size, slope));
    angular.push(zone(bearing - reach / away, bearing + reach / away, size / away, slope));
  }
  return { radial, angular };
}

/** Rays from the body to the points of one side of the frame. */
function sector(radius: number, perimeter: Point[], fractions: number[]): Block {
  const bearings = perimeter.map(([x, y]) => Math.atan2(y, x));
  function place(k: number, fraction: number): Point {
    const [low, high] = [Math.floor(k), Math.ceil(k)];
    const outer = between(perimeter[low], perimeter[high], 0.5);
    const bearing = (bearings[low] + bearings[high]) / 2;
    const inner: Point = [radius * Math.cos(bearing), outer[1] === 0 ? 0 : radius * Math.sin(bearing)];
    return fraction === 1 ? outer : between(inner, outer, fraction);
  }
  return { columns: perimeter.map((_, k) => k), rows: fractions, place, curved: true };
}

/** A ring of curved cells in a frame round the body, and rectangles from there to the inlet, outlet and wall. */
export function obstacleBlocks(geometry: RingLayout, sizing: Sizing): Block[] {
  const { radius, height, upstreamLength, downstreamLength } = geometry;
  const { scale, elastic, reynolds, coarsening } = sizing;
  const frame = frameOf(geometry);
  const { left, right, top } = frame;
  const { radial, angular } = ringZones(geometry, frame, sizing);
  const slope = slopeOf(sizing, elastic ? 1.25 : 1.45);
  const gap = top - radius;
  if (top === height && sizing.isWall("wall"))
    radial.push(cluster(gap, sizing.wallSize ?? scale * gap * (elastic ? 0.04 : 0.15), slopeOf(sizing, 1.4)));
  const fractions = spacing(0, gap, radial, coarsening).map((distance) => distance / gap);

  const [rear, front] = [Math.atan2(top, right), Math.atan2(top, left)];
  const side = (from: number, to: number, first: number, last: number, hit: (bearing: number) => number): number[] => [
    first,
    ...spacing(from, to, angular, coarsening).slice(1, -1).map(hit),
    last,
  ];
  const rightSide = side(0, rear, 0, top, (bearing) => right * Math.tan(bearing));
  const topSide = side(rear, front, right, left, (bearing) => top / Math.tan(bearing));
  const leftSide = side(front, Math.PI, top, 0, (bearing) => left * Math.tan(bearing));

  const first = scale * Math.min(top, Math.max(gap, radius / 2)) * (elastic ? 0.11 : 0.22);
  const wake = radius * (elastic ? 3 : 0.15 * reynolds);
  const along = [
    zone(left, right, first, slope),
    zone(right, right + wake, Math.max(2 * first, (scale * wake) / 40), slope / 2),
    ...requestedZones(sizing, 0, slope),
  ];
  const upwards = [zone(0, top, first, slope), ...requestedZones(sizing, 1, slope)];
  upwards.push(cluster(height, sizing.wallSize ?? scale * height * (elastic ? 0.05 : 0.15), slope));
  const upstream = spacing(-upstreamLength, left, along, coarsening);
  const downstream = spacing(right, downstreamLength, along, coarsening);
  const above = spacing(top, height, upwards, coarsening);
  // prettier-ignore
  return [
    sector(radius, rightSide.map((y) => [right, y]), fractions),
    sector(radius, topSide.map((x) => [x, top]), fractions),
    sector(radius, leftSide.map((y) => [left, y]), fractions),
    rectangle(upstream, leftSide),
    rectangle(downstream, rightSide),
    ...[upstream, topSide, downstream].map((columns) => rectangle(columns, above)),
  ];
}
