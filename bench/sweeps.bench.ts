import { contraction, newtonian, overRelaxationTimes, sphere } from "../validation/flows";
import { summary, timeCase } from "./command";

export async function bench(): Promise<string[]> {
  const cases: [string, object][] = [
    ["Contraction, Newtonian", { ...contraction, fluid: newtonian(0) }],
    ["Contraction, De 0 to 3", { ...contraction, ...overRelaxationTimes([0, 0.5, 1, 1.5, 2, 2.5, 3]) }],
    ["Sphere, Wi 0 to 2.8", { ...sphere, ...overRelaxationTimes([0, 0.6, 1, 1.6, 2, 2.8]) }],
  ];
  return cases.map(([title, input]) => `${title}: ${summary(timeCase(input, 1))}`);
}
