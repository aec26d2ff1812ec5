import { describe, expect, test } from "vitest";
import { expectNear, run, solve } from "../../studies/flow/cases.test-support";

function slopeOf({ tables: { sensitivities } }, path, name) {
  const column = sensitivities.columns.findIndex((each) => each.name === name);
  return sensitivities.rows.find(([parameter]) => parameter === path)[column];
}

const cylinder = (radius, fluid = {}) => ({
  geometry: { template: "obstacle", radius, height: 2, upstreamLength: 5, downstreamLength: 5 },
  fluid: { model: "newtonian", density: 5, viscosity: 1, ...fluid },
  mesh: { resolution: "coarse" },
  measure: { drag: { kind: "force", boundary: "body", component: "x" } },
});

describe("sensitivities", () => {
  test("are exact in a pipe, and are ranked", async () => {
    const result = await run({
      axisymmetric: true,
      geometry: { template: "channel", length: 4, height: 0.5 },
      boundaries: { inlet: { type: "inflow", flowRate: 2 } },
      fluid: { model: "newtonian", density: 0, viscosity: 3 },
      mesh: { cells: [2, 2] },
      sensitivities: ["fluid.density", "fluid.viscosity", "geometry.height", "boundaries.inlet.flowRate"],
    });
    expect(result.warnings).toEqual([]);
    expect(result.tables.influence.rows.map((row) => row.slice(1, 3))).toEqual([
      ["geometry.height", -4],
      ["fluid.viscosity", 1],
      ["boundaries.inlet.flowRate", 1],
      ["fluid.density", 0],
    ]);
  });

  test("agree with differences of whole solves, for a curved shape too", async () => {
    const result = await run({ ...cylinder(1), sensitivities: ["geometry.radius", "fluid.viscosity"] });
    const difference = async (a, b) => ((await solve(b)).drag - (await solve(a)).drag) / 0.02;
    expectNear(slopeOf(result, "geometry.radius", "drag"), await difference(cylinder(0.99), cylinder(1.01)), 3e-3);
    const [thin, thick] = [0.99, 1.01].map((viscosity) => cylinder(1, { viscosity }));
    expectNear(slopeOf(result, "fluid.viscosity", "drag"), await difference(thin, thick), 1e-4);
  });

  test("take whole solves where a number at 0 brings in new unknowns", async () => {
    const result = await run({
      geometry: { template: "channel", length: 4, height: 1 },
      boundaries: { inlet: { type: "inflow", meanVelocity: 1 } },
      fluid: { model: "oldroyd-b", density: 0, solventViscosity: 1, polymerViscosity: 1, relaxationTime: 0 },
      mesh: { cells: [4, 8] },
      measure: { tension: { kind: "point", field: "extraStressXX", at: [2, 0.5] } },
      sensitivities: ["fluid.relaxationTime"],
    });
    // τxx = 2 η λ γ², where the rate is 3 y.
    expectNear(slopeOf(result, "fluid.relaxationTime", "tension"), 4.5, 0.01);
  });

  test("refuse what is no number of the case", () =>
    expect(run({ ...cylinder(1), sensitivities: ["fluid.viscocity"] })).rejects.toThrow(
      /^sensitivities: .*not a number/,
    ));
});
