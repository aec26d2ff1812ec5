import { runCase } from "../src/solver/case/run";
import type { Result } from "../src/solver/result";
import { cavity, contraction, newtonian, polymer, step } from "../validation/flows";
import { medianTiming, summary, timeCase } from "./command";

const cavityOn = (cells: number): object => ({ ...cavity, mesh: { cells: [cells, cells] } });

function threads(): string {
  const [one, two] = [1, 2].map((count) => medianTiming(cavityOn(128), count).quantities);
  const gain = (one.seconds / two.seconds).toFixed(2);
  return `Cavity 128 × 128: ${one.seconds.toFixed(2)} s on one thread, ${two.seconds.toFixed(2)} s on two (${gain} times); uMin differs by ${Math.abs(one.uMin - two.uMin)}`;
}

function growth(): string[] {
  const [small, large] = [medianTiming(cavityOn(105)), timeCase(cavityOn(336), 1)];
  const ratio = (name: string): number => Math.log(large.quantities[name] / small.quantities[name]);
  return [
    `Cavity 105 × 105: ${summary(small)}`,
    `Cavity 336 × 336: ${summary(large)}; time grows as n^${(ratio("seconds") / ratio("unknowns")).toFixed(2)}`,
  ];
}

async function rerun(title: string, input: object, fluid: object): Promise<string> {
  const previous = await runCase(input);
  const warm = await runCase({ ...input, fluid }, { previous });
  const [cold, again] = [previous, warm].map(({ quantities }) => quantities.seconds.value);
  return `${title}: ${cold.toFixed(2)} s cold, ${again.toFixed(2)} s after a change of 5 % (${(again / cold).toFixed(2)} of it)`;
}

/** While a corner is dragged, each preview has a new shape and starts from the one before. */
async function preview(title: string, input: { geometry: object }, name: string, from: number): Promise<string> {
  const times: number[] = [];
  let previous: Result | undefined;
  for (let k = 0; k < 11; k++) {
    const geometry = { ...input.geometry, [name]: from * (1 + 0.02 * k) };
    previous = await runCase({ ...input, geometry }, { previous, preview: true });
    times.push(1000 * previous.quantities.seconds.value);
  }
  const [median, longest] = [5, 10].map((rank) => times.sort((a, b) => a - b)[rank].toFixed(0));
  return `Preview of ${title}: ${median} ms as a rule, ${longest} ms at most`;
}

const withFluid = (input: { geometry: object }, fluid: object): { geometry: object; fluid: object } => ({
  ...input,
  fluid,
});

export async function bench(): Promise<string[]> {
  return [
    threads(),
    ...growth(),
    await rerun("Cavity 128 × 128", cavityOn(128), newtonian(1050)),
    await rerun("Step, Re 800", step, newtonian(840)),
    await rerun("Contraction, De 1", contraction, polymer("oldroyd-b", 1.05)),
    await preview("a contraction, Re 1", withFluid(contraction, newtonian(1)), "upstreamHeight", 4),
    await preview("a step, Re 200", withFluid(step, newtonian(200)), "outletHeight", 1),
  ];
}
