import { expect, test } from "vitest";
import { solverOf } from "../../studies/checking.test-support";

const order = (field, ...at) => ({ kind: "singularity", field, at });
const contraction = (taperLength, size = 1) => ({
  template: "contraction",
  upstreamHeight: 4 * size,
  downstreamHeight: size,
  upstreamLength: 10 * size,
  downstreamLength: 5 * size,
  taperLength,
});
const solve = solverOf("flow", { geometry: contraction(0), fluid: { model: "newtonian", density: 0, viscosity: 1 } });

// n = 1 − k, where sin k α = −k sin α.
test.each([
  [0, 0.4555],
  [3e-3, 0.3264],
])("the vorticity at a corner has the exponent of Stokes flow, with a taper of %f", async (taper, exact) => {
  const { value } = await solve({ geometry: contraction(taper, 1e-3), measure: { n: order("vorticity", 0, 1e-3) } });
  expect(Math.abs(value.n - exact)).toBeLessThan(0.02);
});

test("a field that vanishes on the bisector has no exponent", async () => {
  const { value, warnings } = await solve({ measure: { n: order("stressXX", 0, 1) } });
  expect([value.n, ...warnings]).toEqual([undefined, expect.stringContaining("no power of the distance")]);
});

test("a point inside the fluid is refused", async () => {
  await expect(solve({ measure: { n: order("vorticity", -2, 2) } })).rejects.toThrow(/^measure.n.at: .*no corner/);
});
