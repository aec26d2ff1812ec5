import { lengthOf, pointAt, radiusOf, tangentAt } from "../../geometry/curve";
import { cornerAngle, shapeArea, toleranceOf, type Edge, type Shape } from "../../geometry/shape";
import { clamp, distance, rotate, type Point } from "../../geometry/vector";
import { cornerSizeOf, refuseIfTooMany, slopeOf, type Sizing } from "../sizing";
import { pointSource, sizeField, type SizeField, type Source } from "./size-field";
import { gaugeOf, stretchesOf, type Gauge } from "./widths";

/**
 * Sizes at normal resolution. `corner`, `near` (a corner), `wall` and `gap` are parts of the local width, `eddy` is
 * a part of the shorter wall of a salient corner, and `arc` is the angle of a cell on a wall that bulges inwards.
 */
const VISCOUS = { corner: 0.002, near: 0.12, wall: 0.22, gap: 0.45, eddy: 0.03, arc: 0.11, growth: 1.4 };
const THINNING = { corner: 0.002, near: 0.08, wall: 0.11, gap: 0.16, eddy: 0.02, arc: 0.09, growth: 1.35 };
const ELASTIC = { corner: 0.003, near: 0.06, wall: 0.08, gap: 0.1, eddy: 0.03, arc: 0.04, growth: 1.18 };

const RIGHT_ANGLE = Math.PI / 2;
/** The severity where a wall meets an inlet or outlet squarely. */
const MILD = 0.2;
const EQUILATERAL_AREA = Math.sqrt(3) / 4;

interface Rules extends Sizing {
  usual: typeof VISCOUS;
  /** Multiplies the usual sizes, for the resolution and for the thinner layers of a faster flow. */
  factor: number;
  gauge: Gauge;
}

interface Corner {
  before: Edge;
  after: Edge;
  angle: number;
}

/** How singular the flow is at a corner: 1 at the edge of a step, and 0 where it is smooth. */
function severityOf({ before, after, angle }: Corner, { isWall }: Sizing): number {
  const walls = Number(isWall(before.boundary)) + Number(isWall(after.boundary));
  const renamed = before.boundary !== after.boundary;
  const bend = angle / RIGHT_ANGLE - 2;
  // A wall that meets a mirror line makes, with its image, a corner of twice the angle.
  if (walls === 1) return Math.min(Math.max(2 * bend + 2, MILD), 1);
  return Math.min(Math.max(bend, renamed && walls === 2 ? 0.5 : 0), 1);
}

/** An eddy sits in a salient corner. Its ends are read from the shear on the two walls, which get the finest cells. */
function eddySources({ before, after }: Corner, crowding: number, { usual, factor }: Rules): Source[] {
  const shorter = Math.min(lengthOf(before), lengthOf(after));
  const size = Math.sqrt(factor) * usual.eddy * shorter * Math.min(crowding, 8);
  const reach = (0.7 * shorter) / Math.sqrt(crowding);
  const ends = [pointAt(before, 1 - reach / lengthOf(before)), pointAt(after, reach / lengthOf(after))];
  return [
    pointSource(after.from, 2.5 * size, shorter / 2),
    ...ends.map((to) => ({ from: after.from, to, radius: 0, size })),
  ];
}

/** The flow turns within a width of whatever stands in its way, and a fast one carries the disturbance further. */
function disturbance(from: Point, to: Point, width: number, { usual, factor, reynolds }: Rules): Source[] {
  const size = factor * usual.near * width;
  const near = { from, to, radius: width / 2, size };
  return reynolds > 0 ? [near, { from, to, radius: width * (0.5 + reynolds / 40), size: 1.6 * size }] : [near];
}

/** Where a jet leaves a wall. The cell there decides the error of the swell. */
function lipSources({ before, after }: Corner, rules: Rules): Source[] {
  const [wall, end] = rules.isWall(before.boundary) ? [before, 1 - 1e-6] : [after, 1e-6];
  const width = rules.gauge(wall, pointAt(wall, end), rotate(tangentAt(wall, end), RIGHT_ANGLE));
  const size = cornerSizeOf(rules, (rules.usual.corner * width) / 2);
  return [pointSource(after.from, size), ...disturbance(after.from, after.from, width, rules)];
}

