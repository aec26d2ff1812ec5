import { sample } from "../src/solver/fem/sampling";
import type { Result } from "../src/solver/result";
import { formatNumber } from "../src/solver/units";
import { newtonian, polymer } from "./flows";
import { die } from "./jets";
import { agrees, checked, comparisonTable, markdownTable, solve, type Comparison, type Section } from "./section";

const swellOf = async (input: object): Promise<number> => (await solve(input)).quantities.swellRatio.value;
const round = (jetLength?: number): object => ({ ...die(jetLength), axisymmetric: true });
const tension = (surfaceTension: number): object => ({ surface: { type: "free", surfaceTension } });

const onAxis = ({ mesh, fields }: Result, field: string, x: number): number =>
  mesh && fields ? sample(mesh, fields[field].values, x, 0) : NaN;

async function published(): Promise<string> {
  const table = comparisonTable(
    "Tanner 2002 (1.190 ± 0.002; other computations give 1.184 to 1.200) and Mitsoulis and others 2012 (1.127 ± 0.003), " +
      "both as quoted in `Test/manual/die_swell.py` of github.com/eacanoz/FEM-sim. The papers themselves were not seen",
    [
      { what: "Swell ratio, planar", ours: await swellOf(die()), theirs: 1.19 },
      { what: "Swell ratio, round", ours: await swellOf(round()), theirs: 1.127 },
    ],
    0.003,
  );
  return `### Creeping Newtonian swell\n\n${table}`;
}

async function drawn(): Promise<Comparison> {
  const result = await solve({
    ...round(100),
    boundaries: { ...tension(0.05), outlet: { type: "take-up", speed: 5 } },
  });
  const [before, middle, after] = [45, 50, 55].map((x) => onAxis(result, "u", x));
  return {
    what: "Force on a fibre drawn 5 times, against 3 η A u′ + π R σ halfway",
    ours: result.quantities.takeUpForce.value,
    theirs: Math.PI * ((3 * Math.log(after / before)) / 10 + 0.05 / Math.sqrt(middle)),
  };
}

async function hanging(): Promise<Comparison> {
  const result = await solve({ ...round(40), fluid: newtonian(1e-6), gravity: [1e4, 0] });
  const speed = (x: number): number => onAxis(result, "u", x);
  const below = Array.from({ length: 300 }, (_, k) => 0.1 / speed(10.05 + 0.1 * k)).reduce((a, b) => a + b);
  return {
    what: "3 η A u′ at x = 10 in a hanging jet, against the weight below",
    ours: 3 * Math.PI * Math.log(speed(10.5) / speed(9.5)),
    theirs: 0.01 * Math.PI * below,
  };
}

async function exact(): Promise<string> {
  const capillary = await solve({ ...round(), boundaries: tension(1) });
  const table = comparisonTable(
    "the balance of forces on a slender jet, and of momentum between a parabola and a plug",
    [
      await drawn(),
      await hanging(),
      {
        what: "Pressure in a round jet at Ca = 1, against σ / R",
        ours: onAxis(capillary, "p", 20),
        theirs: 1 / capillary.quantities.swellRatio.value,
      },
      {
        what: "Swell of a round jet at Re = 1000, against its limit √3 / 2",
        ours: await swellOf({ ...round(600), fluid: newtonian(1000) }),
        theirs: Math.sqrt(3) / 2,
        tolerance: 0.005,
      },
    ],
    0.003,
  );
  return `### Jets with an exact answer\n\n${table}`;
}

const OWN: [what: string, input: object][] = [
  ["Planar, Newtonian", die()],
  ["Round, Re = 10", { ...round(), fluid: newtonian(10) }],
  ["Planar, Ca = 1", { ...die(), boundaries: tension(1) }],
  ["Planar, slip length 0.1", { ...die(), boundaries: { wall: { type: "wall", slip: { coefficient: 0.1 } } } }],
  [
    "Round, power law of index 0.5",
    { ...round(), fluid: { model: "power-law", density: 0, consistency: 1, index: 0.5 } },
  ],
  ["Planar, Giesekus (0.3), Wi = 2", { ...die(), fluid: polymer("giesekus", 2, { mobility: 0.3 }) }],
  ["Round, exponential PTT (0.25), Wi = 1", { ...round(), fluid: polymer("exponential-ptt", 1, { epsilon: 0.25 }) }],
];
const LIP_CELLS = [0.02, 0.005, 0.00125];

async function refined(input: object): Promise<number[]> {
  const swells: number[] = [];
  for (const cornerSize of LIP_CELLS) swells.push(await swellOf({ ...input, mesh: { cornerSize } }));
  return swells;
}

async function own(): Promise<string> {
  const rows: string[][] = [];
  const cells = (swells: number[]): string[] => swells.map((swell) => swell.toFixed(4));
  for (const [what, input] of OWN) {
    const swells = await refined(input);
    rows.push([what, ...cells(swells), checked("within 0.2 %", agrees(swells[1], swells[2], 0.002), what)]);
  }
  const swells = await refined({ ...die(), fluid: polymer("oldroyd-b", 0.5) });
  const rises = `rises by ${formatNumber(100 * (swells[2] / swells[1] - 1), 2)} %`;
  rows.push(["Planar, Oldroyd-B, Wi = 0.5", ...cells(swells), checked(rises, swells[2] > 1.005 * swells[1])]);
  return [
    "### Swell as the lip is refined",
    "**These values are Vena's own computation: no published table was compared with them.** They show only how far " +
      "each has converged. Lengths are in heights of the die, and the polymers have a solvent ratio of 1/9. " +
      "Oldroyd-B does not converge, and its results say so.",
    markdownTable(["Swell ratio", ...LIP_CELLS.map((size) => `Lip cell ${size}`), "Last refinement"], rows),
  ].join("\n\n");
}

export const section: Section = {
  title: "Free surfaces",
  order: 30,
  write: async () => [await published(), await exact(), await own()].join("\n\n"),
  quick: published,
};
