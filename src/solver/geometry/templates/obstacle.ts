import { z } from "zod";
import { vertexAt } from "../outline";
import { afterFields, DOWN, HALF_DUCT, LEFT, lengthDimension, lengthField, RIGHT, SLIVER, UP } from "./template";
import { CENTRE_LINE, type Dimension, type Template } from "./template";

export const obstacleSchema = z
  .strictObject({
    template: z.literal("obstacle").meta({ title: "Template" }),
    radius: lengthField("Radius", "R", "Of the cylinder or sphere, which is centred on the origin."),
    height: lengthField("Half height", "H", "From the centre line to the wall: the radius of a tube."),
    upstreamLength: lengthField("Upstream length", "L_1", "From the inlet to the centre of the body."),
    downstreamLength: lengthField("Downstream length", "L_2", "From the centre of the body to the outlet."),
  })
  .superRefine((geometry, context) => {
    for (const field of ["height", "upstreamLength", "downstreamLength"] as const)
      if (geometry[field] <= geometry.radius)
        context.addIssue({ code: "custom", path: [field], message: `must exceed the radius, ${geometry.radius}.` });
  }, afterFields)
  .meta({ title: "Obstacle", description: "A cylinder in a channel, or a sphere in a tube." });

export type Obstacle = z.output<typeof obstacleSchema>;

function dimensions({ radius, height, upstreamLength, downstreamLength }: Obstacle): Dimension<keyof Obstacle>[] {
  const least = (1 + SLIVER) * radius;
  const diagonal = Math.SQRT1_2;
  const beside = -Math.min(upstreamLength, 2.5 * radius);
  // prettier-ignore
  return [
    {
      field: "radius", kind: "radius", from: [0, 0], to: [diagonal * radius, diagonal * radius],
      side: [diagonal, diagonal], handle: [diagonal * radius, diagonal * radius], gradient: [diagonal, diagonal],
      range: [SLIVER * radius, Math.min(height, upstreamLength, downstreamLength) / (1 + SLIVER)],
    },
    lengthDimension("height", [[beside, 0], [beside, height]], { side: LEFT, gradient: UP, least }),
    lengthDimension("upstreamLength", [[0, 0], [-upstreamLength, 0]], {
      side: DOWN, gradient: LEFT, handle: [-upstreamLength, height / 2], least,
    }),
    lengthDimension("downstreamLength", [[0, 0], [downstreamLength, 0]], {
      side: DOWN, gradient: RIGHT, handle: [downstreamLength, height / 2], least,
    }),
  ];
}

export const obstacle: Template<Obstacle> = {
  example: { template: "obstacle", radius: 1, height: 2, upstreamLength: 20, downstreamLength: 20 },
  conditions: { ...HALF_DUCT, body: { type: "wall" } },
  outline: ({ radius, height, upstreamLength, downstreamLength }) => [
    vertexAt(-upstreamLength, 0, "centre"),
    vertexAt(-radius, 0, "body", -1),
    vertexAt(radius, 0, "centre"),
    vertexAt(downstreamLength, 0, "outlet"),
    vertexAt(downstreamLength, height, "wall"),
    vertexAt(-upstreamLength, height, "inlet"),
  ],
  layout: ({ template: _, ...lengths }) => ({ is: "ring", ...lengths }),
  scale: ({ radius }) => ({ length: radius, meaning: "the radius of the body", where: "the inlet" }),
  profile: () => CENTRE_LINE,
  regionOfInterest: ({ radius, height, upstreamLength, downstreamLength }) => ({
    left: -Math.min(upstreamLength, 4 * radius),
    right: Math.min(downstreamLength, 7 * radius),
    bottom: 0,
    top: Math.min(height, 5 * radius),
  }),
  dimensions,
};
