import { expect, test } from "vitest";
import { observedOrder, rowWhere, solverOf } from "../checking.test-support";
import { columnOf } from "../../reporting";
import { METHODS } from "./schema";

const solve = solverOf("relaxation", { compare: false });

test.each(METHODS)("%s finds a quadratic exactly, on unequal cells", async (method) => {
  const equation = { convectionX: "3", convectionY: "2*x", source: "6 - 6*x - 8*x*y", boundary: "x^2 + 2*y^2" };
  const { tables } = await solve({ ...equation, method, lengthX: 2, cellsX: 8, cellsY: 6, tolerance: 1e-12 });
  expect(rowWhere(tables.solution, { x: 1.5, y: 0.5 }).u).toBeCloseTo(2.75, 9);
});

test("Burgers' equation converges with second order to −tanh x", async () => {
  const burgers = { dimension: 1, convectionX: "2*u", boundary: "-tanh(x)", tolerance: 1e-13 };
  const error = async (cellsX) =>
    rowWhere((await solve({ ...burgers, cellsX })).tables.solution, { x: 0.5 }).u + Math.tanh(0.5);
  expect(await observedOrder(error, 20)).toBeCloseTo(2, 1);
});

test("the comparison repeats a column of Botta and Veldman's Table V, where a node ties", async () => {
  const { tables } = await solve({ convectionX: "1000*x^2", stopOn: "magnitude", compare: true });
  expect(columnOf(tables.methods, "iterations").slice(0, 5)).toEqual([75, 113, 180, 64, 64]);
});

test("the scan finds Young's optimum for pure diffusion", async () => {
  const { value } = await solve({ method: "optimum-sor", stopOn: "magnitude", tolerance: 1e-40 });
  expect(value.omega).toBeCloseTo(2 / (1 + Math.sin(Math.PI / 20)), 2);
});

test("a scan that cannot converge ends with its closest run", async () => {
  const { status, value } = await solve({ method: "optimum-sor", maxIterations: 20 });
  expect([status, value.iterations]).toEqual(["not-converged", 20]);
});

test("the advice after a divergence at a turning point works", async () => {
  const turning = { convectionX: "1e4*(1 - 2*x)", convectionY: "1e4*(1 - 2*y)" };
  expect((await solve(turning)).diagnosis.advice).toContain("omegaCap to 1");
  const { status, value } = await solve({ ...turning, omegaCap: 1 });
  expect([status, value.largestOmega]).toEqual(["converged", 1]);
});

test("the calculator foretells the rate of Gauss–Seidel", async () => {
  const jacobi = { jacobiReal: Math.cos(Math.PI / 20), jacobiImaginary: 0 };
  const { value } = await solve({ mode: "calculator", ...jacobi, omega: 1 });
  const measures = columnOf((await solve({ method: "sor" })).tables.history, "measure");
  expect(measures.at(-1) / measures.at(-2)).toBeCloseTo(value.spectralRadius, 5);
});

test.each([
  [{ mode: "calculator", jacobiReal: 0.5 }, /^jacobiImaginary: is required/],
  [{ cellsX: 1000, cellsY: 1000 }, /^cellsY: .*limit/],
  [{ source: "u" }, /^source: /],
  [{ boundary: "log(x)" }, /^boundary: has no finite value at x = 0, y = 0/],
])("%j is refused", async (fields, message) => {
  await expect(solve(fields)).rejects.toThrow(message);
});
