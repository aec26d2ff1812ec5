import type { Result } from "../src/solver/result";
import { formatNumber } from "../src/solver/units";
import { cavity, confinedCylinder, contraction, newtonian, offsetCylinder, step } from "./flows";
import { comparisonTable, markdownTable, solve, type Section } from "./section";

interface Benchmark {
  title: string;
  source: string;
  input: object;
  /** `rounding` is half a unit in the last published digit. */
  values: [name: string, what: string, reference: number, rounding: number][];
}

const BENCHMARKS: Benchmark[] = [
  {
    title: "Lid-driven cavity, Re 1000",
    source: "Botella and Peyret 1998",
    input: cavity,
    values: [
      ["psi", "Least stream function", -0.1189366, 5e-8],
      ["uMin", "Least u on x = 0.5", -0.3885698, 5e-8],
      ["vMax", "Greatest v on y = 0.5", 0.3769447, 5e-8],
      ["vMin", "Least v on y = 0.5", -0.5270771, 5e-8],
    ],
  },
  {
    title: "Backward-facing step, Re 800",
    source: "Gartling 1990",
    input: step,
    values: [
      ["reattachmentLength", "Reattachment on the floor", 6.1, 5e-3],
      ["separation", "Separation from the top", 4.85, 5e-3],
      ["reattachment", "Reattachment on the top", 10.48, 5e-3],
    ],
  },
  {
    title: "Planar 4:1 contraction, creeping",
    source: "Alves, Oliveira and Pinho 2003",
    input: { ...contraction, fluid: newtonian(0) },
    values: [
      ["vortexLength", "Vortex length", 1.5, 5e-4],
      ["vortexIntensity", "Vortex intensity", 0.001178, 5e-7],
    ],
  },
  {
    title: "Cylinder off the centre of a channel, Re 20",
    source: "Schäfer and Turek 1996, case 2D-1",
    input: offsetCylinder,
    values: [
      ["drag", "Drag", 0.01115907, 5e-9],
      ["lift", "Lift", 2.12379e-5, 5e-11],
      ["drop", "Pressure before less behind", 0.1175202, 5e-8],
    ],
  },
  {
    title: "Confined cylinder, creeping",
    source: "the drag of 132.36 on which published solutions agree, halved for the half domain",
    input: { ...confinedCylinder, fluid: newtonian(0) },
    values: [["drag", "Drag", 66.18, 2.5e-3]],
  },
];

async function errorBars(): Promise<string> {
  const rows: (string | number)[][] = [];
  for (const { title, input, values } of BENCHMARKS) {
    const { quantities } = await solve({ ...input, estimateError: true });
    for (const [name, what, reference, rounding] of values) {
      const [extrapolated, bar, order] = ["Extrapolated", "Error", "Order"].map(
        (suffix) => quantities[name + suffix]?.value,
      );
      const error = Math.max(Math.abs(extrapolated - reference), Math.abs(quantities[name].value - reference));
      const brief = (value?: number): string => (Number.isFinite(value) ? formatNumber(value as number, 2) : "none");
      const covered = error <= bar + rounding ? "yes" : "no";
      rows.push([
        `${title}: ${what.toLowerCase()}`,
        extrapolated ?? "none",
        reference,
        brief(error),
        brief(bar),
        brief(order),
        covered,
      ]);
    }
  }
  const covered = rows.filter((row) => row.at(-1) === "yes").length;
  return `### Error bars

The same cases with \`estimateError\`. The true error is the larger of those of the finest value and the extrapolated one.
It counts as covered if it is within the bar plus half a unit in the reference's last digit: ${covered} of ${rows.length} are.

${markdownTable(["Quantity", "Extrapolated", "Reference", "True error", "Bar", "Order", "Covered"], rows)}`;
}

function comparison({ title, source, values }: Benchmark, { quantities }: Result): string {
  const rows = values.map(([name, what, theirs]) => ({ what, ours: quantities[name].value, theirs }));
  return `### ${title}\n\n${comparisonTable(source, rows)}`;
}

export const section: Section = {
  title: "Newtonian flow",
  order: 10,
  async write() {
    const parts: string[] = [];
    for (const benchmark of BENCHMARKS) parts.push(comparison(benchmark, await solve(benchmark.input)));
    return [...parts, await errorBars()].join("\n\n");
  },
};
