import { expect, it } from "vitest";
import { runCase } from "../case/run";
import { flowType } from "./views";

const channel = (fluid, measure) =>
  runCase({
    format: 1,
    study: "flow",
    geometry: { template: "channel", length: 4, height: 1 },
    fluid: { density: 0, ...fluid },
    mesh: { cells: [4, 16] },
    measure,
  });
const at = (field, y) => ({ kind: "point", field, at: [2, y] });

it("Poiseuille flow of an Oldroyd-B fluid is shear, and has its exact difference of principal stresses", async () => {
  const fluid = { model: "oldroyd-b", solventViscosity: 0.5, polymerViscosity: 0.5, relaxationTime: 0.4 };
  const { quantities, fields } = await channel(fluid, {
    difference: at("principalStressDifference", 0.5),
    type: at("flowType", 0.5),
  });
  const rate = 1.5;
  expect(quantities.difference.value).toBeCloseTo(Math.hypot(2 * 0.5 * 0.4 * rate ** 2, 2 * rate), 2);
  expect(quantities.type.value).toBeCloseTo(0, 2);
  expect(fields.yieldRatio).toBeUndefined();
});

it("the flow type is 1 in extension, −1 in rotation and 0 at rest", () => {
  expect([...flowType(Float64Array.of(2, 0, 0), Float64Array.of(0, -2, 0), 1)]).toEqual([1, -1, 0]);
});

it("the stress in a channel of Bingham fluid is the pressure gradient times y", async () => {
  const fluid = { model: "herschel-bulkley", yieldStress: 2, consistency: 1, regularisation: 100 };
  const { quantities } = await channel(fluid, { ratio: at("yieldRatio", 0.75) });
  expect(quantities.ratio.value).toBeCloseTo(((quantities.pressureDrop.value / 4) * 0.75) / 2, 2);
});

it("a fluid without a yield stress has no ratio to it", async () => {
  await expect(channel({ model: "newtonian", viscosity: 1 }, { ratio: at("yieldRatio", 0.5) })).rejects.toThrow(
    "no yield stress",
  );
});

it("only the eddy of a contraction lacks a residence time", async () => {
  const { mesh, fields } = await runCase({
    format: 1,
    study: "flow",
    geometry: {
      template: "contraction",
      upstreamHeight: 4,
      downstreamHeight: 1,
      upstreamLength: 8,
      downstreamLength: 3,
    },
    fluid: { model: "newtonian", density: 0, viscosity: 1 },
    mesh: { resolution: "coarse" },
    measure: { age: at("residenceTime", 0.2) },
  });
  const lacking = [...fields.residenceTime.values.keys()].filter((node) =>
    Number.isNaN(fields.residenceTime.values[node]),
  );
  expect(lacking.length).toBeGreaterThan(10);
  expect(lacking.filter((node) => mesh.points[2 * node + 1] < 0.9)).toEqual([]);
});
