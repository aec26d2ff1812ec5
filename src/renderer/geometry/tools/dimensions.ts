import { distanceTo } from "../../../solver/geometry/curve";
import { keyOf, type OutlineDimension } from "../../../solver/geometry/dimensions/dimension";
import type { Dimensioning } from "../../../solver/geometry/dimensions/dimensioning";
import { dimensionLine, placementsOf, templatePlacement } from "../../../solver/geometry/dimensions/placement";
import type { Placement } from "../../../solver/geometry/dimensions/placement";
import { shapeBox, shapeOf } from "../../../solver/geometry/shape";
import { draggedGeometry, templateOf, type TemplateGeometry } from "../../../solver/geometry/templates";
import { draggedValue, type Dimension } from "../../../solver/geometry/templates/template";
import { advance, clamp, distance, dot, minus, type Point } from "../../../solver/geometry/vector";
import type { Grip, Pointer } from "../canvas/drag";
import { snappedLength } from "./snap";
import type { Edit } from "./tool";

export interface DimensionLine extends Placement {
  key: string;
  value: number;
  /** As drawn, standing off what it measures. */
  line: Point[];
  handle?: Point;
}

type TemplateLine = DimensionLine & Dimension;

/** In pixels: beyond the names of the boundaries. */
const STAND_OFF = { beside: 72, above: 42, tier: 26, radius: 34, angle: 44 };

function lineOf(placement: Placement, pixel: number): Point[] {
  const { kind, side, tier } = placement;
  const first = kind === "length" ? STAND_OFF[side[1] === 0 ? "beside" : "above"] : STAND_OFF[kind];
  return dimensionLine(placement, tier && pixel * (first + (tier - 1) * STAND_OFF.tier));
}

/** @param pixel the length of one pixel. */
export function dimensionLines(geometry: TemplateGeometry, pixel: number): TemplateLine[] {
  const box = shapeBox(shapeOf(geometry));
  return templateOf(geometry)
    .dimensions(geometry)
    .map((dimension) => {
      const [{ field }, placement] = [dimension, templatePlacement(dimension, box)];
      const value = Reflect.get(geometry, field) as number;
      return { ...placement, ...dimension, key: field, value, line: lineOf(placement, pixel) };
    });
}

export const outlineLines = (
  dimensioning: Dimensioning,
  dimensions: OutlineDimension[],
  pixel: number,
): DimensionLine[] =>
  placementsOf(dimensioning, dimensions).map((placement, k) => ({
    ...placement,
    key: keyOf(dimensions[k]),
    value: dimensions[k].value,
    line: lineOf(placement, pixel),
  }));

/** A handle comes before a line. */
export function dimensionUnder(lines: readonly TemplateLine[], { at, reach }: Pointer): TemplateLine | undefined {
  const [nearest] = lines.toSorted((a, b) => distance(a.handle, at) - distance(b.handle, at));
  if (distance(nearest.handle, at) <= 1.25 * reach) return nearest;
  return lines.find(({ line: [from, to] }) => distanceTo({ from, to, bulge: 0 }, at) <= reach / 2);
}

export function dimensionGrip(geometry: TemplateGeometry, dimension: TemplateLine, start: Pointer): Grip<Edit> {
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
