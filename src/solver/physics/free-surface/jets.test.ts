import { describe, expect, test } from "vitest";
import { runCase } from "../../case/run";
import { drawnMesh } from "../../equations/restart";
import { edgesNamed, integrateEdges, outwardVelocity } from "../../fem/boundary";
import { sample } from "../../fem/sampling";
import { hasSpike } from "./warnings";

const NEWTONIAN = { model: "newtonian", density: 0, viscosity: 1 };
const ROUGH = { resolution: "coarse", cornerSize: 0.02, growth: 2 };
const die = (jetLength) => ({ template: "die", height: 1, length: 6, jetLength });
const run = (given, context) =>
  runCase({ format: 1, study: "flow", geometry: die(6), fluid: NEWTONIAN, mesh: ROUGH, ...given }, context);

const outline = (...vertices) => ({ outline: vertices.map(([x, y, boundary]) => ({ at: [x, y], boundary })) });
const DRAWN = { inlet: { type: "inflow", meanVelocity: 1 }, surface: { type: "free" }, outlet: { type: "outflow" } };
/** Two free sides, between two heights, in a direction along x. */
const twoSided = (low, high, to = 1) =>
  outline(
    [-2 * to, low, "wall"],
    [0, low, "surface"],
    [5 * to, low, "outlet"],
    [5 * to, high, "surface"],
    [0, high, "wall"],
    [-2 * to, high, "inlet"],
  );

const expectNear = (value, exact, tolerance) => expect(Math.abs(value / exact - 1)).toBeLessThan(tolerance);
const speedAt = ({ mesh, fields }, x) => sample(mesh, fields.u.values, x, 0);
const outflow = ({ mesh, fields: { u, v } }, axisymmetric) =>
  integrateEdges(mesh, edgesNamed(mesh, "outlet"), axisymmetric, outwardVelocity({ u: u.values, v: v.values }));

describe("a Newtonian jet", () => {
  test.each([
    [false, 1.1867, 0.1464],
    [true, 1.1267, 0.2271],
  ])("swells, and keeps its mass: axisymmetric %s", async (axisymmetric, swell, correction) => {
    const result = await run({ axisymmetric, mesh: { ...ROUGH, cornerSize: 0.002 } });
    const { swellRatio, exitCorrection, flowRate } = result.quantities;
    expectNear(swellRatio.value, swell, 1e-3);
    expectNear(exitCorrection.value, correction, 0.01);
    expectNear(outflow(result, axisymmetric), flowRate.value, 1e-4);
    expect(result.tables.surface.rows[0]).toEqual([0, 1]);
    expect(result.tables.surface.rows.at(-1)).toEqual([6, swellRatio.value]);
    expect(result.warnings).toEqual([]);
  });

  // F = 4 η A u′ + 2 S for a sheet, of which half is drawn, and 3 η A u′ + π R S for a fibre.
  test.each([false, true])("is drawn by Trouton's force and its tension: axisymmetric %s", async (axisymmetric) => {
    const boundaries = { surface: { type: "free", surfaceTension: 0.05 }, outlet: { type: "take-up", speed: 5 } };
    const result = await run({ axisymmetric, geometry: die(100), boundaries });
    const { takeUpForce, swellRatio, flowRate } = result.quantities;
    const area = flowRate.value / speedAt(result, 50);
    const stretching = (speedAt(result, 50) * Math.log(speedAt(result, 55) / speedAt(result, 45))) / 10;
    const force = axisymmetric
      ? 3 * area * stretching + 0.05 * Math.sqrt(Math.PI * area)
      : 4 * area * stretching + 0.05;
    expectNear(takeUpForce.value, force, 3e-3);
    expectNear(swellRatio.value, axisymmetric ? 1 / Math.sqrt(5) : 1 / 5, 1e-3);
  });

  test("hangs by the viscous stress that carries the weight below", async () => {
    const fluid = { ...NEWTONIAN, density: 1e-6 };
    const result = await run({ axisymmetric: true, geometry: die(40), fluid, gravity: [1e4, 0] });
    const areas = Array.from({ length: 100 }, (_, k) => 1 / speedAt(result, 10 + 0.3 * (k + 0.5)));
    const stretching = speedAt(result, 10.5) - speedAt(result, 9.5);
    expectNear((3 * stretching) / speedAt(result, 10), 0.01 * 0.3 * areas.reduce((a, b) => a + b), 5e-3);
  });

  test("is the same drawn whole, and against x", async () => {
    const boundaries = { ...DRAWN, surface: { type: "free", surfaceTension: 1 } };
    const { quantities, tables } = await run({ geometry: twoSided(-1, 1, -1), boundaries, mesh: { growth: 1.8 } });
    expectNear(quantities.swellRatio.value, 1.129, 4e-3);
    expectNear(tables.surface.rows.at(-1)[1], 1.129, 0.02);
    expectNear(tables.surface2.rows.at(-1)[1], -1.129, 0.02);
  });

  test("from a wide annulus swells as from a slit", async () => {
    const given = { axisymmetric: true, geometry: twoSided(400, 402), boundaries: DRAWN, mesh: { growth: 1.8 } };
    const result = await run(given);
    expectNear(result.quantities.swellRatio.value, 1.1867, 4e-3);
    expect(result.quantities.diameterRatio.value).toBe(result.tables.surface.rows.at(-1)[1] / 402);
    expectNear(outflow(result, true), result.quantities.flowRate.value, 2e-4);
  });

  test("in time keeps its volume, and settles on the steady shape", async () => {
    const small = { geometry: { ...die(3), length: 1 }, mesh: { ...ROUGH, cornerSize: 0.1 } };
    const [steady, { series, quantities }] = [await run(small), await run({ ...small, time: { end: 8, step: 0.25 } })];
    expectNear(quantities.swellRatio.value, steady.quantities.swellRatio.value, 1e-3);
    const volume = ({ mesh }) =>
      integrateEdges(mesh, edgesNamed(mesh, "surface"), false, (_, { y, ny }) => (y - 1) * ny);
    const [before, now, after] = series.frames.slice(3, 6);
    expectNear((volume(after) - volume(before)) / 0.5, 1 - outflow(now, false), 0.03);
  });
});

