import { expect, test } from "vitest";
import { solve } from "../studies/flow/cases.test-support";

test("an eddy that is thinner than the first cell has an intensity of the right order", async () => {
  const lengths = { upstreamLength: 8, downstreamLength: 4, taperLength: 2 };
  const taper = {
    axisymmetric: true,
    geometry: { template: "contraction", upstreamHeight: 4, downstreamHeight: 1, ...lengths },
    fluid: { model: "newtonian", density: 0, viscosity: 1 },
  };
  // Barely elastic, but meshed as a polymer is, with its small cells at the other corner.
  const fluid = { model: "oldroyd-b", density: 0, solventViscosity: 0.9, polymerViscosity: 0.1, relaxationTime: 0.001 };
  const thin = await solve({ ...taper, fluid });
  const resolved = await solve({ ...taper, mesh: { resolution: "fine" } });
  expect(thin.vortexLength).toBeGreaterThan(0);
  expect(Math.abs(Math.log10(thin.vortexIntensity / resolved.vortexIntensity))).toBeLessThan(1);
});
