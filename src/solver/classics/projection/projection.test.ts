import { describe, expect, test } from "vitest";
import { solverOf } from "../../studies/checking.test-support";

const point = (field, ...at) => ({ kind: "point", field, at });

const solveFlow = solverOf("flow");
const solve = (fields, viscosity, options = {}) =>
  solveFlow({
    fluid: { model: "newtonian", density: 2, viscosity: 2 * viscosity },
    ...fields,
    method: { name: "projection", ...options },
  });

const cavity = (time, options = {}) =>
  solve({ geometry: { template: "cavity", width: 1, height: 1 }, mesh: { cells: [16, 16] }, time }, 0.01, options);

const channel = (viscosity, end, measure, options = {}, inlet = { velocity: [1, 0] }) =>
  solve(
    {
      geometry: { template: "channel", length: 10, height: 1 },
      boundaries: { centre: { type: "wall" }, inlet: { type: "inflow", ...inlet } },
      mesh: { cells: [32, 16] },
      time: { end },
      measure,
    },
    viscosity,
    options,
  );

describe("the divergence that an inexact pressure leaves", () => {
  const loose = { pressureTolerance: 0.1, pressureStart: "zero" };

  test.each([0.025, 0.005])("stays just below ε Δt when the old divergence is kept, at Δt = %f", async (step) => {
    const { tables, value } = await cavity({ end: 4, step }, loose);
    for (const [, divergence] of tables.divergence.rows) expect(divergence).toBeLessThanOrEqual(0.1 * step);
    expect(value.maxDivergence).toBeGreaterThan(0.05 * step);
  });

  test("dies away from the previous pressure, unless the sweeps are over-relaxed", async () => {
    const left = async (pressureRelaxation) =>
      (await cavity({ end: 25, step: 0.05 }, { pressureTolerance: 0.1, pressureRelaxation })).value.maxDivergence /
      0.005;
    expect(await left(1.3)).toBeLessThan(1e-3);
    expect(await left(1.7)).toBeGreaterThan(0.1);
  });

  test("grows like ε t when it is dropped", async () => {
    const { tables, value } = await cavity({ end: 10, step: 0.025 }, { ...loose, keepDivergence: false });
    for (const [t, divergence] of tables.divergence.rows) expect(divergence).toBeLessThanOrEqual(0.1 * t);
    expect(value.maxDivergence).toBeGreaterThan(0.5);
  });
});

test("the limit of diffusion on the step is sharp, and a divergence names the step", async () => {
  expect((await cavity({ end: 25, step: 0.09 })).status).toBe("converged");
  const { status, diagnosis } = await cavity({ end: 25, step: 0.11 });
  expect(status).toBe("diverged");
  expect(diagnosis.advice).toContain("time.step");
});

test.each([true, false])("developed flow is the scheme's exact one, with levelColumns %s", async (levelColumns) => {
  const { value } = await channel(
    0.1,
    3,
    {
      u: point("u", 7.5, 0.5),
      drop: { kind: "difference", field: "p", from: [7, 0.5], to: [8, 0.5] },
    },
    { levelColumns },
  );
  const factor = 1 + 2 / 16 ** 2;
  expect(value.u).toBeCloseTo(1.5 / factor, 4);
  expect(value.drop).toBeCloseTo((12 * 0.2) / factor, 3);
});

test("a prescribed outflow sends wiggles upstream, and a free one does not", async () => {
  const measure = { last: point("u", 9.6875, 15 / 32), before: point("u", 9.375, 15 / 32) };
  const [free, prescribed] = [
    await channel(0.01, 12, measure),
    await channel(0.01, 12, measure, { outflow: "prescribed" }),
  ];
  expect(free.value.last - free.value.before).toBeCloseTo(0, 2);
  expect(prescribed.value.last - prescribed.value.before).toBeCloseTo(0.283, 2);
});

test("an accelerating inflow passes through at each step, and costs the pressure ρ L dU/dt", async () => {
  const { tables, value } = await channel(
    1e-6,
    0.1,
    { out: point("streamFunction", 10, 1) },
    {},
    { velocity: ["t", 0] },
  );
  const column = tables.history.columns.findIndex(({ name }) => name === "out");
  expect(tables.history.rows).toHaveLength(value.iterations);
  for (const row of tables.history.rows) expect(row[column]).toBeCloseTo(row[0], 5);
  expect(value.pressureDrop).toBeCloseTo(20, 1);
});

test.each([
  { template: "step", inletHeight: 1, outletHeight: 1.942, upstreamLength: 1, downstreamLength: 4 },
  { template: "contraction", upstreamHeight: 1.03, downstreamHeight: 0.5, upstreamLength: 2, downstreamLength: 2 },
])("settles on the engine's steady flow in a $template", async (geometry) => {
  const { value } = await solve({ geometry, time: { end: 3 } }, 0.2);
  const { quantities } = await solveFlow({
    geometry,
    fluid: { model: "newtonian", density: 2, viscosity: 0.4 },
  });
  expect(Math.abs(value.pressureDrop / quantities.pressureDrop.value - 1)).toBeLessThan(0.03);
});

test("refuses a steady case, and one that would take too many steps", async () => {
  await expect(cavity(undefined)).rejects.toThrow(/time\.end.*"newton"/);
  await expect(cavity({ end: 1e6 })).rejects.toThrow(/time\.end.*limit/);
});
