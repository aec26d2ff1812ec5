import { z } from "zod";
import { cavity, cavitySchema } from "./cavity";
import { channel, channelSchema } from "./channel";
import { contraction, contractionSchema } from "./contraction";
import { obstacle, obstacleSchema } from "./obstacle";
import { step, stepSchema } from "./step";
import type { Template } from "./template";

export const TEMPLATES = { contraction, step, channel, cavity, obstacle };

export const templateGeometrySchema = z
  .discriminatedUnion("template", [contractionSchema, stepSchema, channelSchema, cavitySchema, obstacleSchema])
  .meta({ title: "Template", description: "A common shape, given by its dimensions." });

export type TemplateGeometry = z.output<typeof templateGeometrySchema>;

export const templateOf = <Geometry extends TemplateGeometry>(geometry: Geometry): Template<Geometry> =>
  TEMPLATES[geometry.template] as unknown as Template<Geometry>;
