import { runCase } from "../src/solver/case/run";
import { formatNumber } from "../src/solver/units";
import { contraction, maxwell, polymer } from "./flows";
import { checked, markdownTable, type Section } from "./section";

/** It must reach `least`, or else the whole way. */
type Trial = [title: string, input: object, least?: number];

const inContraction = (title: string, fluid: object, least?: number): Trial => [
  title,
  { ...contraction, fluid },
  least,
];

const MODELS: Trial[] = [
  inContraction("Oldroyd-B", polymer("oldroyd-b", 10)),
  inContraction("UCM", maxwell(10)),
  inContraction("FENE-CR, L² = 100", polymer("fene-cr", 20, { extensibility: 100 }), 10),
  inContraction("FENE-P, L² = 100", polymer("fene-p", 50, { extensibility: 100 }), 10),
  inContraction("Giesekus, α = 0.1", polymer("giesekus", 100, { mobility: 0.1 })),
  inContraction("Linear PTT, ε = 0.25", polymer("linear-ptt", 100, { epsilon: 0.25 })),
  inContraction("Exponential PTT, ε = 0.25", polymer("exponential-ptt", 100, { epsilon: 0.25 })),
];

const fluid = polymer("oldroyd-b", 3);
const step = (inletHeight: number, outletHeight: number): object => ({
  ...contraction,
  geometry: { template: "step", inletHeight, outletHeight, upstreamLength: 20, downstreamLength: 60 },
  boundaries: { inlet: { type: "inflow", meanVelocity: 2 / inletHeight } },
  fluid,
});
const modes = [0.1, 1, 4.25].map((relaxationTime, k) => ({ polymerViscosity: [0.1, 0.2, 0.6][k], relaxationTime }));

/** All have a narrow half height of 1, a mean velocity of 1 there, and a mean relaxation time of 3 or just over. */
const SHAPES: Trial[] = [
  ["Backward step, 1:2", step(2, 4)],
  ["Forward step, 2:1", step(4, 2)],
  ["Contraction tapered at 45°", { ...contraction, fluid, geometry: { ...contraction.geometry, taperLength: 3 } }],
  [
    "Contraction with a corner radius of 0.5",
    { ...contraction, fluid, geometry: { ...contraction.geometry, cornerRadius: 0.5 } },
  ],
  inContraction("Contraction, three Oldroyd-B modes", { model: "oldroyd-b", density: 0, solventViscosity: 0.1, modes }),
];

async function attempt([title, input, least]: Trial): Promise<(string | number)[]> {
  const { quantities } = await runCase(input);
  // Vena's own Weissenberg number for a step is on twice the narrow height, four times the half height.
  const reached = quantities.weissenberg.value * (title.includes("step") ? 4 : 1);
  const asked = reached / (quantities.reached?.value ?? 1);
  const verdict = checked(
    formatNumber(reached, 3),
    reached >= 0.999 * (least ?? asked),
    `${title}: De ${reached} reached`,
  );
  return [title, formatNumber(asked, 3), verdict, formatNumber(least ?? asked, 3), quantities.newtonSteps.value];
}

async function table(trials: readonly Trial[]): Promise<string> {
  const rows = [];
  for (const trial of trials) rows.push(await attempt(trial));
  return markdownTable(["Case", "De asked", "De reached", "Must reach", "Factorisations"], rows);
}

export const section: Section = {
  title: "How far continuation reaches",
  order: 30,
  write:
    async () => `De is the relaxation time times the mean velocity in the narrow part, over its half height. Each case starts cold,
on the default mesh, in creeping flow with a solvent ratio of 1/9 (UCM has none). Where the value asked is reached, the
limit lies higher. These rows show that a steady solution is found, not that it is converged in the mesh or stable.

### The sharp planar 4:1 contraction, by model

${await table(MODELS)}

### Other shapes, and several modes

${await table(SHAPES)}`,
};
