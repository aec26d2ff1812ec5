import fc from "fast-check";
import { expect, test } from "vitest";
import { geometrySchema } from "../geometry/schema";
import { TEMPLATES } from "../geometry/templates";
import { generateMesh } from "../mesh/generate";
import { nodeCount } from "../mesh/mesh";
import { meshSchema } from "../mesh/schema";
import { structuredMesh } from "../mesh/structured";
import { sample } from "./sampling";
import { transfer } from "./transfer";

const nodal = (mesh, field) =>
  Float64Array.from({ length: nodeCount(mesh) }, (_, n) => field(mesh.points[2 * n], mesh.points[2 * n + 1]));
const largestGap = (a, b) => a.reduce((gap, value, k) => Math.max(gap, Math.abs(value - b[k])), 0);
const grid = (columns, rows, at) =>
  structuredMesh({ columns, rows, at: (i, j) => at(i / (columns - 1), j / (rows - 1)) }).mesh;
const meshOf = (template, kind, coarsening) =>
  generateMesh({
    geometry: geometrySchema.parse(TEMPLATES[template].example),
    settings: meshSchema.parse({ kind, resolution: "coarse" }),
    coarsening,
  });

const quadratic = (x, y) => 1 + x - 2 * y + x * y - 0.3 * x * x + 0.7 * y * y;
const wavy = (x, y) => Math.sin(3 * x) * Math.cos(2 * y);

test("a quadratic is carried exactly between any two graded grids", () => {
  const graded = fc
    .tuple(fc.integer({ min: 2, max: 25 }), fc.integer({ min: 2, max: 25 }), fc.integer({ min: 1, max: 4 }))
    .map(([columns, rows, power]) => grid(columns, rows, (s, t) => [s ** power, t ** (5 - power)]));
  fc.assert(
    fc.property(graded, graded, (from, to) => {
      expect(largestGap(transfer(from, [nodal(from, quadratic)], to)[0], nodal(to, quadratic))).toBeLessThan(1e-10);
    }),
    { seed: 8, numRuns: 40 },
  );
});

test.each([
  ["blocks", "triangles"],
  ["triangles", "blocks"],
])("every node of a contraction finds its own cell, from %s to %s", (fromKind, toKind) => {
  const [from, to] = [meshOf("contraction", fromKind, 2), meshOf("contraction", toKind, 1)];
  const values = nodal(from, wavy);
  const sampled = nodal(to, (x, y) => sample(from, values, x, y));
  expect(largestGap(transfer(from, [values], to)[0], sampled)).toBeLessThan(1e-8);
});

test.each(["blocks", "triangles"])("curved %s carry the position itself, also just outside their arcs", (kind) => {
  const [from, to] = [meshOf("obstacle", kind, 2), meshOf("obstacle", kind, 1)];
  const position = (mesh) => [nodal(mesh, (x) => x), nodal(mesh, (_, y) => y)];
  transfer(from, position(from), to).forEach((carried, axis) =>
    expect(largestGap(carried, position(to)[axis])).toBeLessThan(1e-9),
  );
});

test("nodes far outside take the values at the boundary", () => {
  const [from, to] = [grid(3, 3, (s, t) => [s, t]), grid(4, 3, (s, t) => [6 * s, t])];
  const [carried] = transfer(from, [nodal(from, (x) => x)], to);
  expect(
    largestGap(
      carried,
      nodal(to, (x) => Math.min(x, 1)),
    ),
  ).toBeLessThan(1e-12);
});
