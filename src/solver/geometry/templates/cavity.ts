import { z } from "zod";
import { vertexAt } from "../outline";
import { DOWN, LEFT, lengthDimension, lengthField, RIGHT, SLIVER, UP, type Template } from "./template";

export const cavitySchema = z
  .strictObject({
    template: z.literal("cavity").meta({ title: "Template" }),
    width: lengthField("Width", "W", "The length of the lid."),
    height: lengthField("Height", "H", "From the floor to the lid."),
  })
  .meta({ title: "Cavity", description: "A closed box, driven by its sliding lid." });

export type Cavity = z.output<typeof cavitySchema>;

export const cavity: Template<Cavity> = {
  example: { template: "cavity", width: 1, height: 1 },
  conditions: { lid: { type: "wall", velocity: [1, 0] }, wall: { type: "wall" } },
  outline: ({ width, height }) => [
    vertexAt(0, 0, "wall"),
    vertexAt(width, 0, "wall"),
    vertexAt(width, height, "lid"),
    vertexAt(0, height, "wall"),
  ],
  layout: ({ width, height }) => ({ is: "box", width, height }),
  scale: ({ width }) => ({ length: width, meaning: "the width", where: "the opening" }),
  profile: ({ width, height }) => ({
    title: "Velocity on the vertical centre line",
    field: "u",
    along: { from: [width / 2, 0], to: [width / 2, height] },
  }),
  regionOfInterest: ({ width, height }) => ({ left: 0, right: width, bottom: 0, top: height }),
  // prettier-ignore
  dimensions: ({ width, height }) => [
    lengthDimension("width", [[0, 0], [width, 0]], {
      side: DOWN, gradient: RIGHT, handle: [width, height / 2], least: SLIVER * height,
    }),
    lengthDimension("height", [[0, 0], [0, height]], {
      side: LEFT, gradient: UP, handle: [width / 2, height], least: SLIVER * width,
    }),
  ],
};
