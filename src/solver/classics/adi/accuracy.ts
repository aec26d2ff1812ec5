/** Gong and Güçeri's subject: how large the error of upwinding is, and how steep the stress at the corner. */
import { distance } from "../../geometry/vector";
import type { Result } from "../../result";
import { quantitiesOf, tableOfRecords, type Glossary } from "../../reporting";
import { evaluate, type Form } from "./forms";
import type { ScaledProblem } from "./scaled";

const term = (title: string): { title: string; unit: string } => ({ title, unit: "Pa" });

const AXIS_TERMS = {
  convection: term("Convection"),
  relaxation: term("Relaxation less stretching"),
  source: term("Viscous source"),
  diffusion: term("Artificial diffusion"),
};

const GLOSSARY = {
  deborah: {
    title: "Deborah number",
    symbol: "De",
    definition: "3 λ U/H, the relaxation time times the shear rate on the narrow channel's wall.",
  },
  cornerGradient: {
    title: "Stress gradient at the corner",
    unit: "Pa/m",
    definition: "Of τxx, between the wall cells before and behind the corner. It grows with refinement.",
  },
  artificialDiffusion: {
    title: "Artificial diffusion",
    definition:
      "The peak of what upwinding adds to the equation of τxx on the centre line, over that of its convection.",
    numerical: true,
  },
} satisfies Glossary;

type AxisRow = Record<"x" | keyof typeof AXIS_TERMS, number>;

/**
 * (13) The terms of λ u σ_x + (1 − 2 λ u_x) σ = 2 η2 u_x + λ |u| (Δx/2) σ_xx, in the first row of cells. The last is
 * the difference between central and upwind convection, so only an upwind run has it in its balance. That row
 * lies half a cell off the axis, so the convection has a little of λ v σ_y, and the source of 2 λ τ u_y.
 */
function axisTerms({ grid, constants, units }: ScaledProblem, state: Float64Array): AxisRow[] {
  const { relaxationTime: lambda, polymerViscosity } = constants;
  const valueOf = (form: Form): number => evaluate(form, state);
  return Array.from({ length: grid.columns }, (_, column) => {
    const a = 2 * column + 1;
    const [west, own, east] = [a - 2, a, a + 2].map((at) => units.stress * valueOf(grid.value("sigma", at, 1)));
    const flux = grid.flux(a, 1);
    const [along, across] = [flux.xi, flux.eta].map((form) => valueOf(form) / grid.metrics(a, 1).J);
    const [stretching, shear] = Object.values(grid.gradient("u", a, 1)).map(
      ({ xi, eta }) => valueOf(xi) + valueOf(eta),
    );
    const fromAbove = Math.min(0, across) * (units.stress * valueOf(grid.value("sigma", a, 3)) - own);
    return {
      x: units.length * grid.point(a, 1)[0],
      convection: lambda * ((along * (east - west)) / 2 + fromAbove),
      relaxation: (1 - 2 * lambda * stretching) * own,
      source: 2 * units.stress * (polymerViscosity * stretching + lambda * shear * valueOf(grid.value("tau", a, 1))),
      diffusion: (lambda * Math.abs(along) * (east - 2 * own + west)) / 2,
    };
  });
}

/** (11) Between the two cells on the wall that meet at the corner, which lies at (0, 1). */
function cornerGradient({ grid, units }: ScaledProblem, state: Float64Array): number {
  const nodes = Array.from({ length: grid.columns - 1 }, (_, i) => 2 * (i + 1));
  const away = (a: number): number => distance(grid.point(a, grid.top), [0, 1]);
  const corner = nodes.reduce((best, a) => (away(a) < away(best) ? a : best));
  const [before, behind] = [corner - 1, corner + 1].map((a) => evaluate(grid.value("sigma", a, grid.top), state));
  const apart = distance(grid.point(corner - 1, grid.top), grid.point(corner + 1, grid.top));
  return (units.stress * (behind - before)) / (units.length * apart);
}

/** For a polymer in a contraction with a centre line. */
export function accuracyReport(scaled: ScaledProblem, state: Float64Array): Pick<Result, "quantities" | "tables"> {
  const rows = axisTerms(scaled, state);
  const peak = (name: keyof AxisRow): number => Math.max(...rows.map((row) => Math.abs(row[name])));
  const columns = { x: { title: "Position", symbol: "x", unit: "m" }, ...AXIS_TERMS };
  return {
    quantities: quantitiesOf(GLOSSARY, {
      deborah: 3 * scaled.constants.relaxationTime,
      cornerGradient: cornerGradient(scaled, state),
      artificialDiffusion: peak("diffusion") / peak("convection"),
    }),
    tables: { axisTerms: tableOfRecords("Terms of the stress on the centre line", columns, rows) },
  };
}
