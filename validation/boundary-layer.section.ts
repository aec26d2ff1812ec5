import { rowWhere, solverOf } from "../src/solver/studies/checking.test-support";
import { beside, cellsOf, legend } from "./printed";
import { comparisonTable, markdownTable, type Comparison, type Section } from "./section";

const solve = solverOf("boundary-layer");
const TOLERANCE = 0.001;
const CYLINDER = { outerVelocity: "2*sin(x)", length: 3 };
const HOWARTH = { outerVelocity: "1 - x", length: 0.2 };

const THICKNESSES_AND_SHEAR = ["displacementThickness", "wallShear", "momentumThickness"];
const TERRILL = `
  0.16 0.4605 0.5221† 0.2077
  0.8  0.5238 2.1355  0.2336
  1    0.5697 2.2568  0.2517
  1.6  0.9363 1.2434  0.3734
  1.76 1.2624 0.5538  0.4451
  1.8  1.4373 0.2967  0.4687`;
const COLUMN_II = `
  0.16 0.46045 0.55222 0.20768
  0.8  0.52376 2.1355  0.23355
  1.6  0.9360  1.2441  0.3733`;

const SCALED = ["scaledShear", "scaledDisplacement", "scaledMomentum", "scaledEnergy"];
const TABLE_2 = `
  0.025 0.41162 1.2878 0.48417 0.75833
  0.05  0.34518 1.3776 0.50042 0.78003
  0.075 0.26629 1.4988 0.5187  0.8038
  0.1   0.1645  1.6872 0.5396  0.8301
  0.115 0.0725‡ 1.906  0.5537  0.8472`;

const SEPARATIONS: [what: string, fields: object, published: number][] = [
  ["U = 1 − x", HOWARTH, 0.1197],
  ["U = 2 sin x", CYLINDER, 1.823],
  ["U = 2 sin x, suction √2/2", { ...CYLINDER, suction: Math.SQRT1_2 }, 2.0016],
  ["U = 2 sin x, suction 1 from x = 1", { ...CYLINDER, suction: "x < 1 ? 0 : 1", breaks: [1] }, 2.079],
  ["U = 1 + 0.02 sin 5πx", { outerVelocity: "1 + 0.02*sin(5*pi*x)", length: 2 }, 0.996],
];

/** `published` has a line for each station: its x, and an entry for each of the `columns`. */
async function stationTable(fields: object, columns: string[], published: string): Promise<string> {
  const lines = cellsOf(published);
  const { stations } = (await solve({ ...fields, stations: lines.map(([x]) => +x) })).tables;
  const rows = lines.map(([x, ...entries]) => {
    const ours = rowWhere(stations, { x: +x });
    return [x, ...entries.map((entry, i) => beside(ours[columns[i]], entry, TOLERANCE))];
  });
  return markdownTable(["x", ...columns.map((name) => `\`${name}\``)], rows);
}

async function separations(): Promise<string> {
  const rows: Comparison[] = [];
  for (const [what, fields, theirs] of SEPARATIONS)
    rows.push({ what, ours: (await solve(fields)).value.separationX, theirs });
  return comparisonTable("R. D. Mills, ARC R. & M. 3742 (1974), as are the tables below", rows, TOLERANCE);
}

const UNEVEN: [what: string, fields: object][] = [
  ["Fig. 3: a slot of width 0.0375, suction 6", { suction: "x > 1 && x <= 1.0375 ? 6 : 0", breaks: [1, 1.0375] }],
  ["Fig. 7: suction sin 10πx", { suction: "sin(10*pi*x)" }],
  ["Fig. 8: U = 1 + 0.01 sin 5πx", { outerVelocity: "1 + 0.01*sin(5*pi*x)" }],
];

async function stepControl(): Promise<string> {
  const rows: Comparison[] = [];
  for (const [what, fields] of UNEVEN) {
    const shear = async (solver: string): Promise<number> =>
      (await solve({ outerVelocity: 1, length: 2, solver, ...fields })).value.wallShear;
    rows.push({ what, ours: await shear("doubleField"), theirs: await shear("newton") });
  }
  return comparisonTable("the solver `newton`, since the paper has only curves", rows, 0.005);
}

export const section: Section = {
  title: "Boundary layers",
  order: 60,
  quick: () => stationTable(HOWARTH, SCALED, TABLE_2),
  write: async () => `### Separation points

${await separations()}

### Table 1: the cylinder, U = 2 sin x

${legend(TOLERANCE)} Newton's method, against the column that Mills quotes from Terrill:

${await stationTable(CYLINDER, THICKNESSES_AND_SHEAR, TERRILL)}

† Not checked, as a digit is amiss: Mills's own columns have 0.55222.

The double field with the paper's step of 0.04, against Mills's column II:

${await stationTable({ ...CYLINDER, length: 1.6, solver: "doubleField", step: 0.04, stepControl: false }, THICKNESSES_AND_SHEAR, COLUMN_II)}

### Table 2: Howarth's flow, U = 1 − x

${await stationTable(HOWARTH, SCALED, TABLE_2)}

‡ Close to separation. The other authors in that table give 0.0718 and 0.0737 here.

### The double field with step control

The wall shear of a plate at x = 2.

${await stepControl()}`,
};
