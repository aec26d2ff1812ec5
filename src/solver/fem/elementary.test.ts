import fc from "fast-check";
import { expect, test } from "vitest";
import { squareMesh } from "../linalg/sample-systems.test-support";
import { Discretisation } from "./discretisation";

/** A function of a number as the assembly kernel finds it: the mean of a constant over the unit square. */
function assembled(name) {
  const space = new Discretisation(squareMesh(1), {
    unknowns: [{ name: "f", basis: "quadratic" }],
    known: [],
    axisymmetric: false,
    cell: (scope) => scope.parameters(["a"]).term(`${name}(a) * δf`),
  });
  return (a) => space.assemble(new Float64Array(space.size), { a }, false).reduce((sum, part) => sum + part);
}

test.each([
  ["exp", -705, 705],
  ["exp", -2, 2],
  ["expm1", -1e-3, 1e-3],
  ["expm1", -40, 40],
  ["log", 1e-305, 1e305],
  ["log", 0.5, 2],
])("the kernel's %s is right to rounding from %d to %d", (name, min, max) => {
  const own = assembled(name);
  const isRight = (a) => Math.abs(own(a) - Math[name](a)) <= 3e-15 * Math.abs(Math[name](a)) + 1e-310;
  const evenly = fc.integer({ min: 0, max: 2 ** 30 }).map((k) => min + (k / 2 ** 30) * (max - min));
  fc.assert(fc.property(fc.oneof(evenly, fc.double({ min, max, noNaN: true })), isRight), { seed: 1, numRuns: 300 });
});

test("the kernel passes on what is not a number", () => {
  expect([assembled("log")(-1), assembled("exp")(NaN), assembled("exp")(-Infinity)]).toEqual([NaN, NaN, 0]);
});
