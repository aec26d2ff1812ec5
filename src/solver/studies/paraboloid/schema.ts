import { z } from "zod";
import { caseFields } from "../../study";

const MAXIMUM_CELLS = { newton: 300_000, line: 40_000 };
const USUAL_ACROSS = 256;

const fields = z.strictObject({
  ...caseFields("paraboloid"),
  reynolds: z.number().min(1e-8).max(1e8).meta({
    title: "Reynolds number",
    description: "U a/ν, for the body r² = 4a(x + a), whose nose radius is 2a.",
    symbol: "Re",
  }),
  stations: z.array(z.number().min(0).max(1e60)).max(1000).optional().meta({
    title: "Stations",
    description: "Distances from the nose along the axis, in units of a; by default the nose and the grid lines.",
  }),
  solver: z
    .enum(["newton", "line"])
    .default("newton")
    .meta({
      title: "Solver",
      labels: { line: "Line iteration" },
      description: "Newton's method, or Veldman's line iteration, which reaches the same solution more slowly.",
    }),
  cellsAlong: z
    .int()
    .min(16)
    .max(512)
    .default(32)
    .meta({
      title: "Cells along",
      description: `From the nose to infinity. The grid may have ${MAXIMUM_CELLS.newton} cells in all, or ${MAXIMUM_CELLS.line} for the line iteration.`,
      advanced: true,
    }),
  cellsAcross: z.int().min(64).max(4096).multipleOf(2, "must be even.").optional().meta({
    title: "Cells across",
    description:
      "From the wall to infinity, half of them in the viscous layer. They set the error of the drag: by default 256, and more below Re = 0.1.",
    advanced: true,
  }),
});

export const schema = fields.superRefine(({ cellsAlong, cellsAcross, solver }, context) => {
  const [cells, limit] = [cellsAlong * (cellsAcross ?? USUAL_ACROSS), MAXIMUM_CELLS[solver]];
  if (cells <= limit) return;
  const message = `makes ${cells} cells with cellsAlong, and the limit of the solver "${solver}" is ${limit}.`;
  context.addIssue({ code: "custom", path: ["cellsAcross"], message });
});

export type ParaboloidCase = z.output<typeof schema>;

/** The Stokes region of a needle spans ln(1/Re) in ln η. So many cells for each decade keep the drag within 0.5 %. */
const CELLS_PER_DECADE = 112;

export function cellsAcrossOf({ reynolds, cellsAlong, cellsAcross, solver }: ParaboloidCase): number {
  const wanted = USUAL_ACROSS + CELLS_PER_DECADE * Math.max(0, Math.ceil(-Math.log10(reynolds) - 1 - 1e-9));
  return cellsAcross ?? Math.min(wanted, 2 * Math.floor(MAXIMUM_CELLS[solver] / cellsAlong / 2));
}
