// What a check of stability adds to a steady solve, and the time to an onset, on one thread.
import crossSlot from "../resources/examples/cross-slot-asymmetry.json";
import cylinder from "../resources/examples/cylinder-shedding.json";
import { medianTiming, summary, timeCase } from "./command";

const flow = (geometry: object, density: number): object => ({
  format: 1,
  study: "flow",
  geometry,
  fluid: { model: "newtonian", density, viscosity: 1 },
});
const expansion = flow(
  { template: "contraction", upstreamHeight: 1, downstreamHeight: 3, upstreamLength: 10, downstreamLength: 80 },
  20,
);
const cavity = flow({ template: "cavity", width: 1, height: 1 }, 7000);

const CHECKS = { "1:3 expansion": expansion, "Confined cylinder": cylinder };
const ONSETS = [
  { title: "1:3 expansion", input: expansion, parameter: "fluid.density", from: 10, to: 45 },
  { title: "Confined cylinder", input: cylinder, parameter: "fluid.density", from: 60, to: 180 },
  { title: "Cavity", input: cavity, parameter: "fluid.density", from: 7000, to: 9000 },
  { title: "Cross-slot", input: crossSlot, parameter: "fluid.relaxationTime", from: 0.3, to: 0.5 },
];

export async function bench(): Promise<string[]> {
  const checks = Object.entries(CHECKS).map(([title, input]) => {
    const [steady, examined] = [undefined, {}].map((stability) => medianTiming({ ...input, stability }));
    const [solve, whole] = [steady, examined].map(({ quantities }) => quantities.seconds);
    return `${title}: ${summary(steady)}; the check adds ${(whole - solve).toFixed(2)} s, ${(whole / solve - 1).toFixed(1)} times as much`;
  });
  const onsets = ONSETS.map(({ title, input, ...onset }) => {
    const timing = timeCase({ ...input, stability: { onset } }, 1);
    return `${title}, onset at ${timing.quantities.criticalValue.toPrecision(5)}: ${summary(timing)}`;
  });
  return [...checks, ...onsets];
}
