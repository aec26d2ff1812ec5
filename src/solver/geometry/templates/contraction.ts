import { z } from "zod";
import type { Box } from "../box";
import { vertexAt, withoutRepeats, type Outline } from "../outline";
import { advance, rotate, type Point } from "../vector";
import { afterFields, DOWN, HALF_DUCT, LEFT, lengthDimension, lengthField, optionalLengthField } from "./template";
import { CENTRE_LINE, RIGHT, SLIVER, UP, type Dimension, type Template } from "./template";

const fields = z.strictObject({
  template: z.literal("contraction").meta({ title: "Template" }),
  upstreamHeight: lengthField("Upstream half height", "H_1", "From the centre line to the wall, at the inlet.").meta({
    round: { title: "Upstream radius", symbol: "R_1" },
  }),
  downstreamHeight: lengthField(
    "Downstream half height",
    "H_2",
    "The same at the outlet; larger for an expansion.",
  ).meta({ round: { title: "Downstream radius", symbol: "R_2" } }),
  upstreamLength: lengthField("Upstream length", "L_1", "From the inlet to x = 0, the taper included."),
  downstreamLength: lengthField("Downstream length", "L_2", "From x = 0 to the outlet."),
  taperLength: optionalLengthField("Taper length", "L_t", "The wall slopes from x = −taperLength to x = 0."),
  coneAngle: z.number().positive().max(90).optional().meta({
    title: "Cone angle",
    symbol: "α",
    description: "Between the sloping wall and the centre line, so half the whole cone's. It sets the taper length.",
    unit: "°",
  }),
  cornerRadius: optionalLengthField("Corner radius", "r", "Rounds the re-entrant corner."),
});

export type Contraction = z.output<typeof fields>;

const riseOf = (geometry: Contraction): number => Math.abs(geometry.upstreamHeight - geometry.downstreamHeight);

const taperAt = (geometry: Contraction, degrees: number): number =>
  degrees === 90 ? 0 : riseOf(geometry) / Math.tan((degrees * Math.PI) / 180);

/** In degrees: 90 is a sudden contraction. */
export const coneAngleOf = (geometry: Contraction): number =>
  90 - (Math.atan2(geometry.taperLength, riseOf(geometry)) * 180) / Math.PI;

export const contractionSchema = fields
  .superRefine(({ coneAngle, ...geometry }, context) => {
    if (coneAngle && geometry.taperLength > 0 && geometry.taperLength !== taperAt(geometry, coneAngle))
      context.addIssue({
        code: "custom",
        path: ["coneAngle"],
        message: "sets taperLength, so give only one of the two.",
      });
  }, afterFields)
  .overwrite((geometry) =>
    geometry.coneAngle ? { ...geometry, taperLength: taperAt(geometry, geometry.coneAngle) } : geometry,
  )
  .superRefine((geometry, context) => {
    const refuse = (field: keyof Contraction, message: string): void =>
      context.addIssue({ code: "custom", path: [field], message });
    if (geometry.coneAngle && geometry.taperLength > geometry.upstreamLength) {
      const least = coneAngleOf({ ...geometry, taperLength: geometry.upstreamLength });
      return refuse(
        "coneAngle",
        `makes the cone longer than upstreamLength; the least that fits is ${+least.toPrecision(4)}°.`,
      );
    }
    if (geometry.taperLength > geometry.upstreamLength)
      return refuse("taperLength", `must not exceed upstreamLength, ${geometry.upstreamLength}, which includes it.`);
    const largest = largestRadius(geometry);
    if (geometry.cornerRadius > largest * (1 + 1e-9))
      refuse("cornerRadius", `does not fit between the walls; the most that does is ${+largest.toPrecision(6)}.`);
  }, afterFields)
  .meta({ title: "Contraction", description: "Half of a sudden or tapered contraction or expansion, or a die." });

/** The re-entrant corner before rounding, the angle through which the wall turns there, and the way of its level side. */
function reentrantCorner(geometry: Contraction): { at: Point; turn: number; flat: Point } {
  const { upstreamHeight, downstreamHeight, taperLength } = geometry;
  const rise = riseOf(geometry);
  const turn = rise === 0 ? 0 : Math.atan2(rise, taperLength);
  return upstreamHeight >= downstreamHeight
    ? { at: [0, downstreamHeight], turn, flat: RIGHT }
    : { at: [0 - taperLength, upstreamHeight], turn, flat: LEFT };
}

function largestRadius(geometry: Contraction): number {
  const { upstreamHeight, downstreamHeight, upstreamLength, downstreamLength, taperLength } = geometry;
  if (upstreamHeight === downstreamHeight) return Infinity;
  const flat = upstreamHeight > downstreamHeight ? downstreamLength : upstreamLength - taperLength;
  const slope = Math.hypot(taperLength, upstreamHeight - downstreamHeight);
  return Math.min(flat, slope) / Math.tan(reentrantCorner(geometry).turn / 2);
}

