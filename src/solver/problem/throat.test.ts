import { expect, test } from "vitest";
import { polygon } from "../studies/flow/cases.test-support";
import { flowSchema } from "../studies/flow/schema";
import { cautionOf } from "./cautions";
import { flowProblem } from "./problem";
import { throatOf } from "./throat";

const fluid = { model: "newtonian", density: 1, viscosity: 1 };
const inflow = { type: "inflow", meanVelocity: 1 };
const through = { inlet: inflow, outlet: { type: "outflow" } };
const problemOf = (given) => flowProblem(flowSchema.parse({ format: 1, study: "flow", fluid, ...given }));
const contraction = {
  template: "contraction",
  upstreamHeight: 4,
  downstreamHeight: 1,
  upstreamLength: 9,
  downstreamLength: 9,
};
const duct = polygon([-9, -2], [9, -2, "outlet"], [9, 2], [-9, 2, "inlet"]);

test.each([
  ["a contraction", { geometry: contraction }, 1, 4],
  ["a round one", { geometry: contraction, axisymmetric: true }, 1, 16],
  [
    "a step",
    { geometry: { template: "step", inletHeight: 1, outletHeight: 2, upstreamLength: 3, downstreamLength: 9 } },
    0.5,
    1,
  ],
  [
    "half a cylinder",
    { geometry: { template: "obstacle", radius: 1, height: 2, upstreamLength: 9, downstreamLength: 9 } },
    0.5,
    2,
  ],
  ["a whole one", { geometry: { ...duct, holes: [{ centre: [0, 0], radius: 1 }] }, boundaries: through }, 0.5, 2],
  [
    "one off the centre",
    { geometry: { ...duct, holes: [{ centre: [0, 0.9], radius: 1 }] }, boundaries: through },
    0.95,
    2,
  ],
  [
    "two knife edges between wide ends",
    {
      geometry: polygon(
        [-9, -2],
        [-1, -2],
        [0, -0.1],
        [1, -2],
        [9, -2, "outlet"],
        [9, 2],
        [1, 2],
        [0, 0.1],
        [-1, 2],
        [-9, 2, "inlet"],
      ),
      boundaries: through,
    },
    0.1,
    20,
  ],
  [
    "a duct with a narrow dead end",
    {
      geometry: polygon([0, 0], [9, 0, "outlet"], [9, 1], [5, 1], [5, 3], [4.9, 3], [4.9, 1], [0, 1, "inlet"]),
      boundaries: through,
    },
    0.5,
    1,
  ],
  ["a cavity", { geometry: { template: "cavity", width: 3, height: 2 } }, 2, 1],
])("the throat of %s", (_name, given, length, velocity) => {
  const throat = throatOf(problemOf(given));
  expect(throat.length.value / length).toBeCloseTo(1, 2);
  expect(throat.velocity.value / velocity).toBeCloseTo(1, 2);
});

test("a hopeless case is warned of before it starts, by its velocity", () => {
  const polymer = { model: "fene-cr", density: 0, solventViscosity: 1, polymerViscosity: 1, extensibility: 400 };
  const at = (relaxationTime) => cautionOf(problemOf({ geometry: contraction, fluid: { ...polymer, relaxationTime } }));
  expect(at(1000)).toMatch(/Wi is 4000.*velocity/);
  expect(at(1)).toBeUndefined();
});
