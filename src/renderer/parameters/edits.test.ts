import { expect, test } from "vitest";
import { parseCase } from "../../solver/case/parse";
import { withoutParameter, withParameterRenamed } from "./edits";

const raw = {
  format: 1,
  study: "flow",
  name: "gap",
  parameters: { gap: 0.5, gap2: "gap + 1" },
  geometry: { template: "channel", length: "4*gap2", height: "gap" },
  boundaries: { inlet: { type: "inflow", velocity: ["1 - (y/gap)^2", 0] } },
  fluid: { model: "newtonian", density: 0, viscosity: 1 },
  sweep: { parameter: "parameters.gap", values: [1, 2] },
};
const { study, input } = await parseCase(raw);

test("renaming a parameter follows every use of it, and nothing else", () => {
  expect(withParameterRenamed(study.schema, raw, "gap", "e")).toMatchObject({
    name: "gap",
    parameters: { e: 0.5, gap2: "e + 1" },
    geometry: { length: "4*gap2", height: "e" },
    boundaries: { inlet: { velocity: ["1 - (y/e)^2", 0] } },
    sweep: { parameter: "parameters.e" },
  });
});

test("removing a parameter changes no number", async () => {
  const first = withoutParameter(study.schema, raw, "gap2");
  expect(first.geometry.length).toBe("4*(gap + 1)");
  const second = withoutParameter(study.schema, first, "gap");
  expect(second.geometry).toEqual(input.geometry);
  expect(second.boundaries.inlet.velocity[0]).toBe("1 - (y/0.5)^2");
  expect(Object.keys(second)).not.toContain("sweep");
  expect((await parseCase(second)).input.parameters).toBeUndefined();
});