function outline(geometry: Contraction): Outline {
  const { upstreamHeight, downstreamHeight, upstreamLength, downstreamLength, taperLength, cornerRadius } = geometry;
  const wall = [vertexAt(0, downstreamHeight, "wall"), vertexAt(0 - taperLength, upstreamHeight, "wall")];
  const least = 1e-8 * Math.min(upstreamHeight, downstreamHeight);
  const isRounded = cornerRadius * Math.tan(reentrantCorner(geometry).turn / 2) > least;
  if (isRounded) wall[upstreamHeight >= downstreamHeight ? 0 : 1].fillet = cornerRadius;
  const vertices = [
    vertexAt(-upstreamLength, 0, "centre"),
    vertexAt(downstreamLength, 0, "outlet"),
    vertexAt(downstreamLength, downstreamHeight, "wall"),
    ...wall,
    vertexAt(-upstreamLength, upstreamHeight, "inlet"),
  ];
  return withoutRepeats(vertices, least);
}

function regionOfInterest(geometry: Contraction): Box {
  const { upstreamHeight, downstreamHeight, upstreamLength, downstreamLength, taperLength } = geometry;
  const top = Math.max(upstreamHeight, downstreamHeight);
  const [before, after] = upstreamHeight > downstreamHeight ? [1.5, 1] : [0.75, 3];
  return {
    left: -Math.min(upstreamLength, taperLength + before * top),
    right: Math.min(downstreamLength, after * top),
    bottom: 0,
    top,
  };
}

/** The handle is the middle of the arc, which moves along the bisector of the corner as the radius grows. */
function radiusDimension(geometry: Contraction): Dimension<"cornerRadius"> {
  const { at, turn, flat } = reentrantCorner(geometry);
  const bisector = rotate(UP, (-flat[0] * turn) / 2);
  const toCentre = 1 / Math.cos(turn / 2);
  const middle = advance(at, bisector, geometry.cornerRadius * (toCentre - 1));
  return {
    field: "cornerRadius",
    kind: "radius",
    from: advance(at, bisector, geometry.cornerRadius * toCentre),
    to: middle,
    side: bisector,
    handle: middle,
    gradient: advance([0, 0], bisector, 1 / (toCentre - 1)),
    range: [0, largestRadius(geometry)],
  };
}

function dimensions(geometry: Contraction): Dimension<keyof Contraction>[] {
  const { upstreamHeight, downstreamHeight, upstreamLength, downstreamLength, taperLength } = geometry;
  const { left, right, top } = regionOfInterest(geometry);
  const [before, after] = [0.3 * -taperLength + 0.7 * left, 0.7 * right];
  const least = SLIVER * Math.min(upstreamHeight, downstreamHeight);
  // prettier-ignore
  return [
    lengthDimension("upstreamHeight", [[before, 0], [before, upstreamHeight]], { side: LEFT, gradient: UP, least }),
    lengthDimension("downstreamHeight", [[after, 0], [after, downstreamHeight]], { side: RIGHT, gradient: UP, least }),
    lengthDimension("upstreamLength", [[0, 0], [-upstreamLength, 0]], {
      side: DOWN, gradient: LEFT, handle: [-upstreamLength, upstreamHeight / 2], least: taperLength + least,
    }),
    lengthDimension("downstreamLength", [[0, 0], [downstreamLength, 0]], {
      side: DOWN, gradient: RIGHT, handle: [downstreamLength, downstreamHeight / 2], least,
    }),
    lengthDimension("taperLength", [[0, top], [-taperLength, top]], {
      side: UP, gradient: LEFT, least: 0, most: upstreamLength - least,
    }),
    ...(upstreamHeight === downstreamHeight ? [] : [radiusDimension(geometry)]),
  ];
}

export const contraction: Template<Contraction> = {
  example: {
    template: "contraction",
    upstreamHeight: 4,
    downstreamHeight: 1,
    upstreamLength: 20,
    downstreamLength: 30,
    taperLength: 0,
    cornerRadius: 0,
  },
  conditions: HALF_DUCT,
  outline,
  layout: ({ upstreamHeight, downstreamHeight, upstreamLength, downstreamLength, taperLength, cornerRadius }) => ({
    is: "duct",
    before: upstreamHeight,
    after: downstreamHeight,
    upstreamLength,
    downstreamLength,
    taper: taperLength,
    radius: cornerRadius,
    flatBoundary: "centre",
    steppedBoundary: "wall",
    inverted: false,
  }),
  scale: ({ upstreamHeight, downstreamHeight }, half) => ({
    length: Math.min(upstreamHeight, downstreamHeight),
    meaning: `the narrow ${half}`,
    where: "the narrow part",
  }),
  features: ({ upstreamHeight, downstreamHeight, upstreamLength, downstreamLength, taperLength }) => ({
    eddy:
      downstreamHeight > upstreamHeight
        ? { lies: "behind", facing: -1, between: [-taperLength, Infinity] }
        : {
            lies: "before",
            facing: -1,
            between: [-Infinity, 0],
            hasFace: taperLength <= 1e-3 * (upstreamHeight - downstreamHeight),
          },
    ducts: { heights: [upstreamHeight, downstreamHeight], lengths: [upstreamLength, downstreamLength], wall: "wall" },
  }),
  profile: () => CENTRE_LINE,
  regionOfInterest,
  dimensions,
  fitted: (geometry) => ({ ...geometry, cornerRadius: Math.min(geometry.cornerRadius, largestRadius(geometry)) }),
};
