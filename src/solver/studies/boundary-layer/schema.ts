import { z } from "zod";
import { functionField, type FunctionKind } from "../../numerics/function-field";
import { caseFields } from "../../study";

export const MAXIMUM_STEPS = 100_000;

export const OUTER_VELOCITY: FunctionKind = { variables: ["x"], interpolation: "spline", span: [0, "length"] };
export const SUCTION: FunctionKind = { ...OUTER_VELOCITY, interpolation: "linear" };

const positive = z.number().positive();

const fields = z.strictObject({
  ...caseFields("boundary-layer"),
  outerVelocity: functionField(OUTER_VELOCITY).meta({
    ...OUTER_VELOCITY,
    title: "Outer velocity",
    description: "Continuous, and positive just after x = 0. A table is read as a cubic spline.",
    symbol: "U",
    unit: "m/s",
  }),
  length: positive.meta({
    title: "Length",
    description: "The march runs from the leading edge or stagnation point at x = 0 to here.",
    symbol: "L",
    unit: "m",
  }),
  viscosity: positive.default(1).meta({
    title: "Kinematic viscosity",
    description: "Viscosity over density.",
    symbol: "ν",
    unit: "m²/s",
  }),
  suction: functionField(SUCTION)
    .default(0)
    .meta({
      ...SUCTION,
      title: "Suction",
      description: "Speed into the wall, negative for blowing. A table is joined by lines, and a repeated x is a jump.",
      unit: "m/s",
    }),
  breaks: z.array(z.number().min(0)).max(500).default([]).meta({
    title: "Breaks",
    description: "Where the suction or the slope of the outer velocity jumps. A narrow slot is missed without them.",
    unit: "m",
  }),
  stations: z.array(positive).max(1000).default([]).meta({
    title: "Stations",
    description: "Where profiles are wanted, besides the end.",
    unit: "m",
  }),
  solver: z.enum(["newton", "doubleField"]).default("newton").meta({
    title: "Solver",
    description: "Newton's method, or Mills's iteration, which is rough near separation.",
  }),
  intervals: z.int().min(16).max(4000).multipleOf(2, "must be even.").optional().meta({
    title: "Intervals",
    description: "Across the layer, an even number: by default 400, or 128 for the double field.",
    symbol: "N",
    advanced: true,
  }),
  step: positive.optional().meta({
    title: "Largest step",
    description: "Along the wall: by default L/500, or L/50 for the double field.",
    unit: "m",
    advanced: true,
  }),
  stepControl: z
    .boolean()
    .default(true)
    .meta({
      title: "Step control",
      description: "Divides a step of the double field where the flow changes fast. Off, the steps are equal.",
      advanced: true,
      when: { solver: ["doubleField"] },
    }),
  aitken: z
    .boolean()
    .default(true)
    .meta({
      title: "Aitken acceleration",
      description: "Extrapolates the double-field iteration after every twentieth pass.",
      advanced: true,
      when: { solver: ["doubleField"] },
    }),
});

export const schema = fields.superRefine(({ length, stations, step = length }, context) => {
  const refuse = (field: string, message: string): void => context.addIssue({ code: "custom", path: [field], message });
  const beyond = stations.find((x) => x > length * (1 + 1e-9));
  if (beyond) refuse("stations", `${beyond} lies beyond the length, ${length}.`);
  if (step < length / MAXIMUM_STEPS)
    refuse("step", `must be at least ${length / MAXIMUM_STEPS}, since a march may take ${MAXIMUM_STEPS} steps.`);
});

export type BoundaryLayerCase = z.output<typeof schema>;
