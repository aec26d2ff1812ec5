import type { Result } from "../src/solver/result";
import { cavity, confinedCylinder, contraction, newtonian, offsetCylinder, step } from "./flows";
import { comparisonTable, solve, type Section } from "./section";

interface Benchmark {
  title: string;
  source: string;
  input: object;
  tolerance: number;
  /** `rounding` is half a unit in the last published digit. */
  values: [name: string, what: string, reference: number, rounding: number][];
}

export const BENCHMARKS: Benchmark[] = [
  {
    title: "Lid-driven cavity, Re 1000",
    source: "Botella and Peyret 1998",
    input: cavity,
    tolerance: 0.003,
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
    tolerance: 0.003,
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
    tolerance: 0.003,
    values: [
      ["vortexLength", "Vortex length", 1.5, 5e-4],
      ["vortexIntensity", "Vortex intensity", 0.001178, 5e-7],
    ],
  },
  {
    title: "Cylinder off the centre of a channel, Re 20",
    source: "Schäfer and Turek 1996, case 2D-1",
    input: offsetCylinder,
    tolerance: 0.01,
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
    tolerance: 0.0005,
    values: [["drag", "Drag", 66.18, 2.5e-3]],
  },
];

function comparison({ title, source, values, tolerance }: Benchmark, { quantities }: Result): string {
  const rows = values.map(([name, what, theirs]) => ({ what, ours: quantities[name].value, theirs }));
  return `### ${title}\n\n${comparisonTable(source, rows, tolerance)}`;
}

async function write(): Promise<string> {
  const parts: string[] = [];
  for (const benchmark of BENCHMARKS) parts.push(comparison(benchmark, await solve(benchmark.input)));
  return parts.join("\n\n");
}

export const section: Section = { title: "Newtonian flow", order: 10, write, quick: write };
