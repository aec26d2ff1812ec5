import { describe, expect, test } from "vitest";
import { solverOf } from "../../studies/checking.test-support";
import { filterLine } from "./filter";

const contraction = (scale = 1) => ({
  template: "contraction",
  upstreamHeight: 4 * scale,
  downstreamHeight: scale,
  upstreamLength: 10 * scale,
  downstreamLength: 20 * scale,
});
const oldroydB = (relaxationTime, viscosity = 1) => ({
  model: "oldroyd-b",
  density: 0,
  solventViscosity: viscosity / 9,
  polymerViscosity: (8 * viscosity) / 9,
  relaxationTime,
});
const point = (field, ...at) => ({ kind: "point", field, at });

const solveFlow = solverOf("flow", {
  geometry: contraction(),
  boundaries: { inlet: { type: "inflow", meanVelocity: 0.25 } },
});
const solve = (fields, options = {}) => solveFlow({ ...fields, method: { name: "adi", ...options } });

test("reaches the developed flow and conserves mass, in the user's units", async () => {
  // 1 mm, 1 m/s and 100 Pa·s, so that stresses come in units of 1e5 Pa.
  const { value } = await solve({
    geometry: contraction(1e-3),
    fluid: oldroydB(0.25e-3, 100),
    measure: {
      peak: point("u", 0.015, 0),
      shear: point("stressXY", 0.015, 1e-3),
      normal: point("stressXX", 0.015, 0.5e-3),
      drop: { kind: "difference", field: "p", from: [0.01, 0], to: [0.015, 0] },
      outflow: point("streamFunction", 0.02, 1e-3),
    },
  });
  const error = (name, exact) => Math.abs(value[name] / exact - 1);
  expect(error("peak", 1.5)).toBeLessThan(0.005);
  expect(error("shear", (-3e5 * 8) / 9)).toBeLessThan(0.005);
  expect(error("normal", (18e5 * 0.25 * 0.25 * 8) / 9)).toBeLessThan(0.03);
  expect(error("drop", 15e5)).toBeLessThan(0.005);
  expect(error("outflow", 1e-3)).toBeLessThan(1e-4);
});

test("upwinding damps the peak stress on the axis more than the filter does", async () => {
  const flow = {
    fluid: oldroydB(0.7 / 3),
    measure: { peak: { kind: "maximum", field: "stressXX", from: [-10, 0], to: [20, 0] } },
  };
  const { value, tables } = await solve(flow);
  expect(value.peak).toBeCloseTo(1.099, 2);
  // The terms on the centre line balance with the artificial diffusion, and not without it.
  const largest = (of) => Math.max(...tables.axisTerms.rows.map((row) => Math.abs(of(row))));
  const imbalance = largest(
    ([, convection, relaxation, source, diffusion]) => convection + relaxation - source - diffusion,
  );
  expect(imbalance).toBeLessThan(0.001 * largest((row) => row[4]));
  expect((await solve(flow, { stabilization: "filter" })).value.peak).toBeCloseTo(1.135, 2);
});

test("agrees with the engine behind a step, with inertia", async () => {
  const geometry = { template: "step", inletHeight: 1, outletHeight: 2, upstreamLength: 3, downstreamLength: 8 };
  const flow = { geometry, boundaries: {}, fluid: { model: "newtonian", density: 10, viscosity: 1 } };
  const [{ value }, { quantities }] = [await solve(flow), await solveFlow(flow)];
  expect(value.pressureDrop / quantities.pressureDrop.value).toBeCloseTo(1, 1);
});

test("a divergence names the corner spacing", async () => {
  const { status, diagnosis } = await solve({ fluid: oldroydB(2.2) }, { velocityInertia: 50, stressInertia: 30 });
  expect(status).toBe("diverged");
  expect(diagnosis.advice).toContain("mesh.cornerSpacing");
});

test.each([
  [{ mesh: { cornerLine: "free" } }, /invalid cells/],
  [{ mesh: { nodesAlong: 1000, nodesAcross: 200 } }, /at most 20000/],
  [{ fluid: { ...oldroydB(1), model: "giesekus", mobility: 0.1 } }, /Oldroyd-B.*"newton"/],
])("refuses %j", async (fields, message) => {
  await expect(solve({ fluid: oldroydB(1), ...fields })).rejects.toThrow(message);
});

describe.each([
  [1, 0.8183],
  [2, 0.9433],
  [4, 0.9918],
  [8, 0.9997],
])("the filter of order %i", (order, peak) => {
  function filteredAtZero(signal) {
    const value = Float64Array.from({ length: 41 }, (_, k) => signal(k - 20));
    filterLine(value, Int32Array.from(value.keys()), order, new Float64Array(41));
    return value[20];
  }

  test("keeps a constant and removes the shortest wave", () => {
    expect(filteredAtZero(() => 1)).toBe(1);
    expect(filteredAtZero((k) => (-1) ** k)).toBe(0);
  });

  test("keeps the mean of its gain at the peak of a signal with a flat spectrum", () => {
    expect(filteredAtZero((k) => (k ? Math.sin((Math.PI * k) / 2) / ((Math.PI * k) / 2) : 1))).toBeCloseTo(peak, 4);
  });
});
