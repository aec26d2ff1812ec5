import { z } from "zod";
import type { Point } from "../vector";
import { cavity, cavitySchema } from "./cavity";
import { channel, channelSchema } from "./channel";
import { contraction, contractionSchema } from "./contraction";
import { die, dieSchema } from "./die";
import type { Layout } from "./layout";
import { obstacle, obstacleSchema } from "./obstacle";
import { step, stepSchema } from "./step";
import { draggedValue, type Dimension, type Template } from "./template";

export const TEMPLATES = { contraction, die, step, channel, cavity, obstacle };

export const templateGeometrySchema = z
  .discriminatedUnion("template", [
    contractionSchema,
    dieSchema,
    stepSchema,
    channelSchema,
    cavitySchema,
    obstacleSchema,
  ])
  .meta({ title: "Template", description: "A common shape, given by its dimensions." });

export type TemplateGeometry = z.output<typeof templateGeometrySchema>;

export const templateOf = <Geometry extends TemplateGeometry>(geometry: Geometry): Template<Geometry> =>
  TEMPLATES[geometry.template] as unknown as Template<Geometry>;

/** How a geometry is cut into blocks, if it is a template. */
export const layoutOf = (geometry: TemplateGeometry | object): Layout | undefined =>
  "template" in geometry ? templateOf(geometry).layout(geometry) : undefined;

/** The geometry after a handle is dragged to a point. `geometry` and `dimension` are from before the drag. */
export function draggedGeometry<Geometry extends TemplateGeometry>(
  geometry: Geometry,
  dimension: Dimension,
  to: Point,
): Geometry {
  const value = draggedValue(dimension, geometry[dimension.field as keyof Geometry] as number, to);
  const dragged = { ...geometry, [dimension.field]: value };
  return templateOf(geometry).fitted?.(dragged) ?? dragged;
}
