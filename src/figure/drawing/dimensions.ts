import type { Dimension } from "../../solver/geometry/templates/template";
import { advance, minus, type Point } from "../../solver/geometry/vector";
import { arrowHead, path } from "../marks";
import type { Sketch, Spot } from "./sketch";

/** A dimension in pixels, with its text. */
export interface PlacedDimension extends Pick<Dimension, "kind" | "from" | "to" | "side"> {
  label: string;
  /** How far the line stands off what it measures, in font sizes. */
  standOff: number;
}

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
function length(sketch: Sketch, { from, to, side, standOff }: PlacedDimension): Spot[] {
  const em = sketch.style.fontSize;
  const [a, b] = [from, to].map((end) => advance(end, side, standOff * em));
  const size = Math.hypot(...minus(b, a));
  const at = (t: number): Point => advance(a, minus(b, a), t);
  const beyond = size < 2.5 * HEAD * em ? (1.6 * HEAD * em) / size : 0;
  const extensions = standOff
    ? [from, to].map((end) => [...advance(end, side, 0.25 * em), ...advance(end, side, (standOff + 0.3) * em)])
    : [];
  sketch.stroke([[...at(-beyond), ...at(1 + beyond)], ...extensions]);
  heads(sketch, [beyond ? at(-beyond) : b, a], [beyond ? at(1 + beyond) : a, b]);
  const along = advance([0, 0], minus(b, a), 1 / size);
  const beside = [side, opposite(side)].flatMap((towards) => [0.5, 0.3, 0.7].map((t) => ({ at: at(t), towards })));
  return [...beside, { at: at(1 + beyond), towards: along }, { at: at(-beyond), towards: opposite(along) }];
}

/** A leader that ends on the arc. */
function radius(sketch: Sketch, { to, side }: PlacedDimension): Spot[] {
  const tail = advance(to, side, 1.8 * sketch.style.fontSize);
  sketch.stroke([[...tail, ...to]]);
  heads(sketch, [tail, to]);
  const sideways: Point = [Math.sign(side[0]) || 1, 0];
  return [sideways, side, [0, Math.sign(side[1]) || -1] as Point].map((towards) => ({ at: tail, towards }));
}

/** All the lines come first, so that each text can keep clear of them. */
export function drawDimensions(sketch: Sketch, dimensions: PlacedDimension[]): void {
  const spots = dimensions.map((dimension) => (dimension.kind === "radius" ? radius : length)(sketch, dimension));
  dimensions.forEach(({ label }, k) => sketch.label(label, spots[k], { insist: true }));
}
