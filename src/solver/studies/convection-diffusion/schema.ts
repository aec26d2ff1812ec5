import { z } from "zod";
import { functionField, type FunctionKind } from "../../numerics/function-field";
import { caseFields } from "../../study";

/** Spectra take time in proportion to the square of the cells, so larger grids go without them. */
export const MAXIMUM_SPECTRUM_CELLS = 2000;

export const SOURCE: FunctionKind = { variables: ["x"], interpolation: "linear", span: [0, "length"] };

const ANY_GRID = ["upwind", "central", "central-lagrange"] as const;
const FOUR_POINT = ["lambda", "quick", "b3"] as const;

export const isFourPoint = (scheme: string): boolean => FOUR_POINT.some((name) => name === scheme);

const positive = z.number().positive();
const twoZone = { grid: ["two-zone"] };
const iterative = { solver: ["jor", "sor"] };

const fields = z.strictObject({
  ...caseFields("convection-diffusion"),
  diffusivity: positive.meta({
    title: "Diffusivity",
    description: "The coefficient k in U φ′ − k φ″ = S.",
    symbol: "k",
    unit: "m²/s",
    slider: [0.001, 0.1],
  }),
  velocity: positive.default(1).meta({ title: "Velocity", description: "To the right.", symbol: "U", unit: "m/s" }),
  length: positive.default(1).meta({ title: "Length", description: "x runs from 0 to L.", symbol: "L", unit: "m" }),
  left: z.number().default(0).meta({ title: "Left value", description: "φ at x = 0." }),
  right: z.number().default(1).meta({ title: "Right value", description: "φ at x = L." }),
  source: functionField(SOURCE)
    .default("0")
    .meta({ ...SOURCE, title: "Source", description: "The right-hand side.", symbol: "S", unit: "1/s" }),
  scheme: z
    .enum([...ANY_GRID, "smart-upwind", ...FOUR_POINT])
    .default("central")
    .meta({
      title: "Scheme",
      labels: { "central-lagrange": "Central (Lagrange)", lambda: "λ scheme", quick: "QUICK", b3: "B3" },
      description: "How φ′ is differenced. Only upwind and the two central schemes allow a two-zone grid.",
    }),
  lambda: z
    .number()
    .min(-1)
    .max(2)
    .optional()
    .meta({
      title: "Upwind weight",
      description: "The weight of the third difference: 0 is central, 1/8 QUICK and 1/2 B3.",
      symbol: "λ",
      slider: [0, 0.5],
      when: { scheme: ["lambda"] },
    }),
  cells: z
    .int()
    .min(2)
    .max(100_000)
    .default(20)
    .meta({
      title: "Cells",
      description: `Spectra, JOR and SOR are offered on up to ${MAXIMUM_SPECTRUM_CELLS}.`,
      symbol: "N",
      slider: [2, 100],
    }),
  grid: z.enum(["uniform", "two-zone"]).default("uniform").meta({
    title: "Grid",
    description: "Equal cells, or one size in the layer at x = L and another before it.",
  }),
  layerWidth: positive.optional().meta({
    title: "Layer width",
    description: "Of the fine zone; 5 k/U by default.",
    unit: "m",
    when: twoZone,
  }),
  layerCells: z.int().min(1).max(100_000).optional().meta({
    title: "Layer cells",
    description: "Cells in the fine zone; half of all by default.",
    when: twoZone,
  }),
  solver: z
    .enum(["direct", "jor", "sor"])
    .default("direct")
    .meta({
      title: "Solver",
      labels: { jor: "JOR", sor: "SOR" },
      description: "Elimination, or relaxed Jacobi (JOR) or Gauss–Seidel (SOR) iteration from a straight line.",
    }),
  omega: positive
    .max(10)
    .default(1)
    .meta({
      title: "Relaxation factor",
      description: "With 1, JOR is Jacobi's iteration and SOR is Gauss–Seidel.",
      symbol: "ω",
      slider: [0.01, 2],
      when: iterative,
    }),
  tolerance: positive.default(1e-5).meta({
    title: "Tolerance",
    description: "On the Euclidean norm of the change in one sweep.",
    advanced: true,
    when: iterative,
  }),
  maxIterations: z.int().min(1).max(1_000_000).default(100_000).meta({
    title: "Sweep limit",
    description: "The iteration gives up after this many sweeps.",
    advanced: true,
    when: iterative,
  }),
});

export const schema = fields.superRefine(({ scheme, lambda, grid, solver, cells, layerCells }, context) => {
  const refuse = (field: string, message: string): void => context.addIssue({ code: "custom", path: [field], message });
  if (scheme === "lambda" && lambda === undefined) refuse("lambda", 'is required for the scheme "lambda".');
  if (grid === "two-zone" && !ANY_GRID.some((name) => name === scheme))
    refuse("scheme", `"${scheme}" needs a uniform grid. On a two-zone grid choose from: ${ANY_GRID.join(", ")}.`);
  if (grid === "two-zone" && layerCells !== undefined && layerCells >= cells)
    refuse("layerCells", `must be fewer than the ${cells} cells of the whole grid.`);
  if (solver !== "direct" && isFourPoint(scheme))
    refuse("solver", `"${solver}" needs a three-point scheme. Solve the scheme "${scheme}" with "direct".`);
  if (solver !== "direct" && cells > MAXIMUM_SPECTRUM_CELLS)
    refuse("cells", `must be at most ${MAXIMUM_SPECTRUM_CELLS} for the solver "${solver}".`);
});

export type ConvectionDiffusionCase = z.output<typeof schema>;
