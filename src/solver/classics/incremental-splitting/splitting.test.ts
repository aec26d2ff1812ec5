import { expect, test } from "vitest";
import { rowWhere, solverOf } from "../../studies/checking.test-support";

const fluid = { model: "oldroyd-b", density: 0, solventViscosity: 0.5, polymerViscosity: 0.5, relaxationTime: 0.4 };
const solve = solverOf("flow", { fluid });
const method = (options) => ({ name: "incremental-splitting", ...options });

// In developed flow τxx = 2 λ ηp u_y², which quadratic elements hold exactly.
test.each([
  ["linear", 0.03],
  ["quadratic", 1e-4],
  ["logarithm", 0.03],
])("a %s stress gives Poiseuille flow, and leaves little residual", async (stress, allowed) => {
  const { value, warnings } = await solve({
    geometry: { template: "channel", length: 3, height: 1 },
    mesh: { cells: [4, 8] },
    measure: { normal: { kind: "point", field: "stressXX", at: [1.5, 0.6875] } },
    method: method({ stress, tolerance: 1e-6 }),
  });
  expect(Math.abs(value.normal / (0.4 * (3 * 0.6875) ** 2) - 1)).toBeLessThan(allowed);
  expect(value.stressResidual).toBeLessThan(1e-6);
  expect(warnings).toEqual([]);
});

test("the stress along a cylinder has no normal part at its top", async () => {
  const { tables } = await solve({
    geometry: { template: "obstacle", radius: 1, height: 2, upstreamLength: 4, downstreamLength: 6 },
    mesh: { resolution: "coarse" },
    method: method({ tolerance: 1e-2 }),
  });
  const top = rowWhere(tables.stressProfile, { position: tables.stressProfile.rows[100][0] });
  expect(top.position).toBeCloseTo(0, 12);
  expect(Math.abs(top.radial)).toBeLessThan(0.01 * top.axial);
  expect(tables.stressProfile.rows.at(-1).slice(1)).toEqual([null, null]);
});
