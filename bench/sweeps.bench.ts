import { availableParallelism } from "node:os";
import { cavity, contraction, newtonian, overRelaxationTimes, sphere } from "../validation/flows";
import { medianTiming, summary, timeCase } from "./command";

const CONTINUED: Record<string, object> = {
  "Contraction, Newtonian": { ...contraction, fluid: newtonian(0) },
  "Contraction, De 0 to 3": { ...contraction, ...overRelaxationTimes([0, 0.5, 1, 1.5, 2, 2.5, 3]) },
  "Sphere, Wi 0 to 2.8": { ...sphere, ...overRelaxationTimes([0, 0.6, 1, 1.6, 2, 2.8]) },
};

const evenly = (from: number, step: number, length: number): number[] =>
  Array.from({ length }, (_, k) => from + k * step);

const SHARED: Record<string, object> = {
  "Sweep of 25 contraction ratios, power law": {
    ...contraction,
    fluid: { model: "power-law", density: 0, consistency: 1, index: 0.5 },
    sweep: { parameter: "geometry.upstreamHeight", values: evenly(2, 0.25, 25) },
  },
  "Map of a cavity, 11 depths by 10 Reynolds numbers": {
    ...cavity,
    measure: { psi: cavity.measure.psi },
    sweep: {
      parameter: "geometry.height",
      values: evenly(1, 0.1, 11),
      across: { parameter: "fluid.density", values: evenly(100, 100, 10) },
    },
  },
  "Design of a contraction, two numbers": {
    ...contraction,
    parameters: { wide: 4, narrow: 1 },
    geometry: { ...contraction.geometry, upstreamHeight: "wide", downstreamHeight: "narrow" },
    boundaries: { inlet: { type: "inflow", flowRate: 1 } },
    fluid: { model: "power-law", density: 0, consistency: 1, index: 0.5 },
    design: {
      vary: { "parameters.wide": [2, 6], "parameters.narrow": [0.5, 1.8] },
      minimise: "pressureDrop + 5 * wide + 300 * narrow",
    },
  },
};

function onAllCores(input: object): string {
  const cores = availableParallelism();
  const [alone, shared] = [1, cores].map((threads) => medianTiming(input, threads));
  const [one, all] = [alone, shared].map(({ quantities }) => quantities.seconds);
  const gain = `${(one / all).toFixed(2)} times faster, ${(shared.peakBytes / 1e9).toFixed(2)} GB`;
  return `${one.toFixed(2)} s on one thread, ${all.toFixed(2)} s on ${cores}, ${gain}`;
}

export async function bench(): Promise<string[]> {
  return [
    ...Object.entries(CONTINUED).map(([title, input]) => `${title}: ${summary(timeCase(input, 1))}`),
    ...Object.entries(SHARED).map(([title, input]) => `${title}: ${onAllCores(input)}`),
  ];
}
