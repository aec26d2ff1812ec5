import { solverOf } from "../src/solver/studies/checking.test-support";
import { beside, cellsOf, legend } from "./printed";
import { agrees, checked, markdownTable, type Section } from "./section";

const solve = solverOf("paraboloid");

const TOLERANCE = { absolute: 0.004 };
const NOSE = ["eigenvalue", "noseFriction", "farFriction", "nosePressure"];
const DRAG = ["frictionDrag", "pressureDrag", "totalDrag", "momentumDrag"];
// Re, then the quantities of NOSE and of DRAG. The total drag is the paper's extrapolated one.
const PUBLISHED = cellsOf(`
  1e-5 0.088  0.090  0.089 0.095‡ 0.108‡ -0.002‡ 0.115‡ 0.122‡
  1e-4 -      0.112  0.111 0.118‡ 0.152‡ -0.002‡ 0.160‡ 0.161‡
  1e-3 0.142  0.145  0.144 0.152‡ 0.221‡ -0.003‡ 0.225‡ 0.229‡
  0.01 -      0.199  0.195 0.192‡ 0.369‡ -0.015‡ 0.366‡ 0.372‡
  0.1  0.295  0.284  0.271 0.227‡ 0.653‡ -0.056‡ 0.608‡ 0.610‡
  1    -      0.413  0.357 0.264‡ 0.974‡ 0.111‡  1.094‡ 1.097‡
  10   0.686  0.598  0.421 0.332  0.892  1.383   2.276  2.277
  100  0.950† 0.775  0.452 0.422  0.518  3.790   4.312  4.312
  1e3  -      0.871  0.464 0.472  0.234  6.465   6.701  6.701
  1e4  -      0.989† 0.468 0.491  0.094  9.012   9.108  9.108
  1e5  0.995  0.921  0.469 0.498  0.035  11.431  11.469 11.469`);

export const section: Section = {
  title: "The paraboloid",
  order: 62,
  async write() {
    const rows: string[][] = [];
    const solved = [];
    for (const [re, ...entries] of PUBLISHED) {
      const { value } = await solve({ reynolds: +re, cellsAcross: +re <= 1 ? 1024 : undefined });
      solved.push(value);
      rows.push([re, ...[...NOSE, ...DRAG].map((name, i) => beside(value[name], entries[i], TOLERANCE))]);
    }
    const meetsTheorem = solved.every(({ totalDrag, momentumDrag }) => agrees(totalDrag, momentumDrag, 0.005));
    const isStokes = agrees(solved[0].nosePressure, solved[0].noseFriction, 0.005);
    const table = (names: string[], first: number) =>
      markdownTable(
        ["Re", ...names.map((name) => `\`${name}\``)],
        rows.map((row) => [row[0], ...row.slice(first, first + names.length)]),
      );
    return `Against A. E. P. Veldman, Computers & Fluids 1 (1973) 251–271. ${legend(TOLERANCE)} Up to Re = 1 the grid has 1024 cells across.

### Tables 1 to 3: the nose and the far field

${table(NOSE, 1)}

### Table 4: the drag

${table(DRAG, 1 + NOSE.length)}

- † Not checked: the eigenvalue 0.950 is that of Re = 1000, and the friction 0.989 should be 0.909.
- ‡ Inaccurate in the paper, which itself reports a large grid error in its drag at small Re. Two checks support our values.
  ${checked("Our total drag meets the momentum theorem to 0.5 %", meetsTheorem)}, and ${checked("our nose pressure tends to the nose friction", isStokes)}, as it must in Stokes flow; the
  paper too puts that at 0.090 for Re = 1e-5. We do not know why its momentum theorem gives other values than ours.`;
  },
};
