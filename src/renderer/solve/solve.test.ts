import { expect, test } from "vitest";
import { inspectCase, parseCase } from "../../solver/case/parse";
import { valueAtPath } from "../../solver/case/paths";
import { sweepCases } from "../../solver/case/sweep";
import { locate } from "../../solver/fem/sampling";
import { TEMPLATES } from "../../solver/geometry/templates";
import { meshOfCase } from "../../solver/studies/flow/resolve";
import { segmentsOf } from "../../solver/problem/segments";
import { rootNode } from "../form/schema-node";
import { templateCase } from "../start/new-cases";
import { engineCase } from "./engine-case";
import { likelyPlaces } from "./places";
import { favouriteOf, numberPaths, spaced } from "./sweepable";

test("values are spaced without rounding errors", () => {
  expect(spaced(0, 0.3, 4)).toEqual([0, 0.1, 0.2, 0.3]);
  expect(spaced(1, 1000, 4, true)).toEqual([1, 10, 100, 1000]);
});

test("every number on offer can be swept, defaults included", async () => {
  const raw = templateCase("cavity");
  const { study, input } = await parseCase(raw);
  const paths = numberPaths(rootNode(study.schema), (path) => valueAtPath(input, path));
  expect(paths.map((path) => path.join("."))).toEqual(
    expect.arrayContaining(["geometry.width", "fluid.density", "boundaries.lid.velocity.0"]),
  );
  for (const path of paths.filter((each) => valueAtPath(input, each) !== undefined)) {
    const value = valueAtPath(input, path);
    const [[{ input: swept }]] = sweepCases(
      await parseCase({ ...raw, sweep: { parameter: path.join("."), values: [value] } }),
    );
    expect(valueAtPath(swept, path)).toBe(value);
  }
});

test.each(Object.keys(TEMPLATES))("a new measure lies in the fluid of the %s", async (name) => {
  const { input } = await parseCase({ ...templateCase(name), mesh: { resolution: "coarse" } });
  const { from, at, to } = likelyPlaces(segmentsOf(input.geometry));
  const mesh = await meshOfCase(input);
  for (const point of [from, at, to]) expect(locate(mesh, ...point)).toBeDefined();
});

test("the Oldroyd-B that stands in for a second-order fluid has its viscosity and normal stress", async () => {
  const fluid = { model: "second-order", density: 1, viscosity: 3, relaxationTime: 0.2 };
  const counterpart = engineCase(
    { ...templateCase("contraction"), fluid },
    { method: { name: "stream-vorticity" }, fluid },
  );
  const { solventViscosity, polymerViscosity, relaxationTime } = (await inspectCase(counterpart.case)).input.fluid;
  expect(solventViscosity + polymerViscosity).toBeCloseTo(3, 12);
  expect(polymerViscosity * relaxationTime).toBeCloseTo(3 * 0.2, 12);
  expect(counterpart.name).toContain("Oldroyd-B");
});

test("a melt of several modes is first swept over its flow, and never over a single relaxation time", async () => {
  const modes = [0.1, 1].map((relaxationTime) => ({ polymerViscosity: 1, relaxationTime }));
  const { study, input } = await parseCase({
    ...templateCase("channel"),
    fluid: { model: "oldroyd-b", density: 0, solventViscosity: 1, modes },
  });
  const paths = numberPaths(rootNode(study.schema), (path) => valueAtPath(input, path)).map((path) => path.join("."));
  expect(paths).toContain("fluid.modes.1.relaxationTime");
  expect(paths).not.toContain("fluid.relaxationTime");
  expect(favouriteOf(paths, true)).toBe("boundaries.inlet.meanVelocity");
});