function cornerSources(corner: Corner, crowding: number, rules: Rules): Source[] {
  const { before, after, angle } = corner;
  const { usual, gauge, isWall, isFree } = rules;
  const sides = [before.boundary, after.boundary];
  if (sides.some(isWall) && sides.some(isFree)) return lipSources(corner, rules);
  const salient = angle < 1.6 * RIGHT_ANGLE && isWall(before.boundary) && isWall(after.boundary);
  const sources = salient ? eddySources(corner, crowding, rules) : [];
  const severity = severityOf(corner, rules);
  if (severity < 0.12) return sources;

  const looks = angle > Math.PI ? [RIGHT_ANGLE * 0.99, angle / 2, angle - RIGHT_ANGLE * 0.99] : [angle / 2];
  const width = Math.min(...looks.map((look) => gauge(after, after.from, rotate(tangentAt(after, 0), look))));
  const length = Math.min(width, 4 * lengthOf(before), 4 * lengthOf(after));
  const size = length * Math.min((usual.corner * crowding) / severity ** 2, 0.15);
  sources.push(pointSource(after.from, severity > MILD ? cornerSizeOf(rules, size) : rules.scale * size));
  return angle > Math.PI ? [...sources, ...disturbance(after.from, after.from, width, rules)] : sources;
}

function edgeSources(edge: Edge, rules: Rules): Source[] {
  const { usual, factor, scale, isWall, wallSize, peclet } = rules;
  const wall = isWall(edge.boundary);
  const [radius, intrudes] = [radiusOf(edge), wall && edge.bulge < 0];
  const onArc = radius * (intrudes ? factor * usual.arc : scale * 0.2);
  return stretchesOf(edge, rules.gauge).flatMap(({ from, to, width }) => {
    // Along a gap of many widths the flow is developed, and few cells across it will do.
    const part = clamp((usual.wall * distance(from, to)) / (16 * width), usual.wall, usual.gap);
    const automatic = factor * (wall ? part * width : Math.min(part * width, usual.wall * lengthOf(edge)));
    // The layer of temperature on a wall thins as Pe^(−1/3). Along a long wall it thickens again.
    const layer = scale * Math.max(width * Math.max(0.012, 0.45 / Math.cbrt(peclet)), distance(from, to) / 300);
    const along = {
      from,
      to,
      radius: 0,
      size: Math.min(wall ? (wallSize ?? Math.min(automatic, layer)) : automatic, onArc),
    };
    return intrudes && radius < 4 * width
      ? [along, ...disturbance(from, to, Math.min(width, 6 * radius), rules)]
      : [along];
  });
}

/** A low estimate, from the rows of triangles along each source and those that fill a refinement. */
function leastCells(along: Source[], refinements: Source[], area: number, largest: number): number {
  const rows = along.reduce((sum, { from, to, size }) => sum + (4 * distance(from, to)) / size, 0);
  const discs = refinements.map(({ radius, size }) => Math.min(radius ** 2, area) / size ** 2);
  return Math.max(rows, Math.max(area / largest ** 2, ...discs) / EQUILATERAL_AREA);
}

/** The sizes, before coarsening, that a shape needs: small at corners, in gaps, round bodies and along walls. */
export function gradedSizes(shape: Shape, sizing: Sizing): SizeField {
  const usual = sizing.elastic ? ELASTIC : sizing.thinning ? THINNING : VISCOUS;
  const factor = sizing.scale * Math.min(1, (16 / sizing.reynolds) ** 0.25);
  const rules = { ...sizing, usual, factor, gauge: gaugeOf(shape, sizing.isWall) };
  const corners = shape.loops
    .flatMap((loop) => loop.map((after, k) => ({ before: loop[(k || loop.length) - 1], after })))
    .map((pair) => ({ ...pair, angle: cornerAngle(pair.before, pair.after) }));
  // Among many corners, each matters less.
  const crowding = Math.max(1, corners.filter((corner) => severityOf(corner, sizing) > 0.3).length / 6);

  const area = shapeArea(shape);
  const largest = sizing.size ?? factor * 0.12 * Math.sqrt(area);
  const along = shape.loops.flat().flatMap((edge) => edgeSources(edge, rules));
  const refinements = sizing.refinements.map(({ at, size, radius }) => pointSource(at, size, radius));
  refuseIfTooMany(leastCells(along, refinements, area, largest) / sizing.coarsening ** 2);

  const smallest = toleranceOf(shape);
  const sources = [...along, ...corners.flatMap((corner) => cornerSources(corner, crowding, rules)), ...refinements];
  const floored = sources.map(({ from, to, radius, size }) => ({ from, to, radius, size: Math.max(size, smallest) }));
  return sizeField(floored, slopeOf(sizing, usual.growth), largest);
}
