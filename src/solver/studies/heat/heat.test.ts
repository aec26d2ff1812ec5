import fc from "fast-check";
import { expect, test } from "vitest";
import { observedOrder, rowWhere, solverOf } from "../checking.test-support";

const solve = solverOf("heat");

/** T = exp(x + t) has moving values at both ends. */
async function error(theta, cells, steps) {
  const exact = { initial: "exp(x)", left: "exp(t)", right: "exp(1 + t)" };
  const { tables } = await solve({ ...exact, theta, cells, timeStep: 1 / steps, endTime: 1 });
  return rowWhere(tables.profile, { x: 0.5 }).temperature - Math.exp(1.5);
}

test("Crank–Nicolson is of second order, and the implicit method of first order in time", async () => {
  expect(await observedOrder((n) => error(0.5, n, n), 20)).toBeCloseTo(2, 1);
  expect(await observedOrder((n) => error(1, 400, n), 20)).toBeCloseTo(1, 1);
});

test("a sine decays by the amplification factor at each step", async () => {
  const { tables, value } = await solve({ initial: "sin(pi*x)", theta: 0.3, timeStep: 0.003, endTime: 0.1 });
  const { factor } = rowWhere(tables.amplification, { angle: Math.PI / 10 });
  expect(value.steps).toBe(34);
  expect(rowWhere(tables.history, { time: 0.1 }).temperature).toBeCloseTo(factor ** 34, 12);
});

test("up to the positive step no new extreme appears", async () => {
  const temperatures = fc.array(fc.integer({ min: 0, max: 9 }), { minLength: 2, maxLength: 11 });
  const property = fc.asyncProperty(temperatures, fc.integer({ min: 0, max: 9 }), async (values, tenths) => {
    const initial = values.map((value, i) => [i / (values.length - 1), value]);
    const timeStep = 0.005 / (1 - tenths / 10);
    const { value, warnings } = await solve({ initial, theta: tenths / 10, timeStep, endTime: 5 * timeStep });
    expect(value.positiveTimeStep).toBeCloseTo(timeStep, 12);
    expect(value.minimum).toBeGreaterThan(-1e-12);
    expect(value.maximum).toBeLessThan(Math.max(...values) + 1e-12);
    expect(warnings).toEqual([]);
  });
  await fc.assert(property, { seed: 1, numRuns: 30 });
});

test("an unstable march names the stable step, and stops before it overflows", async () => {
  const { status, diagnosis, value } = await solve({ left: 1, theta: 0, timeStep: 0.1, endTime: 100 });
  expect(status).toBe("diverged");
  expect(diagnosis.advice).toContain("at most 0.005");
  expect(value.steps).toBeLessThan(100);
});

test.each([
  [{ timeStep: 1e-9 }, /^timeStep: .*limit/],
  [{ probe: 2 }, /^probe: /],
  [{ left: "1/t" }, /^left: has no finite value at t = 0/],
  [{ initial: "t" }, /^initial: /],
  [
    {
      right: [
        [0, 1],
        [0.5, 1],
      ],
    },
    /^right: .*must cover 0 to 1/,
  ],
  [
    {
      right: [
        [0, 1],
        [2, 1],
        [1, 1],
      ],
    },
    /^right: t must rise down the table, but row 3/,
  ],
])("%j is refused", async (fields, message) => {
  await expect(solve({ timeStep: 0.1, endTime: 1, ...fields })).rejects.toThrow(message);
});
