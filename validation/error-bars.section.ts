import { formatNumber } from "../src/solver/units";
import { findRoot } from "../src/solver/numerics/roots";
import { maxwell, point } from "./flows";
import { BENCHMARKS } from "./newtonian.section";
import { checked, markdownTable, solve, type Section } from "./section";

interface Known {
  title: string;
  input: object;
  /** `rounding` is half a unit in the last published digit. */
  values: [name: string, what: string, reference: number, rounding?: number][];
}

const pipe = { study: "flow", axisymmetric: true, geometry: { template: "channel", length: 10, height: 1 } };
const centre = point("u", [5, 0]);

/** ∫ f(r) dr from 0 to 1, by the midpoint rule. */
function overRadius(f: (r: number) => number): number {
  const steps = 20_000;
  let sum = 0;
  for (let k = 0; k < steps; k++) sum += f((k + 0.5) / steps) / steps;
  return sum;
}

/** In a pipe the shear stress is τw r. The shear rate follows from it, and the velocity from that. */
function binghamPipe(wallStress: number): Known {
  const rate = (r: number): number => findRoot((g) => g - Math.expm1(-1000 * g) - wallStress * r, 0, wallStress, 1e-13);
  return {
    title: `Bingham pipe, τw = ${wallStress} τy`,
    input: {
      ...pipe,
      boundaries: { inlet: { type: "pressure", pressure: 20 * wallStress }, outlet: { type: "pressure", pressure: 0 } },
      fluid: { model: "herschel-bulkley", density: 0, yieldStress: 1, consistency: 1, regularisation: 1000 },
      measure: { centre },
    },
    values: [
      ["flowRate", "Flow rate", Math.PI * overRadius((r) => r * r * rate(r))],
      ["centre", "Centre velocity", overRadius(rate)],
    ],
  };
}

/** The linear PTT fluid has the shear rate τ (1 + 2 ε λ² τ²) and the normal stress 2 λ τ², with a viscosity of 1. */
function pttPipe(λ: number, epsilon: number, wallStress: number): Known {
  const thinning = 2 * epsilon * λ ** 2 * wallStress ** 2;
  return {
    title: `PTT pipe, λ = ${λ}, ε = ${epsilon}`,
    input: {
      ...pipe,
      boundaries: { inlet: { type: "inflow", meanVelocity: wallStress * (1 / 4 + thinning / 6) } },
      fluid: { ...maxwell(λ), model: "linear-ptt", epsilon },
      measure: { centre, normal: point("stressXX", [5, 1]) },
    },
    values: [
      ["pressureDrop", "Pressure drop", 20 * wallStress],
      ["centre", "Centre velocity", wallStress * (1 / 2 + thinning / 4)],
      ["normal", "τxx on the wall", 2 * λ * wallStress ** 2],
    ],
  };
}

const brief = (value?: number): string => (Number.isFinite(value) ? formatNumber(value as number, 2) : "none");

async function rowsOf({ title, input, values }: Known): Promise<{ cells: (string | number)[]; isCovered: boolean }[]> {
  const { quantities } = await solve({ ...input, estimateError: true });
  return values.map(([name, what, reference, rounding = 0]) => {
    const [extrapolated, bar, order] = ["Extrapolated", "Error", "Order"].map((end) => quantities[name + end]?.value);
    const error = Math.max(Math.abs(extrapolated - reference), Math.abs(quantities[name].value - reference));
    const [label, isCovered] = [`${title}: ${what.toLowerCase()}`, error <= bar + rounding];
    const verdict = checked(isCovered ? "yes" : "no", isCovered, `${label}: the bar misses`);
    return { cells: [label, extrapolated ?? "none", reference, ...[error, bar, order].map(brief), verdict], isCovered };
  });
}

async function table(flows: readonly Known[]): Promise<string> {
  const rows = [];
  for (const known of flows) rows.push(...(await rowsOf(known)));
  const header = ["Quantity", "Extrapolated", "Reference", "True error", "Bar", "Order", "Covered"];
  return `The Newtonian benchmarks, and pipes with exact solutions, with \`estimateError\`. The true error is the larger of those of
the finest value and the extrapolated one. It counts as covered if it is within the bar plus half a unit in the reference's
last digit: ${rows.filter(({ isCovered }) => isCovered).length} of ${rows.length} are. The rules for a yield stress and for polymers were chosen on the first Bingham pipe and
on the PTT pipes, so only the other Bingham pipes test them afresh.

${markdownTable(
  header,
  rows.map(({ cells }) => cells),
)}`;
}

export const section: Section = {
  title: "Error bars",
  order: 26,
  write: () =>
    table([
      ...BENCHMARKS,
      ...[1.25, 1.6, 2.3, 4].map(binghamPipe),
      ...[pttPipe(2, 0.25, 1.25), pttPipe(1, 0.1, 3), pttPipe(3, 0.05, 1), pttPipe(0.5, 0.4, 4)],
    ]),
  quick: () => table([binghamPipe(1.25), pttPipe(2, 0.25, 1.25)]),
};