test("a neighbouring case starts from the mesh as drawn", async () => {
  const at = (surfaceTension) => ({ boundaries: { surface: { type: "free", surfaceTension } } });
  const previous = await run(at(0.5));
  expect(Math.max(...drawnMesh(previous).points.filter((_, k) => k % 2))).toBe(1);
  const [warm, cold] = [await run(at(0.55), { previous }), await run(at(0.55))];
  expectNear(warm.quantities.swellRatio.value, cold.quantities.swellRatio.value, 1e-6);
  expect(warm.quantities.newtonSteps.value).toBeLessThan(2);
});

test("a point counts where the jet is, not where it was drawn", async () => {
  const [inside, outside] = [1.1, 1.3].map((y) => ({ kind: "point", field: "u", at: [5, y] }));
  const { quantities, warnings } = await run({ measure: { inside, outside } });
  expectNear(quantities.inside.value, 1 / quantities.swellRatio.value, 1e-3);
  expect(warnings).toEqual([expect.stringContaining('"outside" has no value')]);
});

test("warns that Oldroyd-B swell is not converged, and of a jet that is still swelling", async () => {
  const fluid = { model: "oldroyd-b", density: 0, solventViscosity: 0.1, polymerViscosity: 0.9, relaxationTime: 0.3 };
  const { status, warnings } = await run({ fluid, geometry: die(1) });
  expect(status).toBe("converged");
  expect(warnings.join()).toMatch(/not mesh-converged.*still changes/);
});

test("a polymer leaves a finely meshed lip without the spike of a false solution", async () => {
  const fluid = {
    model: "oldroyd-b",
    density: 0,
    solventViscosity: 1 / 9,
    polymerViscosity: 8 / 9,
    relaxationTime: 0.5,
  };
  const { tables } = await run({ fluid, geometry: { ...die(25), length: 10 }, mesh: { cornerSize: 0.005 } });
  const { rows } = tables.surface;
  expect(hasSpike(rows)).toBe(false);
  expect(hasSpike(rows.with(2, [rows[2][0], 1.05]))).toBe(true);
});

const { outline: half } = outline(
  [-2, 0, "centre"],
  [4, 0, "outlet"],
  [4, 1, "surface"],
  [0, 1, "wall"],
  [-2, 1, "inlet"],
);
const drawn = (vertices, more) => ({ geometry: { outline: vertices, ...more }, boundaries: DRAWN });

test.each([
  [drawn(half, { holes: [{ centre: [-1, 0.5], radius: 0.2, boundary: "surface" }] }), /surface: .*from a lip/],
  [drawn(half.toSpliced(2, 0, { at: [4, 1], boundary: "wall" }).with(3, { ...half[2], at: [3, 1] })), /from a lip/],
  [drawn(half.toSpliced(3, 0, { at: [-0.1, 1.5], boundary: "surface" })), /surface: .*along y only/],
  [drawn(half.with(2, { ...half[2], at: [3, 1] })), /outlet: .*straight cut/],
  [
    { boundaries: { surface: { type: "wall" }, outlet: { type: "take-up", speed: 2 } } },
    /outlet: .*meet a free surface/,
  ],
  [{ boundaries: { outlet: { type: "outflow", pressure: 2 } } }, /outlet.pressure: must be 0/],
  [{ boundaries: { inlet: { type: "inflow", meanVelocity: -1 } } }, /nothing feeds the jet/],
  [{ geometry: { ...die(6), upstreamHeight: 4 } }, /upstreamLength: must be above 0/],
])("refuses what it cannot follow, with the reason: %#", (given, reason) => expect(run(given)).rejects.toThrow(reason));
