import { solverOf } from "../src/solver/studies/checking.test-support";
import { METHOD_TITLES, type Method } from "../src/solver/studies/relaxation/schema";
import { beside, cellsOf, legend } from "./printed";
import { checked, markdownTable, type Section } from "./section";

const solve = solverOf("relaxation", { stopOn: "magnitude", compare: false, maxIterations: 20_000 });

const REYNOLDS = [1, 10, 100, 1000, 10_000];
const ROWS: Method[] = ["optimum-sor", "veldman-dijkstra", "takemitsu", "russell", "strikwerda", "botta-veldman"];

/** `sweeps` has a line for each of the `ROWS`, and an entry for each Reynolds number. */
interface Block {
  title: string;
  fields(re: number): object;
  sweeps: string;
}

const BLOCKS: Block[] = [
  {
    title: "Table III: f = Re x²",
    fields: (re) => ({ dimension: 1, convectionX: `${re}*x^2` }),
    sweeps: `48  53  258 716 1030
             536 740 277 116 561
             532 695 232 79  455
             57  93  38  58  331
             825 80  14  58  331
             56  71† 26  58  331`,
  },
  {
    title: "Table III: f = Re (1 + x²)/2",
    fields: (re) => ({ dimension: 1, convectionX: `${re / 2}*(1 + x^2)` }),
    sweeps: `46  35  15 128 1222
             527 382 39 206 1950
             519 335 21 104 953
             54  43  11 91† 921
             369 38  11 97  921
             52  37  11 91† 921`,
  },
  {
    title: "Table III: f = Re u²",
    fields: (re) => ({ dimension: 1, convectionX: `${re}*u^2` }),
    sweeps: `46   46   43   405  5050
             504  504  506  493  div
             504  504  504  483  455
             52   52   50   48   41
             slow slow slow slow slow
             51   51   48   41   44`,
  },
  {
    title: "Table V: f = g = Re x²",
    fields: (re) => ({ convectionX: `${re}*x^2`, convectionY: `${re}*x^2` }),
    sweeps: `46  43  310 1056 2053
             465 516 264 117  530
             462 486 221 78   478
             51  59  30  60   300
             761 90  34  60   300
             50  47  26  60   300`,
  },
  {
    title: "Table V: f = Re x², g = 0",
    fields: (re) => ({ convectionX: `${re}*x^2` }),
    sweeps: `46   41  202 658 1328
             463  542 311 113 535
             461  524 280 180 div
             51   66  45  64  355
             1036 108 38  64  355
             50   58  36  75  366`,
  },
  {
    title: "Table VI: f = Re (1 − 2x), g = Re (1 − 2y)",
    fields: (re) => ({ convectionX: `${re}*(1 - 2*x)`, convectionY: `${re}*(1 - 2*y)` }),
    sweeps: `43  37  43 106 1019
             414 230 52 133 1241
             411 215 40 74  674
             42  31† 24 69‡ 679‡
             634 63  26 69‡ 619‡†
             43  41  26 70‡ 666‡`,
  },
];

// R, I; the optimum factor, its approximation, the largest factor and the radius at the optimum.
const FACTORS = cellsOf(`
  0.75 0   1.203777 1.203777 2.0      0.203777
  0    0.5 0.944272 0.944272 1.333333 0.055728
  0.25 0.5 0.928228 0.924748 1.318915 0.237603
  0.75 0.5 0.854061 0.844778 1.138998 0.757638
  0.5  2   0.455602 0.454551 0.604339 0.800693
  0.75 8   0.099208 0.099199 0.152732 0.981942`);

async function sweepTable({ title, fields, sweeps }: Block): Promise<string> {
  const rows = [];
  for (const [row, entries] of cellsOf(sweeps).entries()) {
    const cells = [];
    for (const [column, entry] of entries.entries()) {
      const omegaCap = entry.includes("‡") ? 1 : 2;
      const { status, value } = await solve({ ...fields(REYNOLDS[column]), method: ROWS[row], omegaCap });
      const published = parseInt(entry);
      if (status !== "converged") cells.push(checked(`${status} (${entry})`, Number.isNaN(published)));
      else if (ROWS[row] === "optimum-sor")
        cells.push(checked(`${value.iterations} (${entry})`, value.iterations <= published));
      else cells.push(checked(`${value.iterations} (${entry})`, entry.includes("†") || value.iterations === published));
    }
    rows.push([METHOD_TITLES[ROWS[row]], ...cells]);
  }
  return `### ${title}\n\n${markdownTable(["Method", ...REYNOLDS.map((re) => `Re = ${re}`)], rows)}`;
}

async function factorTable(): Promise<string> {
  const rows = [];
  for (const [real, imaginary, ...entries] of FACTORS) {
    const { value } = await solve({ mode: "calculator", jacobiReal: +real, jacobiImaginary: +imaginary });
    const ours = [value.omegaOptimum, value.omegaApproximate, value.omegaMaximum, value.radiusOptimum];
    rows.push([real, imaginary, ...entries.map((entry, i) => beside(ours[i], entry, { absolute: 1e-6 }))]);
  }
  return markdownTable(["R", "I", "Optimum ω", "Approximate ω", "Largest ω", "Least radius"], rows);
}

export const section: Section = {
  title: "Local relaxation",
  order: 63,
  quick: factorTable,
  async write() {
    const tables = [];
    for (const block of BLOCKS) tables.push(await sweepTable(block));
    return `Against E. F. F. Botta and A. E. P. Veldman, J. Comput. Phys. 48 (1982) 127–149. ${legend(0)}

Tables III to VI count the sweeps that bring |u| below 1e-6 on 20 cells each way; we stop at 20000. The paper's counts for
optimum SOR are upper bounds instead, since a finer scan of ω finds better factors.

- † Not checked, as a 1 stands where the count has a 7.
- ‡ With \`omegaCap\` 1, as in the paper.
- "div" is the paper's word for divergence, and "slow" stands for its "more than a million".

### Table II: the SOR factor

These must agree to the last printed digit.

${await factorTable()}

${tables.join("\n\n")}`;
  },
};
