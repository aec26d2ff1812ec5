import { flatten, lengthOf, pointAt } from "../../solver/geometry/curve";
import type { Edge, Shape } from "../../solver/geometry/shape";
import { minus, type Point } from "../../solver/geometry/vector";
import { centreLineDash } from "../field/layers/domain";
import { path } from "../marks";
import type { Polyline } from "../paths/polyline";
import { boundaryKind, type BoundaryKind, type FigureCase } from "../sources";
import { literal } from "../text/markup";
import type { Sketch, Spot } from "./sketch";

/** How the numbers of a case become pixels. */
export interface Projection {
  toPixel(point: Point): Point;
  lines(lines: Polyline[]): Polyline[];
  rings(rings: Polyline[]): Polyline[];
}

const MOST_NAMES = 24;

const edgeLine = (edge: Edge): Polyline => [...flatten(edge), edge.to].flat();

export const shapeLines = ({ loops }: Shape): Polyline[] =>
  loops.map((loop) => [...loop.flatMap((edge) => flatten(edge)), loop[0].from].flat());

export function drawOutline(sketch: Sketch, shape: Shape, input: FigureCase, projection: Projection): void {
  const { style } = sketch;
  const edges = shape.loops.flat();
  const of = (kind: BoundaryKind): Polyline[] =>
    projection.lines(edges.filter(({ boundary }) => boundaryKind(input, boundary) === kind).map(edgeLine));
  const mirrors = of("symmetry");
  sketch.marks.push(
    path(projection.rings(shapeLines(shape)), { fill: style.fluid }),
    path(mirrors, { stroke: style.ink, width: style.line, dash: centreLineDash(style) }),
  );
  sketch.avoid(mirrors);
  sketch.stroke(of("opening"));
  sketch.stroke(of("wall"), 2.2);
}

/** Each boundary's name stands beside its longest edge that has room: outside the fluid if possible. */
export function nameBoundaries(sketch: Sketch, { loops }: Shape, { toPixel }: Pick<Projection, "toPixel">): void {
  const edges = loops.flat().sort((a, b) => lengthOf(b) - lengthOf(a));
  const spotOn = (edge: Edge, t: number, sign: number): Spot => {
    const [start, end] = [toPixel(edge.from), toPixel(edge.to)];
    // A straight edge is placed by its ends, as it may have been drawn shorter than it is.
    const pixel = (part: number): Point =>
      edge.bulge
        ? toPixel(pointAt(edge, part))
        : [start[0] + part * (end[0] - start[0]), start[1] + part * (end[1] - start[1])];
    const [dx, dy] = minus(pixel(t + 0.01), pixel(t - 0.01));
    return { at: pixel(t), towards: [-sign * dy, sign * dx] };
  };
  for (const name of [...new Set(edges.map(({ boundary }) => boundary))].slice(0, MOST_NAMES)) {
    const own = edges.filter(({ boundary }) => boundary === name).slice(0, 3);
    const spots = own.flatMap((edge) =>
      [1, -1].flatMap((sign) => [0.5, 0.3, 0.7, 0.15, 0.85].map((t) => spotOn(edge, t, sign))),
    );
    sketch.label(literal(name), spots, {
      colour: sketch.style.grey ? sketch.style.text : sketch.style.curves[0],
      size: 0.9,
    });
  }
}
