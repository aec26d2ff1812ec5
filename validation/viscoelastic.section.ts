import type { Result } from "../src/solver/result";
import { confinedCylinder, contraction, overRelaxationTimes } from "./flows";
import { comparisonTable, solve, type Comparison, type Section } from "./section";

type Published = readonly (readonly [relaxationTime: number, value: number])[];

// prettier-ignore
const ALVES_VORTEX_LENGTH: Published = [[0, 1.5], [0.5, 1.452], [1, 1.373], [1.5, 1.279], [2, 1.181], [2.5, 1.077], [3, 0.973]];
// prettier-ignore
const CYLINDER_DRAG: Published = [[0, 132.36], [0.3, 123.193], [0.5, 118.83], [0.7, 117.315]];

async function swept(
  input: object,
  published: Published,
  label: string,
  read: (point: Result["quantities"]) => number,
): Promise<Comparison[]> {
  const { series } = await solve({ ...input, ...overRelaxationTimes(published.map(([value]) => value)) });
  return (series?.frames ?? []).map(({ value, quantities }, k) => ({
    what: `${label} = ${value}`,
    ours: read(quantities),
    theirs: published[k][1],
  }));
}

export const section: Section = {
  title: "Viscoelastic flow",
  order: 20,
  write: async () => `### Planar 4:1 contraction, Oldroyd-B with a solvent ratio of 1/9

${comparisonTable("Alves, Oliveira and Pinho 2003", await swept(contraction, ALVES_VORTEX_LENGTH, "Vortex length at De", (q) => q.vortexLength.value), 0.01)}

### Confined cylinder, Oldroyd-B with a solvent ratio of 0.59

${comparisonTable("the drag on which published solutions of this benchmark agree", await swept(confinedCylinder, CYLINDER_DRAG, "Drag at Wi", (q) => 2 * q.drag.value), 0.0005)}`,
};
