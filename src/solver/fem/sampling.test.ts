import fc from "fast-check";
import { expect, test } from "vitest";
import { structuredMesh } from "../mesh/structured";
import { extremeAlong, extremeValue } from "./extremes";
import { nodalGradient } from "./gradient";
import { sample } from "./sampling";

const exact = (x, y) => 2 - (x - 0.37) ** 2 - 3 * (y - 0.21) ** 2;
const { mesh } = structuredMesh({ columns: 30, rows: 12, at: (i, j) => [(i / 29) ** 4, (j / 11) ** 3] });
const values = Float64Array.from({ length: mesh.points.length / 2 }, (_, n) =>
  exact(mesh.points[2 * n], mesh.points[2 * n + 1]),
);

test("a quadratic is sampled exactly anywhere in a strongly graded mesh, and nowhere outside", () => {
  const unit = fc.double({ min: 0, max: 1, noNaN: true });
  fc.assert(
    fc.property(unit, unit, (x, y) => Math.abs(sample(mesh, values, x, y) - exact(x, y)) < 1e-10),
    { seed: 3, numRuns: 500 },
  );
  expect(sample(mesh, values, 1.1, 0.5)).toBeNaN();
});

test("extremes are found between the nodes", () => {
  expect(extremeValue(mesh, values, 1)).toBeCloseTo(2, 10);
  expect(extremeAlong((at) => sample(mesh, values, ...at), 1, [-3, 0.5], [1, 0.5]).value).toBeCloseTo(
    exact(0.37, 0.5),
    10,
  );
});

test("the gradient of a quadratic is exact at every node", () => {
  const { y } = nodalGradient(mesh, values);
  y.forEach((slope, node) => expect(slope).toBeCloseTo(-6 * (mesh.points[2 * node + 1] - 0.21), 8));
});
