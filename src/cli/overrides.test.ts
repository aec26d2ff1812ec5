import { expect, test } from "vitest";
import { parseCase } from "../solver/case/parse";
import { withOverrides } from "./overrides";

const slit = {
  format: 1,
  study: "flow",
  units: "si",
  parameters: { gap: 0.5, ratio: 4 },
  geometry: { template: "channel", length: "ratio*gap", height: "gap" },
  fluid: { model: "newtonian", density: 0, viscosity: 1 },
};

test("--set changes parameters, defaults and choices", async () => {
  const set = ["parameters.gap=2000 mm", "ratio = 2*3", "boundaries.inlet.meanVelocity=3", "mesh.resolution=fine"];
  expect((await parseCase(await withOverrides(slit, set))).input).toMatchObject({
    geometry: { length: 12 },
    boundaries: { inlet: { meanVelocity: 3 } },
    mesh: { resolution: "fine" },
  });
  await expect(withOverrides(slit, ["parameters.gapp=1"])).rejects.toThrow(/^--set: .*Did you mean "gap"/);
  await expect(withOverrides(slit, ["gap"])).rejects.toThrow(/^--set: cannot read/);
});
