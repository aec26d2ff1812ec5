import { maxwellModuli } from "../viscometric";
import type { Oscillation } from "./data";
import { bestOf, restarted, solve, type Problem, type Solution, type Unknown } from "./least-squares";

/** The values of a spectrum are the solvent's viscosity, and then each mode's viscosity and relaxation time. */
export const modesIn = (values: number[]): { viscosity: number; time: number }[] =>
  Array.from({ length: (values.length - 1) / 2 }, (_, k) => ({
    viscosity: values[1 + 2 * k],
    time: values[2 + 2 * k],
  }));

/** G′ at every frequency, then G″. */
function moduli(frequencies: number[], values: number[]): number[] {
  const count = frequencies.length;
  const sum = [...frequencies.map(() => 0), ...frequencies.map((frequency) => values[0] * frequency)];
  for (const { viscosity, time } of modesIn(values))
    for (let i = 0; i < count; i++) {
      const { storage, loss } = maxwellModuli(viscosity, time, frequencies[i]);
      sum[i] += storage;
      sum[count + i] += loss;
    }
  return sum;
}

const problemOf = ({ frequency, storage, loss }: Oscillation, unknowns: Unknown[]): Problem => ({
  unknowns,
  measured: [...storage, ...loss],
  predict: (values) => moduli(frequency, values),
});

/** Starts from times spread evenly in the logarithm, from and to so many decades beyond the measured range. */
function fitFrom(data: Oscillation, count: number, beyond: [number, number]): Solution {
  const { frequency, storage, loss } = data;
  const [shortest, longest] = [1 / Math.max(...frequency), 1 / Math.min(...frequency)];
  const [first, last] = [shortest / 10 ** beyond[0], longest * 10 ** beyond[1]];
  const leastViscosity = Math.min(...loss.map((value, i) => value / frequency[i]));
  const modes = Array.from({ length: count }, (_, k): Unknown[] => {
    const time = first * (last / first) ** ((k + 0.5) / count);
    const distances = frequency.map((value) => Math.abs(Math.log(value * time)));
    const nearest = distances.indexOf(Math.min(...distances));
    const viscosity = Math.min(storage[nearest], loss[nearest]) * time;
    return [
      { start: viscosity, low: viscosity / 1e9, high: viscosity * 1e9 },
      { start: time, low: shortest / 1e3, high: longest * 100 },
    ];
  });
  return solve(problemOf(data, [{ start: leastViscosity / 3, low: 0, high: Infinity }, ...modes.flat()]));
}

const SPREADS: [number, number][] = [
  [0.5, 0.5],
  [0, 0],
  [0, 1],
  [1, 0],
  [-0.7, -0.3],
];

const search = (data: Oscillation, count: number): Solution =>
  bestOf(SPREADS.map((beyond) => fitFrom(data, count, beyond)));

/** Each mode adds to the cost of a flow, so stop when the fit is good or a further mode gains little. */
function searchFewest(data: Oscillation): Solution {
  let best = search(data, 1);
  for (let count = 2; count <= Math.min(10, data.frequency.length - 1) && best.relativeError > 0.02; count++) {
    const next = search(data, count);
    if (!(next.relativeError < 0.9 * best.relativeError)) break;
    best = next;
  }
  return best;
}

/** The search needs no more points than this. Only its winner is then fitted to them all. */
const SEARCH_POINTS = 120;

export function fitSpectrum(data: Oscillation, count?: number): Solution {
  const stride = Math.ceil(data.frequency.length / SEARCH_POINTS);
  const thin = (values: number[]): number[] => values.filter((_, i) => i % stride === 0);
  const sample = { ...data, frequency: thin(data.frequency), storage: thin(data.storage), loss: thin(data.loss) };
  const found = count ? search(sample, count) : searchFewest(sample);
  return stride === 1 ? found : solve(problemOf(data, restarted(found)));
}
