import { expect, test } from "vitest";
import { observedOrder, rowWhere, solverOf } from "../checking.test-support";
import { columnOf } from "../../reporting";

const solve = solverOf("convection-diffusion", { diffusivity: 0.01 });

test.each([
  ["upwind", 1],
  ["central", 2],
  ["smart-upwind", 2],
  ["quick", 2],
  ["b3", 2],
])("%s converges with order %d on φ = sin x", async (scheme, order) => {
  const sine = { velocity: 2, diffusivity: 0.5, length: 2, right: Math.sin(2), source: "2*cos(x) + 0.5*sin(x)" };
  const error = async (cells) =>
    rowWhere((await solve({ ...sine, scheme, cells })).tables.solution, { x: 1 }).phi - Math.sin(1);
  expect(await observedOrder(error, 160)).toBeCloseTo(order, 1);
});

test.each([1e-9, 0.01, 1e9])("smart upwind is exact at the nodes for k = %d", async (diffusivity) => {
  const { value } = await solve({ scheme: "smart-upwind", diffusivity, left: 3, right: -1 });
  expect(value.maxError).toBeLessThan(1e-12);
});

test.each([
  ["central", 2],
  ["quick", 8 / 3],
])("%s starts to wiggle at a mesh Péclet number of %d", async (scheme, limit) => {
  const minimumAt = async (peclet) => (await solve({ scheme, diffusivity: 0.05 / peclet })).value.minimum;
  expect(await minimumAt(0.99 * limit)).toBeGreaterThan(-1e-14);
  expect(await minimumAt(1.01 * limit)).toBeLessThan(-1e-3);
});

test("the Jacobi radius stays right on a matrix far from normal", async () => {
  const { value } = await solve({ scheme: "upwind", cells: 500, diffusivity: 2e-4 });
  expect(value.jacobiRadius).toBeCloseTo(((2 * Math.sqrt(11)) / 12) * Math.cos(Math.PI / 500), 11);
});

test.each(["jor", "sor"])("%s converges at its forecast rate to the direct solution", async (solver) => {
  const stretched = { scheme: "upwind", cells: 10, grid: "two-zone" };
  const { tables, value } = await solve({ ...stretched, solver, omega: 0.8, tolerance: 1e-11 });
  const changes = columnOf(tables.history, "change");
  expect(changes.at(-1) / changes.at(-2)).toBeCloseTo(value.spectralRadius, 3);
  expect(value.maxError).toBeCloseTo((await solve(stretched)).value.maxError, 8);
});

test("a divergence names a factor that converges", async () => {
  const { status, diagnosis, value } = await solve({ cells: 10, solver: "sor" });
  expect(status).toBe("diverged");
  expect(diagnosis.advice).toBe("Take omega below 0.3534; the optimum is 0.3469.");
  expect((await solve({ cells: 10, solver: "sor", omega: value.omegaOptimum })).status).toBe("converged");
});

test("a stop test met by a divergent iteration brings a warning", async () => {
  const lagrange = { cells: 10, grid: "two-zone", scheme: "central-lagrange" };
  const { status, warnings } = await solve({ ...lagrange, solver: "jor", omega: 0.0177, tolerance: 1e-3 });
  expect([status, ...warnings]).toEqual(["converged", expect.stringContaining("would diverge")]);
});

test.each([
  [{ scheme: "lambda" }, /^lambda: is required/],
  [{ scheme: "quick", grid: "two-zone" }, /^scheme: .*uniform grid/],
  [{ scheme: "b3", solver: "sor" }, /^solver: .*three-point/],
  [{ grid: "two-zone", diffusivity: 1 }, /^layerWidth: .*default/],
  [{ grid: "two-zone", layerCells: 20 }, /^layerCells: /],
  [{ source: "1/(x - 0.5)" }, /^source: has no finite value at x = 0.5/],
])("%j is refused", async (fields, message) => {
  await expect(solve(fields)).rejects.toThrow(message);
});
