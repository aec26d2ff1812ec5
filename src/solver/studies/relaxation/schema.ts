import { z } from "zod";
import { functionField, type FunctionKind } from "../../numerics/function-field";
import { caseFields } from "../../study";

const MAXIMUM_CELLS = 250_000;

export const IN_PLANE: FunctionKind = { variables: ["x", "y"], spans: { x: [0, "lengthX"], y: [0, "lengthY"] } };
export const WITH_SOLUTION: FunctionKind = { ...IN_PLANE, variables: ["x", "y", "u"] };

export const METHOD_TITLES = {
  "botta-veldman": "Botta–Veldman",
  "veldman-dijkstra": "Veldman–Dijkstra",
  takemitsu: "Takemitsu",
  russell: "Russell",
  strikwerda: "Strikwerda",
  ehrlich: "Ehrlich",
  sor: "SOR",
  "optimum-sor": "Optimum SOR",
};
export type Method = keyof typeof METHOD_TITLES;
export const METHODS = Object.keys(METHOD_TITLES) as Method[];

const positive = z.number().positive();
const cells = z.int().min(2).max(10_000).default(20);
const convection = functionField(WITH_SOLUTION).default("0");
const solving = { when: { mode: ["solve"] } };
const inTwoDimensions = { when: { mode: ["solve"], dimension: [2] } };
const calculating = { when: { mode: ["calculator"] } };

const fields = z.strictObject({
  ...caseFields("relaxation"),
  mode: z.enum(["solve", "calculator"]).default("solve").meta({
    title: "Mode",
    description: "Solve ∇²u − f ∂u/∂x − g ∂u/∂y = s, or calculate the optimum SOR factor for a Jacobi eigenvalue.",
  }),
  dimension: z
    .int()
    .min(1)
    .max(2)
    .default(2)
    .meta({
      ...solving,
      title: "Dimension",
      description: "In one dimension every term in y drops out.",
    }),
  convectionX: convection.meta({
    ...solving,
    ...WITH_SOLUTION,
    title: "Horizontal convection",
    description: "The coefficient of ∂u/∂x, which may depend on u.",
    symbol: "f",
  }),
  convectionY: convection.meta({
    ...inTwoDimensions,
    ...WITH_SOLUTION,
    title: "Vertical convection",
    description: "The coefficient of ∂u/∂y, which may depend on u.",
    symbol: "g",
  }),
  source: functionField(IN_PLANE)
    .default("0")
    .meta({ ...solving, ...IN_PLANE, title: "Source", description: "The right-hand side.", symbol: "s" }),
  boundary: functionField(IN_PLANE)
    .default("0")
    .meta({ ...solving, ...IN_PLANE, title: "Boundary values", description: "u all round the domain." }),
  initial: functionField(IN_PLANE)
    .optional()
    .meta({
      ...solving,
      ...IN_PLANE,
      title: "First guess",
      description: "By default p(1 − p) q(1 − q), with p and q the fractions of the width and the height.",
      advanced: true,
    }),
  lengthX: positive.default(1).meta({ ...solving, title: "Width", description: "x runs from 0 to this." }),
  lengthY: positive.default(1).meta({ ...inTwoDimensions, title: "Height", description: "y runs from 0 to this." }),
  cellsX: cells.meta({
    ...solving,
    title: "Columns of cells",
    description: "All are equal.",
    symbol: "N",
    slider: [2, 100],
  }),
  cellsY: cells.meta({
    ...inTwoDimensions,
    title: "Rows of cells",
    description: `The grid may have ${MAXIMUM_CELLS} cells in all.`,
    symbol: "M",
    slider: [2, 100],
  }),
  method: z
    .enum(METHODS)
    .default("botta-veldman")
    .meta({
      ...solving,
      title: "Method",
      labels: METHOD_TITLES,
      description: "A rule for the factor at each node, or one factor for all: given (sor) or found by a scan.",
    }),
  jacobiReal: z
    .number()
    .min(0)
    .lt(1)
    .optional()
    .meta({
      ...calculating,
      title: "Jacobi real part",
      description: "The Jacobi eigenvalues lie in the rectangle with corners ±R ± iI.",
      symbol: "R",
      slider: [0, 0.99],
    }),
  jacobiImaginary: z
    .number()
    .min(0)
    .max(1e12)
    .optional()
    .meta({
      ...calculating,
      title: "Jacobi imaginary part",
      description: "The half-height of that rectangle.",
      symbol: "I",
      slider: [0, 8],
    }),
  omega: positive
    .lt(2)
    .optional()
    .meta({
      title: "Relaxation factor",
      description: "For the method sor, 1 (Gauss–Seidel) by default. The calculator gives its spectral radius.",
      symbol: "ω",
      slider: [0.01, 1.99],
    }),
  omegaCap: positive
    .max(2)
    .default(2)
    .meta({
      ...solving,
      title: "Cap on the factor",
      description: "No node is relaxed by more. A cap of 1 helps where strong convection changes sign.",
      slider: [0.1, 2],
    }),
  compare: z
    .boolean()
    .default(true)
    .meta({
      ...solving,
      title: "Compare methods",
      description: "Also runs the other methods for a limited time, to set their histories side by side.",
    }),
  stopOn: z
    .enum(["correction", "magnitude"])
    .default("correction")
    .meta({
      ...solving,
      title: "Stop test",
      description: "The largest correction of a sweep or, for problems whose solution is zero, the largest |u|.",
      advanced: true,
    }),
  tolerance: positive
    .default(1e-6)
    .meta({ ...solving, title: "Tolerance", description: "Of the stop test.", advanced: true }),
  maxIterations: z
    .int()
    .min(1)
    .max(10_000_000)
    .default(100_000)
    .meta({
      ...solving,
      title: "Sweep limit",
      description: "The iteration gives up after this many sweeps.",
      advanced: true,
    }),
});

export const schema = fields.superRefine((input, context) => {
  const refuse = (field: string, message: string): void => context.addIssue({ code: "custom", path: [field], message });
  for (const field of ["jacobiReal", "jacobiImaginary"] as const)
    if (input.mode === "calculator" && input[field] === undefined) refuse(field, "is required by the calculator.");
  if (input.dimension === 2 && input.cellsX * input.cellsY > MAXIMUM_CELLS)
    refuse("cellsY", `makes ${input.cellsX * input.cellsY} cells with cellsX, and the limit is ${MAXIMUM_CELLS}.`);
});

export type RelaxationCase = z.output<typeof schema>;
