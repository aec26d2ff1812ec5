import { z } from "zod";
import { lengthOrZeroSchema, vertexAt, withoutRepeats, type Outline } from "../outline";
import { afterFields, DOWN, LEFT, lengthDimension, lengthField, RIGHT, SLIVER, THROUGH_FLOW, UP } from "./template";
import type { Dimension, Template } from "./template";

export const stepSchema = z
  .strictObject({
    template: z.literal("step").meta({ title: "Template" }),
    inletHeight: lengthField("Inlet height", "H_1", "The full height before the step."),
    outletHeight: lengthField("Outlet height", "H_2", "The full height after the step."),
    upstreamLength: lengthOrZeroSchema.meta({
      title: "Upstream length",
      symbol: "L_1",
      description: "From the inlet to the step at x = 0. It may be 0 before a backward-facing step.",
      unit: "m",
    }),
    downstreamLength: lengthField("Downstream length", "L_2", "From the step to the outlet."),
  })
  .superRefine(({ inletHeight, outletHeight, upstreamLength }, context) => {
    if (upstreamLength === 0 && inletHeight > outletHeight)
      context.addIssue({
        code: "custom",
        path: ["upstreamLength"],
        message: "must be above 0 before a forward-facing step, or the inlet would lie on the step's face.",
      });
  }, afterFields)
  .meta({ title: "Step", description: "A backward- or forward-facing step under a flat top." });

export type Step = z.output<typeof stepSchema>;

/** The y of the top and of the two floors, the lower of which is 0. */
export function stepLevels({ inletHeight, outletHeight }: Step): Record<"top" | "inletFloor" | "outletFloor", number> {
  const top = Math.max(inletHeight, outletHeight);
  return { top, inletFloor: top - inletHeight, outletFloor: top - outletHeight };
}

function outline(geometry: Step): Outline {
  const { top, inletFloor, outletFloor } = stepLevels(geometry);
  const [left, right] = [0 - geometry.upstreamLength, geometry.downstreamLength];
  return withoutRepeats([
    vertexAt(left, inletFloor, "bottom"),
    vertexAt(0, inletFloor, "bottom"),
    vertexAt(0, outletFloor, "bottom"),
    vertexAt(right, outletFloor, "outlet"),
    vertexAt(right, top, "top"),
    vertexAt(left, top, "inlet"),
  ]);
}

function dimensions(geometry: Step): Dimension<keyof Step>[] {
  const { upstreamLength, downstreamLength, inletHeight, outletHeight } = geometry;
  const { top, inletFloor, outletFloor } = stepLevels(geometry);
  const [before, after] = [-Math.min(upstreamLength, top / 2), Math.min(downstreamLength, top)];
  const least = SLIVER * top;
  const noInlet = upstreamLength === 0;
  // prettier-ignore
  return [
    lengthDimension("inletHeight", [[before, top], [before, inletFloor]], {
      side: LEFT, gradient: DOWN, least, most: noInlet ? outletHeight : Infinity,
    }),
    lengthDimension("outletHeight", [[after, top], [after, outletFloor]], {
      side: RIGHT, gradient: DOWN, least: noInlet ? inletHeight : least,
    }),
    lengthDimension("upstreamLength", [[0, top], [-upstreamLength, top]], {
      side: UP, gradient: LEFT, handle: [-upstreamLength, top - inletHeight / 2],
      least: inletHeight > outletHeight ? least : 0,
    }),
    lengthDimension("downstreamLength", [[0, top], [downstreamLength, top]], {
      side: UP, gradient: RIGHT, handle: [downstreamLength, top - outletHeight / 2], least,
    }),
  ];
}

export const step: Template<Step> = {
  example: { template: "step", inletHeight: 1, outletHeight: 2, upstreamLength: 5, downstreamLength: 30 },
  conditions: { ...THROUGH_FLOW, bottom: { type: "wall" }, top: { type: "wall" } },
  outline,
  layout: ({ inletHeight, outletHeight, upstreamLength, downstreamLength }) => ({
    is: "duct",
    before: inletHeight,
    after: outletHeight,
    upstreamLength,
    downstreamLength,
    taper: 0,
    radius: 0,
    flatBoundary: "top",
    steppedBoundary: "bottom",
    inverted: true,
  }),
  scale: ({ inletHeight, outletHeight }) => ({
    length: 2 * Math.min(inletHeight, outletHeight),
    meaning: "twice the narrow height",
    where: "the narrow part",
    heights: 2,
  }),
  features: ({ inletHeight, outletHeight }) => ({
    eddy:
      outletHeight >= inletHeight
        ? { lies: "behind", facing: 1, between: [0, Infinity] }
        : { lies: "before", facing: 1, between: [-Infinity, 0], hasFace: true },
  }),
  profile: () => ({ title: "Shear stress on the bottom wall", field: "wallShear", along: { boundary: "bottom" } }),
  regionOfInterest(geometry) {
    const { top } = stepLevels(geometry);
    const [before, after] = geometry.inletHeight > geometry.outletHeight ? [2.5, 2.5] : [1, 6];
    return {
      left: 0 - Math.min(geometry.upstreamLength, before * top),
      right: Math.min(geometry.downstreamLength, after * top),
      bottom: 0,
      top,
    };
  },
  dimensions,
};
