import { z } from "zod";
import { vertexAt } from "../outline";
import { DOWN, HALF_DUCT, LEFT, lengthDimension, lengthField, RIGHT, SLIVER, UP, type Template } from "./template";

export const channelSchema = z
  .strictObject({
    template: z.literal("channel").meta({ title: "Template" }),
    length: lengthField("Length", "L", "From the inlet at x = 0 to the outlet."),
    height: lengthField("Half height", "H", "From the centre line to the wall: the radius of a pipe."),
  })
  .meta({ title: "Channel", description: "Half of a straight channel, or a pipe." });

export type Channel = z.output<typeof channelSchema>;

export const channel: Template<Channel> = {
  example: { template: "channel", length: 8, height: 1 },
  conditions: HALF_DUCT,
  outline: ({ length, height }) => [
    vertexAt(0, 0, "centre"),
    vertexAt(length, 0, "outlet"),
    vertexAt(length, height, "wall"),
    vertexAt(0, height, "inlet"),
  ],
  layout: ({ length, height }) => ({ is: "channel", length, height, floor: "centre" }),
  scale: ({ height }, half) => ({ length: height, meaning: `the ${half}`, where: "the channel" }),
  profile: ({ length, height }) => ({
    title: "Velocity at the outlet",
    field: "u",
    along: { from: [length, 0], to: [length, height] },
  }),
  regionOfInterest: ({ length, height }) => ({ left: 0, right: Math.min(length, 12 * height), bottom: 0, top: height }),
  // prettier-ignore
  dimensions: ({ length, height }) => [
    lengthDimension("length", [[0, 0], [length, 0]], {
      side: DOWN, gradient: RIGHT, handle: [length, height / 2], least: SLIVER * height,
    }),
    lengthDimension("height", [[0, 0], [0, height]], {
      side: LEFT, gradient: UP, handle: [Math.min(length / 2, 6 * height), height], least: SLIVER * height,
    }),
  ],
};
