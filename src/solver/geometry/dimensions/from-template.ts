import type { Formula, OutlineGeometry, Vertex, Written } from "../outline";
import { outlinesOf } from "../shape";
import type { TemplateGeometry } from "../templates";
import { sumOf } from "./formulas";
import { writing } from "./written";

const KEYS = ["x", "y", "fillet", "chamfer"] as const;
/** As a part of a field's value. */
const STEP = 2 ** -10;

const numbersOf = ({ at, fillet = 0, chamfer = 0 }: Vertex): number[] => [...at, fillet, chamfer];

/** How each number of each vertex changes with a field. Undefined unless they all change in proportion. */
function ratesOf(template: TemplateGeometry, field: string, value: number): number[][] | undefined {
  const [base, near, far] = [0, 1, 2].map((steps) =>
    outlinesOf({ ...template, [field]: value * (1 - steps * STEP) })[0].map(numbersOf),
  );
  if (near.length !== base.length || far.length !== base.length) return undefined;
  const rates = (from: number[][], to: number[][]): number[][] =>
    from.map((numbers, k) => numbers.map((number, j) => +((number - to[k][j]) / (STEP * value)).toFixed(7)));
  return String(rates(base, near)) === String(rates(near, far)) ? rates(base, near) : undefined;
}

/**
 * A template as an outline whose numbers are sums of its fields. No template need say how: they are found by differences.
 * @param formulaFor what stands for a field in the formulas. They are true but for a constant: see `reconciled`.
 */
export function parametricOutline(template: TemplateGeometry, formulaFor: (field: string) => Formula): OutlineGeometry {
  const fields = Object.entries(template).flatMap(([field, value]) => {
    const rates = typeof value === "number" && value !== 0 && ratesOf(template, field, value);
    return rates && rates.flat().some(Boolean) ? [{ formula: formulaFor(field), rates }] : [];
  });
  const outline = outlinesOf(template)[0].map((vertex, k) => {
    const sums = KEYS.map((key, j) => [
      key,
      sumOf(...fields.map(({ formula, rates }): [number, Formula] => [rates[k][j], formula])),
    ]);
    return writing(vertex, Object.fromEntries(sums) as Written);
  });
  return { outline };
}
