import { distanceTo } from "../../../solver/geometry/curve";
import { shapeBox, shapeOf } from "../../../solver/geometry/shape";
import { draggedGeometry, templateOf, type TemplateGeometry } from "../../../solver/geometry/templates";
import { draggedValue, type Dimension } from "../../../solver/geometry/templates/template";
import { advance, clamp, distance, dot, minus, type Point } from "../../../solver/geometry/vector";
import type { Grip, Pointer } from "../canvas/drag";
import { snappedLength } from "./snap";
import type { Edit } from "./tool";

export interface DimensionLine extends Dimension {
  value: number;
  /** The line as drawn, standing off what it measures. A radius has a leader that ends on its arc. */
  line: [Point, Point];
}

/** In pixels: beyond the names of the boundaries. */
const STAND_OFF = { beside: 72, above: 42, leader: 34 };

export const valueOf = (geometry: TemplateGeometry, field: string): number => Reflect.get(geometry, field);

/** @param pixel the length of one pixel. */
export function dimensionLines(geometry: TemplateGeometry, pixel: number): DimensionLine[] {
  const box = shapeBox(shapeOf(geometry));
  const lineOf = ({ kind, from, to, side }: Dimension): [Point, Point] => {
    if (kind === "radius") return [advance(to, side, STAND_OFF.leader * pixel), to];
    const crossesFluid = side[0] !== 0 && from[0] > box.left && from[0] < box.right;
    const off = crossesFluid ? 0 : pixel * (side[0] === 0 ? STAND_OFF.above : STAND_OFF.beside);
    return [advance(from, side, off), advance(to, side, off)];
  };
  return templateOf(geometry)
    .dimensions(geometry)
    .map((dimension) => ({ ...dimension, value: valueOf(geometry, dimension.field), line: lineOf(dimension) }));
}

/** A handle comes before a line. */
export function dimensionUnder(lines: readonly DimensionLine[], { at, reach }: Pointer): DimensionLine | undefined {
  const [nearest] = lines.toSorted((a, b) => distance(a.handle, at) - distance(b.handle, at));
  if (distance(nearest.handle, at) <= 1.25 * reach) return nearest;
  return lines.find(({ line: [from, to] }) => distanceTo({ from, to, bulge: 0 }, at) <= reach / 2);
}

export function dimensionGrip(geometry: TemplateGeometry, dimension: DimensionLine, start: Pointer): Grip<Edit> {
  const { field, handle, gradient, range, value, kind } = dimension;
  return {
    cursor: gradient[0] === 0 ? "ns-resize" : gradient[1] === 0 ? "ew-resize" : "nesw-resize",
    drag(to) {
      const exact = draggedValue(dimension, value, advance(handle, minus(to.at, start.at), 1));
      const round = clamp(snappedLength(exact, to, 2), ...range);
      const target = advance(handle, gradient, (round - value) / dot(gradient, gradient));
      const dragged = { ...draggedGeometry(geometry, dimension, target), [field]: round };
      // A step's lower floor stays at y = 0, so its top rises when the floor is pulled down.
      const after = dimensionLines(dragged, 0).find((other) => other.field === field) ?? dimension;
      const rise = kind === "length" && gradient[0] === 0 ? after.from[1] - dimension.from[1] : 0;
      return { geometry: dragged, drift: [0, rise] };
    },
  };
}
