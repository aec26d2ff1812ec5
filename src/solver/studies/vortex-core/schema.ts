import { z } from "zod";
import { functionField, type FunctionKind } from "../../numerics/function-field";
import { caseFields } from "../../study";

/** A march may take this many steps, and fewer on a grid of more than 200 intervals. */
export const stepLimit = (intervals: number): number => Math.min(100_000, Math.floor(2e7 / intervals));

export const ACROSS: FunctionKind = { variables: ["r"], interpolation: "spline", span: [0, "radius"] };
export const ALONG: FunctionKind = { variables: ["x"], interpolation: "spline", span: ["start", "end"] };

const positive = z.number().positive();
const along = functionField(ALONG).optional();

const radius = along.meta({
  ...ALONG,
  title: "Boundary radius",
  description: "Constant unless it, or what stands in for it, is given.",
  symbol: "R",
  unit: "m",
});
const velocity = along.meta({
  ...ALONG,
  title: "Boundary velocity",
  description: "The axial velocity at the boundary.",
  symbol: "u_R",
  unit: "m/s",
});
const circulation = along.meta({
  ...ALONG,
  title: "Boundary circulation",
  description: "r v at the boundary, with no factor 2π; constant by default.",
  symbol: "k_R",
  unit: "m²/s",
});
const pressure = along.meta({
  ...ALONG,
  title: "Boundary pressure",
  description: "Over the density. If it is not given, it starts from 0.",
  symbol: "p_R",
  unit: "m²/s²",
});

const kind = <Kind extends string>(name: Kind): z.ZodLiteral<Kind> => z.literal(name).meta({ title: "Kind" });

const boundary = z.discriminatedUnion("kind", [
  z.strictObject({ kind: kind("open"), radius, velocity, circulation, pressure }).meta({
    title: "Open surface",
    description: "Fluid may cross. What is not given stays constant, but for the pressure: the total head does.",
  }),
  z.strictObject({ kind: kind("stream"), radius, velocity, pressure }).meta({
    title: "Stream surface",
    description: "Nothing flows or diffuses across. Give one of the radius, the velocity and the pressure.",
  }),
  z.strictObject({ kind: kind("wall"), radius, pressure }).meta({
    title: "Pipe wall",
    description: "No slip. Give the radius or the pressure.",
  }),
]);

const fields = z.strictObject({
  ...caseFields("vortex-core"),
  axialVelocity: functionField(ACROSS).meta({
    ...ACROSS,
    title: "Axial velocity",
    description: "At the start. It must be positive, except on a wall.",
    symbol: "u",
    unit: "m/s",
  }),
  swirlVelocity: functionField(ACROSS)
    .default(0)
    .meta({ ...ACROSS, title: "Swirl velocity", description: "At the start.", symbol: "v", unit: "m/s" }),
  radius: positive.meta({ title: "Radius", description: "Of the boundary, at the start.", symbol: "R_0", unit: "m" }),
  viscosity: positive.default(1).meta({
    title: "Kinematic viscosity",
    description: "Viscosity over density.",
    symbol: "ν",
    unit: "m²/s",
  }),
  start: z.number().default(0).meta({ title: "Start", description: "The x of the given profiles.", unit: "m" }),
  end: z.number().meta({ title: "End", description: "The x at which the march ends.", unit: "m" }),
  stations: z.array(z.number()).max(200).default([]).meta({
    title: "Stations",
    description: "Where profiles are wanted, besides the start and the end.",
    unit: "m",
  }),
  boundary: boundary.meta({ title: "Boundary", description: "What bounds the vortex at r = R." }),
  solver: z
    .enum(["newton", "hall"])
    .default("newton")
    .meta({
      title: "Solver",
      labels: { hall: "Hall's scheme" },
      description: "Backward steps by Newton's method, or Hall's centred steps, which cannot get close to a breakdown.",
    }),
  intervals: z.int().min(20).max(2000).default(80).meta({
    title: "Intervals",
    description: "From the axis to the boundary. An early breakdown needs more.",
    symbol: "N",
    advanced: true,
  }),
  step: positive.optional().meta({
    title: "Largest step",
    description: "Along the axis; by default 1/200 of the way.",
    unit: "m",
    advanced: true,
  }),
  stepControl: z.boolean().default(true).meta({
    title: "Step control",
    description:
      "Shortens the steps where the flow changes fast. Off, they go from station to station, as in the paper.",
    advanced: true,
  }),
  extrapolate: z.boolean().default(false).meta({
    title: "Extrapolate",
    description: "Marches again on a grid twice as fine in r and x, and removes the second-order error.",
    advanced: true,
  }),
});

export const schema = fields.superRefine(({ start, end, stations, step, intervals, boundary }, context) => {
  const refuse = (message: string, ...path: string[]): void => context.addIssue({ code: "custom", path, message });
  const length = end - start;
  if (!(length > 0)) return refuse(`must be greater than the start, ${start}.`, "end");
  if (length < 1e-6 * Math.abs(start)) refuse("is so close to the start that steps would be lost in rounding.", "end");
  const outside = stations.find((x) => Math.max(start - x, x - end) > 1e-9 * length);
  if (outside !== undefined) refuse(`${outside} lies outside the march, from ${start} to ${end}.`, "stations");
  const limit = stepLimit(intervals);
  if (step !== undefined && step < length / limit)
    refuse(`must be at least ${length / limit}, since a march on this grid may take ${limit} steps.`, "step");
  const given = Object.entries(boundary).flatMap(([name, value]) =>
    name === "kind" || value === undefined ? [] : name,
  );
  if (boundary.kind !== "open" && given.length > 1)
    refuse(`a ${boundary.kind} boundary takes only one of ${given.join(" and ")}.`, "boundary", given[1]);
});

export type VortexCase = z.output<typeof schema>;
