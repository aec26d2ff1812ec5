import { beforeEach, expect, test, vi } from "vitest";
import { geometrySchema } from "../geometry/schema";
import { generateMesh } from "./generate";
import { meshSchema } from "./schema";

// More cells than one batch holds, and not a whole number of batches.
const mesh = generateMesh({
  geometry: geometrySchema.parse({ template: "cavity", width: 2, height: 3 }),
  settings: meshSchema.parse({ cells: [23, 29] }),
});
const linear = (points) =>
  Float64Array.from({ length: points.length / 2 }, (_, n) => points[2 * n] - 2 * points[2 * n + 1]);
const worstGap = (values, exact) => Math.max(...values.map((value, k) => Math.abs(value - (exact[k] ?? exact))));

// After a large mesh the kernels are made anew, so each pass must work as their first.
beforeEach(() => void vi.resetModules());

test("quality is measured in every cell by new kernels", async () => {
  const { meshQuality } = await import("./quality");
  const { jacobian, angle, area } = meshQuality(mesh);
  expect(worstGap(jacobian, 1)).toBeLessThan(1e-12);
  expect(worstGap(angle, 90)).toBeLessThan(1e-9);
  expect(area.reduce((sum, part) => sum + part)).toBeCloseTo(6, 11);
});

test("a gradient is found at every node by new kernels", async () => {
  const { nodalGradient } = await import("../fem/gradient");
  const { x, y } = nodalGradient(mesh, linear(mesh.points));
  expect(worstGap(x, 1)).toBeLessThan(1e-10);
  expect(worstGap(y, -2)).toBeLessThan(1e-10);
});

test("a field is carried to every node by new kernels", async () => {
  const { transfer } = await import("../fem/transfer");
  const [carried] = transfer(mesh, [linear(mesh.points)], { ...mesh });
  expect(worstGap(carried, linear(mesh.points))).toBeLessThan(1e-10);
});
