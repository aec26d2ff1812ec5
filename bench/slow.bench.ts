// The jobs on which users wait longest, on one thread, and beside another build of Vena if one is given.
import { FLUID_LIBRARY } from "../src/solver/rheology/library";
import { outline, offsetCylinder } from "../validation/flows";
import { medianTiming, medianPair, summary, timeCase } from "./command";
import type { BenchOptions } from "./index";

const flow = { format: 1, study: "flow", units: "si", axisymmetric: true };

/** Viscosity, relaxation time and ε of a low-density polyethylene. */
const MODES = [
  [280.43457, 0.0038946, 0.3],
  [810.4203, 0.05139, 0.2],
  [1678.6357, 0.50349, 0.02],
  [1381.0029, 4.5911, 0.02],
];

/** A 12:1 capillary at an apparent shear rate of 30 /s. Each mode is shared among so many, an octave apart. */
const melt = (shares: number): object => ({
  ...flow,
  geometry: {
    template: "contraction",
    upstreamHeight: 0.006,
    downstreamHeight: 0.0005,
    upstreamLength: 0.04,
    downstreamLength: 0.016,
  },
  boundaries: { inlet: { type: "inflow", flowRate: (30 * Math.PI * 0.0005 ** 3) / 4 } },
  fluid: {
    model: "exponential-ptt",
    density: 850,
    solventViscosity: 0,
    modes: MODES.flatMap(([viscosity, time, epsilon]) =>
      Array.from({ length: shares }, (_, k) => ({
        polymerViscosity: viscosity / shares,
        relaxationTime: time / 2 ** k,
        epsilon,
      })),
    ),
  },
});

/** Case 2D-3 of Schäfer and Turek (1996), whose pressure difference should end at −0.1116. */
const shedding = {
  ...offsetCylinder,
  boundaries: { inlet: { type: "inflow", meanVelocity: "sin(pi*t/8)" }, outlet: { type: "outflow" } },
  time: { end: 8 },
};

/** An artery of radius 4 mm, narrowed to half by one wave of a cosine. */
const narrowing = Array.from({ length: 41 }, (_, k): [number, number] => [
  0.008 * (1 - k / 20),
  0.003 + 0.001 * Math.cos((Math.PI * k) / 20),
]);

const pulse = {
  ...flow,
  geometry: {
    outline: outline([-0.04, 0, "axis"], [0.16, 0, "outlet"], [0.16, 0.004], ...narrowing, [-0.04, 0.004, "inlet"]),
  },
  boundaries: {
    axis: { type: "symmetry" },
    inlet: { type: "inflow", meanVelocity: "0.1*(1+0.6*sin(2*pi*t))" },
    outlet: { type: "outflow" },
  },
  fluid: FLUID_LIBRARY.find(({ name }) => name === "Blood")?.fluid,
  time: { end: 2 },
  measure: { throatVelocity: { kind: "point", field: "u", at: [0, 0] } },
};

const JOBS = [
  { title: "Melt of four modes in a capillary", input: melt(1), shown: "pressureDrop" },
  { title: "Shedding behind a cylinder", input: shedding, shown: "drop" },
  { title: "Pulse of blood through a stenosis", input: pulse, shown: "throatVelocity" },
];

function modes(): string {
  const [four, eight] = medianPair(
    () => timeCase(melt(1), 1),
    () => timeCase(melt(2), 1),
  );
  const ratio = eight.quantities.seconds / four.quantities.seconds;
  return `Melt of eight modes: ${summary(eight)}, ${ratio.toFixed(1)} times as long as four`;
}

export async function bench({ release }: BenchOptions): Promise<string[]> {
  const lines = JOBS.flatMap(({ title, input, shown }) => {
    const [ours, theirs] = release
      ? medianPair(
          () => timeCase(input, 1),
          () => timeCase(input, 1, release),
        )
      : [medianTiming(input)];
    const described = (timing: typeof ours): string => {
      const { timeSteps, [shown]: value } = timing.quantities;
      return `${summary(timing)}, ${timeSteps ? `${timeSteps} steps, ` : ""}${shown} ${value.toPrecision(5)}`;
    };
    const own = `${title}: ${described(ours)}`;
    if (!theirs) return [own];
    const ratio = theirs.quantities.seconds / ours.quantities.seconds;
    return [own, `  Release: ${described(theirs)}; this build is ${ratio.toFixed(1)} times faster`];
  });
  return [...lines, modes()];
}
