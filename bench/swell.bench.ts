// Die swell on one thread, each the median of three cold runs.
import { polymer } from "../validation/flows";
import { die } from "../validation/jets";
import { medianTiming, summary } from "./command";

const JETS = [
  { title: "Planar swell, Newtonian", input: die(), target: 2 },
  {
    title: "Planar swell, Giesekus, Wi 2",
    input: { ...die(), fluid: polymer("giesekus", 2, { mobility: 0.3 }) },
    target: 10,
  },
];

export async function bench(): Promise<string[]> {
  return JETS.map(({ title, input, target }) => {
    const timing = medianTiming(input);
    const { newtonSteps, swellRatio } = timing.quantities;
    return `${title}: ${summary(timing)} (target ${target} s), ${newtonSteps} Newton steps, swellRatio ${swellRatio.toPrecision(5)}`;
  });
}
