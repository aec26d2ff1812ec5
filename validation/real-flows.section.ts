import type { Result } from "../src/solver/result";
import {
  confinedCylinder,
  contraction,
  crossSlot,
  newtonian,
  outline,
  overRelaxationTimes,
  point,
  polymer,
  quarterCrossSlot,
} from "./flows";
import { checked, comparisonTable, solve, type Comparison, type Section } from "./section";

const flow = (fields: object): Promise<Result> => solve({ study: "flow", ...fields });
const channel = (length: number): object => ({ template: "channel", length, height: 1 });

/** On the arriving axis the velocity is −ε̇ x, so this is λ ε̇ averaged over the last 0.005 before the stagnation point. */
async function stagnation(what: string, input: object): Promise<Comparison[]> {
  const { quantities } = await solve({ ...input, measure: { u: point("u", [-0.005, 0]), v: point("v", [0, 1]) } });
  return [
    {
      what: `${what}: Wi at the stagnation point`,
      ours: (0.3 * quantities.u.value) / 0.005,
      theirs: 0.591,
      tolerance: 0.03,
    },
    { what: `${what}: v at (0, 1)`, ours: quantities.v.value, theirs: 1.3346, tolerance: 0.005 },
  ];
}

const WAKE_STRESS: Record<number, number> = { 0.5: 9.04, 0.6: 17.7, 0.7: 42.5 };
const wake = { wake: { kind: "maximum", field: "stressXX", from: [1.01, 0], to: [6, 0] } };

async function wakes(relaxationTimes: number[]): Promise<Comparison[]> {
  const { series } = await solve({ ...confinedCylinder, measure: wake, ...overRelaxationTimes(relaxationTimes) });
  return (series?.frames ?? []).map(({ value, quantities }) => ({
    what: `Cylinder at Wi ${value}: peak τxx in the wake`,
    ours: quantities.wake.value,
    theirs: WAKE_STRESS[value],
    tolerance: 0.02,
  }));
}

async function withoutFollowing(): Promise<string> {
  const fluid = { ...confinedCylinder.fluid, relaxationTime: 0.7 };
  const { quantities, warnings } = await solve({
    ...confinedCylinder,
    fluid,
    measure: wake,
    mesh: { followStress: false },
  });
  const x = Number(/does not resolve a strand.*near \((.+?),/.exec(warnings.join())?.[1]);
  return `With \`followStress\` off, the peak at Wi 0.7 is ${quantities.wake.value.toFixed(1)}, and ${checked(`the warning points into the wake, at x = ${x}`, x > 1 && x < 3)}.`;
}

async function settling(axisymmetric: boolean): Promise<Comparison> {
  const { quantities } = await flow({
    axisymmetric,
    geometry: channel(8),
    fluid: polymer("oldroyd-b", 3),
    time: { end: 60, step: 0.5 },
    measure: { centre: point("u", [1, 0]) },
  });
  const what = `${axisymmetric ? "Pipe" : "Channel"} started at Wi 3: centre velocity at t = 20 λ`;
  return { what, ours: quantities.centre.value, theirs: axisymmetric ? 2 : 1.5, tolerance: 0.005 };
}

async function plainDucts(): Promise<Comparison[]> {
  const { quantities } = await flow({
    axisymmetric: true,
    geometry: channel(20),
    boundaries: { inlet: { type: "inflow", velocity: [1, 0] } },
    fluid: newtonian(10),
    measure: { centre: point("u", [20, 0]), shear: point("extraStressXY", [15, 1]) },
  });
  return [
    { what: "Pipe with a uniform inlet: flow rate", ours: quantities.flowRate.value, theirs: Math.PI, tolerance: 1e-6 },
    { what: "The same: centre velocity at the outlet", ours: quantities.centre.value, theirs: 2 },
    { what: "The same: `extraStressXY` on the wall", ours: quantities.shear.value, theirs: -4 },
  ];
}

async function dies(): Promise<Comparison[]> {
  const tapered = await flow({
    axisymmetric: true,
    geometry: {
      ...contraction.geometry,
      upstreamHeight: 6,
      upstreamLength: 20,
      downstreamLength: 10,
      taperLength: 3.75,
    },
    fluid: newtonian(0),
  });
  // The half height falls from 1 to 0.1 as 1 / (1 + 4.5 x), so the throat's velocity is 10 and its Wi 100 times the inlet's.
  const hyperbola = Array.from({ length: 21 }, (_, k) => ({ at: [2 - k / 10, 1 / (10 - 0.45 * k)], boundary: "wall" }));
  const ends = outline([-3, 1, "inlet"], [-3, 0, "centre"], [7, 0, "outlet"], [7, 1], [2, 1]);
  const throat = await flow({
    geometry: { outline: [...hyperbola, ...ends] },
    boundaries: {
      inlet: { type: "inflow", meanVelocity: 1 },
      centre: { type: "symmetry" },
      outlet: { type: "outflow" },
    },
    fluid: polymer("oldroyd-b", 0.002),
    mesh: { resolution: "coarse" },
  });
  return [
    {
      what: "Tapered die with no vortex: `vortexLength`",
      ours: tapered.quantities.vortexLength.value,
      theirs: 0,
      tolerance: { absolute: 0.3 },
    },
    {
      what: "Hyperbolic contraction: `throatWeissenberg`",
      ours: throat.quantities.throatWeissenberg.value,
      theirs: 0.2,
      tolerance: 0.03,
    },
  ];
}

async function fineContraction(): Promise<string> {
  const at = async (resolution: string): Promise<number> =>
    (await solve({ ...contraction, fluid: polymer("oldroyd-b", 5), mesh: { resolution } })).quantities.vortexLength
      .value;
  const [normal, fine] = [await at("normal"), await at("fine")];
  const agreement = checked("within 10 % of", Math.abs(fine / normal - 1) < 0.1);
  return `The 4:1 contraction at De 5 converges on the fine mesh. Its vortex length, ${fine.toFixed(3)}, is ${agreement} the normal mesh's ${normal.toFixed(3)}.`;
}

const FINER =
  "Vena itself on much finer meshes, as [the method's page](methods/strands.md#references-for-the-validation) describes";
const EXACT = "exact solutions";

export const section: Section = {
  title: "Flows beyond the benchmarks",
  order: 25,
  write: async () => `### Strands of stress

Oldroyd-B in creeping flow. The cross-slot has De 0.3 and a solvent ratio of 1/9; the cylinder is the benchmark's.

${comparisonTable(FINER, [...(await stagnation("Quarter of a cross-slot", quarterCrossSlot)), ...(await stagnation("Whole cross-slot", crossSlot)), ...(await wakes([0.5, 0.6, 0.7]))])}

${await withoutFollowing()}

### Inlets, outlets and dies

${comparisonTable(EXACT, [await settling(false), await settling(true), ...(await plainDucts()), ...(await dies())], 0.002)}

${await fineContraction()}`,
  quick: async () =>
    comparisonTable(FINER, [
      ...(await stagnation("Quarter of a cross-slot", quarterCrossSlot)),
      ...(await wakes([0.7])),
    ]) + comparisonTable(EXACT, await plainDucts(), 0.002),
};
