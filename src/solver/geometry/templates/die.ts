import { z } from "zod";
import type { Box } from "../box";
import { vertexAt, withoutRepeats, type Outline } from "../outline";
import { afterFields, DOWN, HALF_DUCT, LEFT, lengthDimension, lengthField, optionalLengthField } from "./template";
import { CENTRE_LINE, RIGHT, SLIVER, UP, type Dimension, type Template } from "./template";

const fields = z.strictObject({
  template: z.literal("die").meta({ title: "Template" }),
  height: lengthField("Half gap", "H", "From the centre line to the wall of the land: the radius of a round die."),
  length: lengthField("Land length", "L", "The straight part of the die, which ends at the lip at x = 0."),
  jetLength: lengthField("Jet length", "L_j", "From the lip to the end of the jet."),
  upstreamHeight: optionalLengthField("Barrel half height", "H_b", "0 for a die without a barrel."),
  upstreamLength: optionalLengthField("Barrel length", "L_b", "From the inlet to the land, the taper included."),
  taperLength: optionalLengthField("Taper length", "L_t", "The wall slopes from the barrel to the land."),
});

export type Die = z.output<typeof fields>;

export const dieSchema = fields
  .superRefine(({ height, upstreamHeight, upstreamLength, taperLength }, context) => {
    const refuse = (field: keyof Die, message: string): void =>
      context.addIssue({ code: "custom", path: [field], message });
    if (upstreamHeight > 0 && upstreamHeight < height)
      refuse("upstreamHeight", `must be at least the land's height, ${height}, or 0 for no barrel.`);
    else if (upstreamHeight > height && upstreamLength === 0)
      refuse("upstreamLength", "must be above 0 for a barrel. For a die without one, make upstreamHeight 0.");
    else if (upstreamHeight === 0 && upstreamLength > 0)
      refuse("upstreamHeight", "must be given for a barrel. For a die without one, make upstreamLength 0.");
    else if (taperLength > upstreamLength)
      refuse("taperLength", `must not exceed upstreamLength, ${upstreamLength}, which includes it.`);
  }, afterFields)
  .meta({ title: "Die", description: "Half of a slit or round die, with the jet that leaves it." });

const topOf = ({ height, upstreamHeight }: Die): number => Math.max(height, upstreamHeight);

function outline(die: Die): Outline {
  const { height, length, jetLength, upstreamLength, taperLength } = die;
  const inlet = -length - upstreamLength;
  const vertices = [
    vertexAt(inlet, 0, "centre"),
    vertexAt(jetLength, 0, "outlet"),
    vertexAt(jetLength, height, "surface"),
    vertexAt(0, height, "wall"),
    vertexAt(-length, height, "wall"),
    vertexAt(-length - taperLength, topOf(die), "wall"),
    vertexAt(inlet, topOf(die), "inlet"),
  ];
  return withoutRepeats(vertices, 1e-8 * height);
}

/** The end of the barrel or of the land, and the jet for as long as it swells, with room to do so. */
function regionOfInterest(die: Die): Box {
  const { height, length, jetLength, upstreamLength, taperLength } = die;
  const showsBarrel = upstreamLength > 0 && length <= 20 * height;
  return {
    left: showsBarrel ? -length - Math.min(upstreamLength, taperLength + topOf(die)) : -Math.min(length, 6 * height),
    right: Math.min(jetLength, 8 * height),
    bottom: 0,
    top: Math.max(showsBarrel ? topOf(die) : 0, 1.5 * height),
  };
}

// prettier-ignore
function barrelDimensions(die: Die): Dimension<keyof Die>[] {
  const { height, length, upstreamHeight, upstreamLength, taperLength } = die;
  const [inlet, least] = [-length - upstreamLength, SLIVER * height];
  const x = -length - taperLength - 0.7 * Math.min(upstreamLength - taperLength, upstreamHeight);
  return [
    lengthDimension("upstreamHeight", [[x, 0], [x, upstreamHeight]], { side: LEFT, gradient: UP, least: height }),
    lengthDimension("upstreamLength", [[-length, 0], [inlet, 0]], {
      side: DOWN, gradient: LEFT, handle: [inlet, upstreamHeight / 2], least: taperLength + least,
    }),
    lengthDimension("taperLength", [[-length, upstreamHeight], [-length - taperLength, upstreamHeight]], {
      side: UP, gradient: LEFT, least: 0, most: upstreamLength - least,
    }),
  ];
}

// prettier-ignore
function dimensions(die: Die): Dimension<keyof Die>[] {
  const { height, length, jetLength, upstreamHeight, upstreamLength } = die;
  const [x, least, hasBarrel] = [-Math.min(length / 2, 2 * height), SLIVER * height, upstreamLength > 0];
  return [
    lengthDimension("height", [[x, 0], [x, height]], {
      side: LEFT, gradient: UP, least, most: upstreamHeight || Infinity,
    }),
    lengthDimension("length", [[0, 0], [-length, 0]], {
      side: DOWN, gradient: LEFT, handle: [-length, hasBarrel ? height : height / 2], least,
    }),
    lengthDimension("jetLength", [[0, 0], [jetLength, 0]], {
      side: DOWN, gradient: RIGHT, handle: [jetLength, height / 2], least: height,
    }),
    ...(hasBarrel ? barrelDimensions(die) : []),
  ];
}

export const die: Template<Die> = {
  example: {
    template: "die",
    height: 1,
    length: 6,
    jetLength: 10,
    upstreamHeight: 3,
    upstreamLength: 6,
    taperLength: 2,
  },
  conditions: { ...HALF_DUCT, surface: { type: "free" } },
  outline,
  layout: (geometry) => ({
    is: "jet",
    jetLength: geometry.jetLength,
    die: {
      is: "duct",
      before: topOf(geometry),
      after: geometry.height,
      upstreamLength: geometry.upstreamLength,
      downstreamLength: geometry.length,
      taper: geometry.taperLength,
      radius: 0,
      flatBoundary: "centre",
      steppedBoundary: "wall",
      inverted: false,
    },
  }),
  scale: ({ height }, half) => ({ length: height, meaning: `the ${half} of the land`, where: "the land" }),
  features: ({ height, length }) => ({ land: { height, length, wall: "wall" } }),
  profile: () => ({ ...CENTRE_LINE, isFramed: false }),
  regionOfInterest,
  dimensions,
  fitted: (geometry) => ({ ...geometry, upstreamHeight: geometry.upstreamHeight && topOf(geometry) }),
};
