import { expect, test } from "vitest";
import { observedOrder, rowWhere, solverOf } from "../checking.test-support";

const solve = solverOf("paraboloid", { cellsAlong: 16, cellsAcross: 64 });

test("the drag converges with second order to that of the momentum theorem", async () => {
  const gap = async (cellsAcross) => {
    const { value } = await solve({ reynolds: 0.01, cellsAlong: 32, cellsAcross });
    return value.totalDrag - value.momentumDrag;
  };
  expect(await observedOrder(gap, 64)).toBeCloseTo(2, 0);
});

test("a large Reynolds number gives the limits of boundary-layer theory", async () => {
  const { value, tables } = await solve({ reynolds: 1e8, cellsAlong: 32, cellsAcross: 256, stations: [3] });
  expect(value.noseFriction).toBeCloseTo(0.92768, 3);
  expect(value.farFriction).toBeCloseTo(0.4696, 4);
  expect(rowWhere(tables.surface, { distance: 3 }).pressureCoefficient).toBeCloseTo(1 / (1 + 3), 3);
});

test("a needle has the nose pressure of Stokes flow, and its coarse drag is called out", async () => {
  const { value, warnings } = await solve({ reynolds: 1e-8 });
  expect(value.nosePressure / value.noseFriction).toBeCloseTo(1, 3);
  expect(warnings).toEqual([expect.stringContaining("momentum theorem")]);
});

test("a needle lies between Stokes and Oseen flow, and its default grid holds the drag", async () => {
  const { value, tables } = await solve({ reynolds: 1e-5, cellsAlong: undefined, cellsAcross: undefined });
  expect(Math.abs(value.totalDrag / value.momentumDrag - 1)).toBeLessThan(0.005);
  const { stokes, oseen } = rowWhere(tables.limits, { reynolds: 1e-5 });
  const exponentialIntegral = -0.5772156649 - Math.log(1e-5) + 1e-5;
  expect(oseen * (1 + Math.sqrt(1e-5))).toBeCloseTo(Math.exp(-1e-5) / exponentialIntegral, 8);
  expect([stokes, value.farFriction, oseen]).toEqual([stokes, value.farFriction, oseen].toSorted());
  for (const [, exact, , approximate] of tables.profile.rows) expect(Math.abs(approximate - exact)).toBeLessThan(0.02);
});

test("Newton's method needs few steps, and the line iteration reaches the same flow", async () => {
  const [newton, line] = [await solve({ reynolds: 10 }), await solve({ reynolds: 10, solver: "line" })];
  expect(newton.value.iterations).toBeLessThanOrEqual(5);
  expect(line.value.totalDrag).toBeCloseTo(newton.value.totalDrag, 5);
});

test("the drawn flow rests on the wall and is a potential flow upstream", async () => {
  const { mesh, fields } = await solve({ reynolds: 1e8 });
  const nodesOf = (name) => Array.from(mesh.boundaries.find((boundary) => boundary.name === name).edges);
  expect(Math.max(...nodesOf("wall").map((node) => fields.speed.values[node]))).toBeLessThan(1e-9);
  // With so thin a layer, the axis has the velocity 1 + a/x of a source at the focus.
  const front = nodesOf("centre").reduce((a, b) => (mesh.points[2 * a] < mesh.points[2 * b] ? a : b));
  expect(fields.u.values[front]).toBeCloseTo(1 + 1 / mesh.points[2 * front], 3);
});

test.each([
  [{ reynolds: 0 }, /^reynolds: /],
  [{ reynolds: 1, cellsAlong: 8 }, /^cellsAlong: must be at least 16/],
  [{ reynolds: 1, cellsAlong: 512, cellsAcross: 4096 }, /^cellsAcross: .*limit/],
])("%j is refused", async (fields, message) => {
  await expect(solve(fields)).rejects.toThrow(message);
});
