import { runCase } from "../src/solver/case/run";
import { cavity, contraction, newtonian, polymer, step } from "../validation/flows";
import { medianTiming, summary, timeCase } from "./command";

const PAIRS = 21;

const cavityOn = (cells: number): object => ({ ...cavity, mesh: { cells: [cells, cells] } });

/** Runs alternate, so that a change in the machine's speed falls on both counts alike. */
function threads(): string[] {
  const pairs = Array.from({ length: PAIRS }, () => [1, 2].map((count) => timeCase(cavityOn(128), count).quantities));
  const [ones, twos] = [0, 1].map((k) => pairs.map((pair) => pair[k].seconds).sort((a, b) => a - b));
  const compared = (rank: number): string =>
    `${ones[rank].toFixed(2)} s on one thread, ${twos[rank].toFixed(2)} s on two (${(ones[rank] / twos[rank]).toFixed(2)} times)`;
  const gaps = pairs.flatMap(([one, two]) =>
    Object.keys(one).map((name) => (name === "seconds" ? 0 : Math.abs(one[name] - two[name]))),
  );
  return [
    `Cavity 128 × 128, median of ${PAIRS}: ${compared(PAIRS >> 1)}`,
    `  Fastest: ${compared(0)}; quantities differ by ${Math.max(...gaps)}`,
  ];
}

function growth(): string[] {
  const [small, large] = [medianTiming(cavityOn(105)), timeCase(cavityOn(336), 1)];
  const shared = timeCase(cavityOn(336), 2);
  const ratio = (name: string): number => Math.log(large.quantities[name] / small.quantities[name]);
  return [
    `Cavity 105 × 105: ${summary(small)}`,
    `Cavity 336 × 336: ${summary(large)}; time grows as n^${(ratio("seconds") / ratio("unknowns")).toFixed(2)}`,
    `Cavity 336 × 336 on two threads: ${summary(shared)}`,
  ];
}

async function rerun(title: string, input: object, fluid: object): Promise<string> {
  const previous = await runCase(input);
  const warm = await runCase({ ...input, fluid }, { previous });
  const [cold, again] = [previous, warm].map(({ quantities }) => quantities.seconds.value);
  return `${title}: ${cold.toFixed(2)} s cold, ${again.toFixed(2)} s after a change of 5 % (${(again / cold).toFixed(2)} of it)`;
}

export async function bench(): Promise<string[]> {
  return [
    ...threads(),
    ...growth(),
    await rerun("Cavity 128 × 128", cavityOn(128), newtonian(1050)),
    await rerun("Step, Re 800", step, newtonian(840)),
    await rerun("Contraction, De 1", contraction, polymer("oldroyd-b", 1.05)),
  ];
}
