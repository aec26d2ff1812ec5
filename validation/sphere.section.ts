import { LUO_SPHERE_DRAG } from "../src/solver/classics/incremental-splitting/sphere-table";
import type { Result } from "../src/solver/result";
import { overRelaxationTimes, sphere } from "./flows";
import { agrees, checked, comparisonTable, markdownTable, solve, type Section } from "./section";

/** The drag factor of Stokes flow, which Luo does not list: his table starts at Wi = 0.6. */
const NEWTONIAN = 5.947;
const LUO = new Map(LUO_SPHERE_DRAG);

const factorOf = ({ quantities }: Pick<Result, "quantities">): number => quantities.drag.value / (6 * Math.PI);

async function engine(): Promise<string> {
  const { series } = await solve({ ...sphere, ...overRelaxationTimes([0, 0.6, 1, 1.6, 2, 2.8]) });
  const rows = (series?.frames ?? []).map((frame) => ({
    what: `Drag factor at Wi = ${frame.value}`,
    ours: factorOf(frame),
    theirs: LUO.get(frame.value) ?? NEWTONIAN,
    tolerance: frame.value > 2 ? 0.015 : 0.005,
    note: LUO.has(frame.value) ? undefined : "The usual value for Stokes flow. It is not from Luo's table",
  }));
  return comparisonTable("X.-L. Luo, J. Non-Newtonian Fluid Mech. 79 (1998) 57, Table 3, mesh M3", rows);
}

async function refinement(weissenberg: number): Promise<string> {
  const [fluid, theirs] = [{ ...sphere.fluid, relaxationTime: weissenberg }, LUO.get(weissenberg) ?? NaN];
  const [rows, gaps]: [(string | number)[][], number[]] = [[], []];
  for (const resolution of ["normal", "fine"]) {
    const result = await solve({ ...sphere, fluid, mesh: { resolution, followStress: false } });
    const gap = factorOf(result) / theirs - 1;
    gaps.push(gap);
    rows.push([resolution, result.quantities.unknowns.value, factorOf(result), `${(100 * gap).toFixed(2)} %`]);
  }
  return `${checked("The engine moves away from Luo's drag as it is refined", gaps[1] > gaps[0] && gaps[0] > 0)}, so \
the agreement above is closer than the two methods' limits are. His own drag also rises with each of his three meshes. \
At Wi = ${weissenberg}, where he has ${theirs}, on meshes that do not follow the stress:

${markdownTable(["Mesh", "Unknowns", "Drag factor", "Above Luo's"], rows)}`;
}

const MARCHES: [what: string, options: object, resolution: string, publishedSteps: number | string][] = [
  ["Incremental", {}, "normal", 118],
  ["From rest", { incremental: false }, "normal", 206],
  ["From rest, quadratic stress", { incremental: false, stress: "quadratic" }, "coarse", 206],
  ["From rest, logarithm", { incremental: false, stress: "logarithm" }, "coarse", ""],
];

async function splitting(): Promise<string> {
  const rows: (string | number)[][] = [];
  for (const [what, options, resolution, published] of MARCHES) {
    const result = await solve({
      ...sphere,
      mesh: { resolution },
      method: { name: "incremental-splitting", ...options },
    });
    const factor = checked(factorOf(result).toFixed(4), agrees(factorOf(result), LUO.get(1) ?? NaN, 0.01));
    const steps = result.tables.increments.rows.at(-1)?.[1] ?? "";
    rows.push([what, resolution, factor, steps, published, result.quantities.iterations.value]);
  }
  return markdownTable(["March", "Mesh", "Drag factor", "Steps at Wi = 1", "Luo's", "Steps in all"], rows);
}

export const section: Section = {
  title: "A sphere in a tube",
  order: 21,
  write:
    async () => `The fluid is UCM, the tube twice as wide as the sphere, and the drag factor is the drag over 6 π η U a.

### The engine

${await engine()}

${await refinement(2)}

### Luo's method

[Incremental splitting](methods/incremental-splitting.md) at Wi = 1 must come within 1 % of his ${LUO.get(1)}.

${await splitting()}`,
};
