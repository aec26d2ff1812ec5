// From the regions that are fluid to the outline and holes of a case.
import type { Box } from "../../solver/geometry/box";
import { lengthOf, type Curve } from "../../solver/geometry/curve";
import { LONGEST_NAME, type Circle, type Outline, type OutlineGeometry } from "../../solver/geometry/outline";
import type { Piece } from "../../solver/geometry/regions/cut";
import { rejoined, type Part } from "../../solver/geometry/regions/parts";
import { reversed } from "../../solver/geometry/regions/walks";
import { extentOf, loopArea, shapeBox } from "../../solver/geometry/shape";
import { between, distance, type Point } from "../../solver/geometry/vector";
import { roleOf, sideName } from "../import/naming";
import type { Stroke } from "./strokes";

export interface DrawnEdge extends Curve {
  /** The stroke that it is part of, and that stroke's place in the file. */
  stroke: Stroke;
  order: number;
  layer: string;
}

export const loopBox = (loop: Curve[]): Box =>
  shapeBox({ loops: [loop.map((curve, index) => ({ ...curve, boundary: "", index }))] });

/** Of the strokes along a piece, one gives it its form, and one its name. */
function edgeReader(strokes: Stroke[], overshooting: Set<Stroke>): (piece: Piece<Stroke>) => DrawnEdge {
  const orders = new Map(strokes.map((stroke, k) => [stroke, k]));
  const lengths = new Map<string, number>();
  for (const stroke of strokes) lengths.set(stroke.layer, (lengths.get(stroke.layer) ?? 0) + lengthOf(stroke));
  const roles = new Set([...lengths.keys()].filter(roleOf));
  const faintness = (stroke: Stroke): number => (stroke.painted ? 2 : Number(overshooting.has(stroke)));
  const byForm = (a: Stroke, b: Stroke): number => faintness(a) - faintness(b) || Number(!a.shape) - Number(!b.shape);
  // A line drawn over the outline is there to name it, so the layer with the least on it wins.
  const byName = (a: Stroke, b: Stroke): number =>
    Number(roles.has(b.layer)) - Number(roles.has(a.layer)) ||
    faintness(a) - faintness(b) ||
    Number(a.layer === "0") - Number(b.layer === "0") ||
    Number(lengths.get(a.layer)) - Number(lengths.get(b.layer));
  return ({ from, to, bulge, sources }) => {
    const along = sources.map(({ curve }) => curve);
    const [stroke] = along.toSorted(byForm);
    const first = along.find((other) => faintness(other) === faintness(stroke)) as Stroke;
    return {
      from,
      to,
      bulge,
      stroke,
      order: orders.get(first) as number,
      layer: along.reverse().sort(byName)[0].layer,
    };
  };
}

/** An edge that is a whole stroke again takes that stroke's bulge, free of rounding. */
function restored(edge: DrawnEdge): DrawnEdge {
  const whole = [edge.stroke, reversed(edge.stroke)].find(
    ({ from, to }) => distance(from, edge.from) + distance(to, edge.to) === 0,
  );
  return whole ? { ...edge, bulge: whole.bulge } : edge;
}

/** The outline and then the holes by falling area. Each runs anticlockwise from the edge that comes first in the file. */
export function loopsOf({ outline, holes }: Part<Stroke>, strokes: Stroke[], overshooting: Set<Stroke>): DrawnEdge[][] {
  const edgeOf = edgeReader(strokes, overshooting);
  return [outline, ...holes.map((hole) => hole.map(reversed).reverse())]
    .map((pieces) => {
      const edges = rejoined(pieces.map(edgeOf), (a, b) => a.stroke === b.stroke && a.layer === b.layer).map(restored);
      const start = edges.reduce((first, { order }, k) => (order < edges[first].order ? k : first), 0);
      const loop = [...edges.slice(start), ...edges.slice(0, start)];
      return { loop, area: loopArea(loop) };
    })
    .sort((a, b) => b.area - a.area || a.loop[0].order - b.loop[0].order)
    .map(({ loop }) => loop);
}

function asCircle(hole: Outline): Outline | Circle {
  const [a, b] = hole;
  if (hole.length > 2 || a.bulge !== 1 || b.bulge !== 1 || a.boundary !== b.boundary) return hole;
  return { centre: between(a.at, b.at, 0.5), radius: distance(a.at, b.at) / 2, boundary: a.boundary };
}

/** Edges take the names of their layers if there are several, and otherwise that of where they lie. */
export function geometryOf([outline, ...holes]: DrawnEdge[][], scale: number): OutlineGeometry {
  const layered = new Set([outline, ...holes].flat().map(({ layer }) => layer)).size > 1;
  const box = loopBox(outline);
  // Rounding puts a point that was drawn on the axis, or level with another, exactly there.
  const grain = 10 ** Math.floor(Math.log10(scale * extentOf(box)) - 11);
  const tidy = (value: number, step: number): number => Number((Math.round(value / step) * step).toPrecision(15)) + 0;
  const convert = (loop: DrawnEdge[], name?: string): Outline =>
    loop.map(({ from, to, bulge, layer }) => ({
      at: from.map((value) => tidy(scale * value, grain)) as Point,
      boundary:
        layered && layer !== "0" ? layer.slice(0, LONGEST_NAME) : (name ?? (bulge ? "wall" : sideName(from, to, box))),
      bulge: tidy(bulge, 1e-12),
    }));
  const bodies = holes.map((hole, k) => asCircle(convert(hole, holes.length > 1 ? `body${k + 1}` : "body")));
  return { outline: convert(outline), ...(bodies.length > 0 && { holes: bodies }) };
}
