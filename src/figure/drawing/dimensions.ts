import { dimensionLine, type Placement } from "../../solver/geometry/dimensions/placement";
import { advance, direction, dot, minus, rotate, type Point } from "../../solver/geometry/vector";
import { arrowHead, path } from "../marks";
import type { Sketch, Spot } from "./sketch";

/** A dimension with its text. */
export interface LabelledDimension extends Placement {
  label: string;
}

/** In font sizes: how far the first line stands off what it measures, and each further one off that. */
const STAND_OFF = { length: 1.3, radius: 1.8, angle: 2.4, tier: 1.7 };
const HEAD = 0.6;

const opposite = ([x, y]: Point): Point => [-x, -y];

function heads(sketch: Sketch, ...arrows: [tail: Point, tip: Point][]): void {
  const { ink, fontSize } = sketch.style;
  sketch.marks.push(
    path(
      arrows.map(([tail, tip]) => arrowHead(tail, tip, HEAD * fontSize)),
      { fill: ink },
    ),
  );
}

/** Draws the line, and returns the places for its text. A short one has its arrows outside. */
function length(sketch: Sketch, { from, to, side, tier }: Placement, [a, b]: Point[]): Spot[] {
  const em = sketch.style.fontSize;
  const size = Math.hypot(...minus(b, a));
  const at = (t: number): Point => advance(a, minus(b, a), t);
  const beyond = size < 2.5 * HEAD * em ? (1.6 * HEAD * em) / size : 0;
  const extensions = tier
    ? [from, to].map((end, k) => [...advance(end, side, 0.25 * em), ...advance([a, b][k], side, 0.3 * em)])
    : [];
  sketch.stroke([[...at(-beyond), ...at(1 + beyond)], ...extensions]);
  heads(sketch, [beyond ? at(-beyond) : b, a], [beyond ? at(1 + beyond) : a, b]);
  const along = advance([0, 0], minus(b, a), 1 / size);
  const beside = [side, opposite(side)].flatMap((towards) => [0.5, 0.3, 0.7].map((t) => ({ at: at(t), towards })));
  const clear = tier ? [{ at: advance(at(0.5), side, 0.4 * em), towards: side }] : [];
  return [...beside, ...clear, { at: at(1 + beyond), towards: along }, { at: at(-beyond), towards: opposite(along) }];
}

/** A leader that ends on the arc. */
function radius(sketch: Sketch, { side }: Placement, [tail, to]: Point[]): Spot[] {
  sketch.stroke([[...tail, ...to]]);
  heads(sketch, [tail, to]);
  const sideways: Point = [Math.sign(side[0]) || 1, 0];
  return [sideways, side, [0, Math.sign(side[1]) || -1] as Point].map((towards) => ({ at: tail, towards }));
}

/** An arc between an edge and the direction from which its angle is measured. */
function angle(sketch: Sketch, { from, side }: Placement, arc: Point[]): Spot[] {
  sketch.stroke([arc.flat(), [...from, ...advance(arc[0], side, 0.5 * sketch.style.fontSize)]]);
  const middle = arc[arc.length >> 1];
  const [outwards, away] = [direction(from, middle), direction(middle, arc[0])];
  return [
    ...[0, 1, 2].flatMap((step) =>
      [outwards, side].map((towards) => ({ at: advance(middle, outwards, step * sketch.style.fontSize), towards })),
    ),
    { at: arc[0], towards: away },
    { at: advance(arc[0], away, 0.3 * sketch.style.fontSize), towards: [-side[0], away[1]] },
  ];
}

/** In font sizes, and in the order in which they are tried. */
const LEADER_LENGTHS = [1.6, 2.6, 3.8, 5.2, 7];
const LEADER_DIRECTIONS = [90, 60, 120, 270, 300, 240, 30, 150, 330, 210].map((degrees) =>
  rotate([1, 0], (-degrees * Math.PI) / 180),
);

/** A text that has no room beside its line stands further off, on a leader. */
function labelOnLeader(sketch: Sketch, label: string, { at: from }: Spot, ways: Point[], size: number): boolean {
  return LEADER_LENGTHS.some((reach) =>
    ways.some((way) => {
      const at = advance(from, way, reach * sketch.style.fontSize);
      const spots = [way, [0, Math.sign(way[1])] as Point].map((towards) => ({ at, towards }));
      if (sketch.crossesLabel([...from, ...at]) || !sketch.label(label, spots, { size })) return false;
      sketch.stroke([[...from, ...at]], 0.45);
      return true;
    }),
  );
}

/** All the lines come first, so that each text can keep clear of them. Lengths have the first choice of place. */
export function drawDimensions(
  sketch: Sketch,
  dimensions: LabelledDimension[],
  toPixel: (point: Point) => Point,
  size = 1,
): void {
  const drawn = dimensions.map(({ kind, from, to, side, tier, label }) => {
    const placed = { kind, from: toPixel(from), to: toPixel(to), side: [side[0], 0 - side[1]] as Point, tier };
    const standOff = tier && sketch.style.fontSize * (STAND_OFF[kind] + (tier - 1) * STAND_OFF.tier);
    const spots = { length, radius, angle }[kind](sketch, placed, dimensionLine(placed, standOff));
    const ways = LEADER_DIRECTIONS.filter((way) => kind !== "radius" || dot(way, placed.side) > 0);
    return { label, spots, ways, rank: Number(kind !== "length") };
  });
  const crowded = drawn
    .sort((a, b) => a.rank - b.rank)
    .filter(({ label, spots }) => !sketch.label(label, spots, { size }));
  for (const { label, spots, ways } of crowded)
    if (!labelOnLeader(sketch, label, spots[0], ways, size)) sketch.label(label, spots, { insist: true, size });
}
