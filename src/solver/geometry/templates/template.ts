import type { z } from "zod";
import type { Box } from "../box";
import { lengthOrZeroSchema, lengthSchema, type Outline } from "../outline";
import { clamp, dot, minus, type Point } from "../vector";
import type { Layout } from "./layout";

export type DefaultCondition =
  | { type: "inflow"; meanVelocity: number }
  | { type: "outflow" }
  | { type: "symmetry" }
  | { type: "free" }
  | { type: "wall"; velocity?: [number, number] };

/** A dimension line of a drawing, and the handle that changes it. */
export interface Dimension<Field extends string = string> {
  field: Field;
  /** A length is measured between `from` and `to`, along x or y. A radius runs from the centre to the arc. */
  kind: "length" | "radius";
  from: Point;
  to: Point;
  /** The unit vector towards the side where the line and its label have room. */
  side: Point;
  handle: Point;
  /** A handle dragged by d changes the value by d · gradient. */
  gradient: Point;
  /** The values that a drag may give. */
  range: [number, number];
}

/** The length on which a template's Reynolds and Weissenberg numbers are taken. */
export interface TemplateScale {
  length: number;
  meaning: string;
  /** Where the mean velocity is taken. */
  where: string;
  /** The length in heights of the narrowest passage as drawn, if that is not 1. */
  heights?: number;
}

/** Where the main eddy is looked for: on the walls that face up (1) or down (−1), between two x. */
export interface Eddy {
  lies: "before" | "behind";
  facing: 1 | -1;
  between: [number, number];
  /** It leans on a wall that stands across the flow at x = 0. */
  hasFace?: boolean;
}

/** What a template reports beside the quantities of every flow. */
export interface Features {
  eddy?: Eddy;
  /** Two half ducts that meet at x = 0, upstream first: for the Couette correction and the vortex's intensity. */
  ducts?: { heights: [number, number]; lengths: [number, number]; wall: string };
  /** A straight half duct that ends at a lip at x = 0: for the exit correction. */
  land?: { height: number; length: number; wall: string };
}

/** The line whose values say most about the flow. */
export interface Profile {
  title: string;
  field: string;
  along: { boundary: string } | { from: Point; to: Point };
  /** It is shown over the same x as the fields. */
  isFramed?: boolean;
}

export const CENTRE_LINE: Profile = {
  title: "Velocity on the centre line",
  field: "u",
  along: { boundary: "centre" },
  isFramed: true,
};

export interface Template<Geometry> {
  /** A typical shape, to start from. */
  example: Geometry;
  conditions: Record<string, DefaultCondition>;
  /** Anticlockwise. */
  outline(geometry: Geometry): Outline;
  layout(geometry: Geometry): Layout;
  /** @param half what a distance from the centre line is called. */
  scale(geometry: Geometry, half: string): TemplateScale;
  features?(geometry: Geometry): Features;
  profile(geometry: Geometry): Profile;
  regionOfInterest(geometry: Geometry): Box;
  dimensions(geometry: Geometry): Dimension[];
  /** Shrinks a detail for which a drag has left no room. */
  fitted?(geometry: Geometry): Geometry;
}

/** The value of a field after its handle is dragged to a point. `value` and `dimension` are from before the drag. */
export const draggedValue = ({ handle, gradient, range }: Dimension, value: number, point: Point): number =>
  clamp(value + dot(minus(point, handle), gradient), ...range);

export const LEFT: Point = [-1, 0];
export const RIGHT: Point = [1, 0];
export const UP: Point = [0, 1];
export const DOWN: Point = [0, -1];

/** A length whose handle is at its end `to`, unless `placing` says otherwise. */
export function lengthDimension<Field extends string>(
  field: Field,
  [from, to]: [Point, Point],
  placing: Pick<Dimension, "side" | "gradient"> & { handle?: Point; least: number; most?: number },
): Dimension<Field> {
  const { side, gradient, handle = to, least, most = Infinity } = placing;
  return { field, kind: "length", from, to, side, handle, gradient, range: [least, most] };
}

/** No drag makes a length smaller than this part of the lengths beside it. */
export const SLIVER = 0.01;

export const THROUGH_FLOW: Record<string, DefaultCondition> = {
  inlet: { type: "inflow", meanVelocity: 1 },
  outlet: { type: "outflow" },
};

export const HALF_DUCT: Record<string, DefaultCondition> = {
  ...THROUGH_FLOW,
  wall: { type: "wall" },
  centre: { type: "symmetry" },
};

export const lengthField = (title: string, symbol: string, description: string): z.ZodNumber =>
  lengthSchema.meta({ title, symbol, description, unit: "m" });

export const optionalLengthField = (title: string, symbol: string, description: string): z.ZodDefault<z.ZodNumber> =>
  lengthOrZeroSchema.default(0).meta({ title, symbol, description, unit: "m" });

/** A refinement runs only once every field is valid by itself. */
export const afterFields = { when: ({ issues }: z.core.ParsePayload): boolean => issues.length === 0 };
