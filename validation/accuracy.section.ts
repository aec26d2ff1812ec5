import { runCase } from "../src/solver/case/run";
import { quantile } from "../src/solver/numerics/quantile";
import { formatNumber } from "../src/solver/units";
import { cavity, confinedCylinder, contraction, newtonian, offsetCylinder, sphere } from "./flows";
import { binghamPipe, brief, pttPipe, type Known } from "./known";
import { BENCHMARKS } from "./newtonian.section";
import { checked, markdownTable, type Section } from "./section";

const creeping = { ...contraction, fluid: newtonian(0) };
const ducts = { ...contraction.geometry, upstreamLength: 16, downstreamLength: 12 };

const CONTRACTION: Known = {
  title: "Planar 4:1 contraction",
  input: { ...creeping, geometry: ducts },
  values: [
    ["couetteCorrection", "Couette correction", 0.374126, 5e-7],
    ["vortexLength", "Vortex length", 1.50033, 5e-6],
  ],
};

/** Each with the relative bar that is asked for. */
const CASES: [Known, number][] = [
  ...BENCHMARKS.filter(({ input }) => input === offsetCylinder).map((known): [Known, number] => [known, 1e-2]),
  ...BENCHMARKS.filter(({ input }) => input === cavity).map((known): [Known, number] => [known, 1e-2]),
  [CONTRACTION, 3e-3],
  [
    {
      title: "Round 4:1 contraction",
      input: { ...CONTRACTION.input, axisymmetric: true },
      values: [
        ["couetteCorrection", "Couette correction", 0.563544, 5e-7],
        ["vortexLength", "Vortex length", 1.31026, 5e-6],
      ],
    },
    3e-3,
  ],
  [
    {
      title: "Sphere in a tube",
      input: { ...sphere, fluid: newtonian(0) },
      values: [["drag", "Drag", 6 * Math.PI * 5.94737, 1e-4]],
    },
    1e-3,
  ],
  [{ title: "Oldroyd-B cylinder, Wi 0.5", input: confinedCylinder, values: [["drag", "Drag", 59.413, 2.5e-4]] }, 3e-3],
  [binghamPipe(1.6), 1e-2],
  [pttPipe(1, 0.1, 3), 1e-2],
  [pttPipe(0.5, 0.4, 4), 1e-2],
];

interface Row {
  cells: (string | number)[];
  isCovered: boolean;
  /** The bar over the true error. */
  width: number;
}

async function rowsOf({ title, input, values }: Known, relative: number): Promise<Row[]> {
  const rows: Row[] = [];
  for (const [name, what, reference, rounding = 0] of values) {
    const { status, quantities } = await runCase({ format: 1, ...input, accuracy: { of: name, relative } });
    const [value, bar, unknowns] = [name, `${name}Error`, "unknowns"].map((key) => quantities[key]?.value ?? NaN);
    const error = Math.abs(value - reference);
    const isCovered = error <= bar + rounding;
    const numbers = [formatNumber(value, 7), formatNumber(reference, 7), brief(error), brief(bar), unknowns];
    const verdict = `${isCovered ? "yes" : "no"}${status === "converged" ? "" : `, ${status}`}`;
    const cells = [`${title}: ${what.toLowerCase()}`, relative, ...numbers, verdict];
    rows.push({ cells, isCovered, width: bar / error || Infinity });
  }
  return rows;
}

const HEADER = ["Quantity", "Asked", "Vena", "Reference", "True error", "Bar", "Unknowns", "Covered"];

async function write(): Promise<string> {
  const rows: Row[] = [];
  for (const [known, relative] of CASES) rows.push(...(await rowsOf(known, relative)));
  const covered = rows.filter(({ isCovered }) => isCovered).length;
  const median = quantile(
    rows.map(({ width }) => width),
    0.5,
  );
  return `Each row is one run with [\`accuracy\`](accuracy.md), whose rule for the bar was fixed before this table was first run. The steering
of a quantity without an adjoint was corrected on the cavity and the vortex lengths, so those rows are no blind test. An error
counts as covered if it is within the bar plus half a unit in the reference's last digit:
${checked(`${covered} of ${rows.length}`, covered >= 0.95 * rows.length)} are, where 19 of 20 must be. At the median the bar is
${checked(`${formatNumber(median, 2)} times`, median < 30)} the true error, where it must be under 30.

${markdownTable(
  HEADER,
  rows.map(({ cells }) => cells),
)}

Reference: the Newtonian benchmarks above; exact solutions for the pipes; half the drag of 118.826 that is quoted from Claus and
Phillips for the Oldroyd-B cylinder; and a separate computation with elements of degree 5 for the contractions and the sphere.`;
}

export const section: Section = { title: "Bars of adapted meshes", order: 27, write };
