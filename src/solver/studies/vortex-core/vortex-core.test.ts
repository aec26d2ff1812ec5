import { expect, test } from "vitest";
import { gaussIntegral } from "../../numerics/quadrature";
import { observedOrder, rowWhere, solverOf } from "../checking.test-support";

const solve = solverOf("vortex-core", { end: 1, radius: 1, axialVelocity: 1, intervals: 40 });
const besselJ1 = (z) => gaussIntegral((angle) => Math.cos(angle - z * Math.sin(angle)), 0, Math.PI, 10) / Math.PI;
const rotating = (rate, radius) => ({
  viscosity: 1e-9,
  swirlVelocity: `${rate}*r`,
  boundary: { kind: "stream", radius },
});

test("a rotating stream in a contraction converges with second order, and extrapolation does better", async () => {
  const exact = 1 + ((1 / 0.7 ** 2 - 1) * 0.7) / besselJ1(1.4);
  const error = async (intervals, extrapolate = false) =>
    (await solve({ ...rotating(1, "1 - 0.3*x"), intervals, step: 0.05 / intervals, extrapolate })).value.axisVelocity -
    exact;
  expect(await observedOrder(error, 20)).toBeCloseTo(2, 0);
  expect(Math.abs(await error(20, true))).toBeLessThan(0.1 * Math.abs(await error(20)));
});

test("a rotating stream in an expansion stagnates where the exact solution does", async () => {
  const { status, value, warnings } = await solve({ ...rotating(0.5, "1 + x"), extrapolate: true });
  expect([status, ...warnings]).toEqual(["breakdown", expect.stringContaining("not extrapolated")]);
  expect(value.breakdownX).toBeCloseTo(0.7354, 2);
});

test("solid rotation turns subcritical at the first zero of J₁", async () => {
  const subcritical = async (rate) => (await solve({ ...rotating(rate, 1), step: 1 })).value.subcritical;
  expect([await subcritical(1.91), await subcritical(1.92)]).toEqual([0, 1]);
});

test("a weak vortex diffuses as Lamb's and Oseen's does", async () => {
  const vortex = { start: 0.25, radius: 8, swirlVelocity: "1e-3*(1 - exp(-r^2))/r", boundary: { kind: "open" } };
  const { tables } = await solve({ ...vortex, extrapolate: true });
  expect(1e3 * rowWhere(tables.profiles, { x: 1, r: 2 }).swirlVelocity).toBeCloseTo((1 - Math.exp(-1)) / 2, 4);
});

test("Poiseuille's pressure drop gives back a straight pipe, in any units", async () => {
  const pipe = { radius: 1e-3, viscosity: 1e-6, axialVelocity: "0.2*(1 - (r/1e-3)^2)", end: 0.1 };
  const { tables } = await solve({ ...pipe, boundary: { kind: "wall", pressure: "-0.8*x" } });
  const { radius, wallShear } = rowWhere(tables.stations, { x: 0.1 });
  expect([radius / 1e-3, wallShear / 4e-4]).toEqual([expect.closeTo(1, 5), expect.closeTo(1, 5)]);
});

test("a flaring pipe separates, with little shear left", async () => {
  const flare = { kind: "wall", radius: "1 + 0.01*x^2" };
  const { status, value, tables } = await solve({
    end: 10,
    viscosity: 0.01,
    axialVelocity: "2 - 2*r^2",
    boundary: flare,
  });
  expect(status).toBe("separated");
  expect(value.separationX - Number(tables.stations.rows.at(-1)[0])).toBeLessThan(0.05);
  expect(tables.stations.rows.at(-1).at(-1)).toBeLessThan(0.01 * 0.04);
});

test("Hall's scheme is of second order in the contraction", async () => {
  const exact = 1 + ((1 / 0.7 ** 2 - 1) * 0.7) / besselJ1(1.4);
  const hall = { ...rotating(1, "1 - 0.3*x"), solver: "hall", stepControl: false };
  const error = async (intervals) =>
    (await solve({ ...hall, intervals, step: 0.5 / intervals })).value.axisVelocity - exact;
  expect(await observedOrder(error, 20)).toBeCloseTo(2, 0);
});

test.each([
  { kind: "open", pressure: "-0.2*x", radius: "1 + 0.1*x" },
  { kind: "stream", velocity: "1 + 0.2*x" },
  { kind: "stream", pressure: "-0.2*x" },
  { kind: "wall", radius: "1 - 0.1*x" },
  { kind: "wall", pressure: "-0.4*x" },
])("Hall's scheme meets Newton's with the boundary %j", async (boundary) => {
  const axialVelocity = boundary.kind === "wall" ? "2 - 2*r^2" : 1;
  const swirl = { viscosity: 0.02, axialVelocity, swirlVelocity: "r*(1 - r^2)", boundary, step: 0.05 };
  const [newton, hall] = [await solve(swirl), await solve({ ...swirl, solver: "hall" })];
  expect(hall.status).toBe("converged");
  for (const name of ["axisVelocity", "radius", "axisPressure"])
    expect(hall.value[name]).toBeCloseTo(newton.value[name], 2);
});

test("cycles that do not converge are not taken for a breakdown", async () => {
  const { status, diagnosis } = await solve({ ...rotating(2.5, "1 - 0.1*x"), solver: "hall" });
  expect([status, diagnosis.cause]).toEqual(["not-converged", expect.stringContaining("Hall's cycles")]);
});

test("a jump of the boundary is not taken for a breakdown", async () => {
  const { status, diagnosis } = await solve(rotating(0.5, "x < 0.5 ? 1 : 0.8"));
  expect([status, diagnosis.cause]).toEqual(["not-converged", expect.stringContaining("boundary.radius jumps")]);
});

test("a uniform inflow to a pipe brings a warning", async () => {
  const { status, warnings } = await solve({ viscosity: 0.01, boundary: { kind: "wall" } });
  expect([status, ...warnings]).toEqual(["converged", expect.stringContaining("2.5 % of the flow rate")]);
});

test.each([
  [{ boundary: { kind: "stream", radius: 1, pressure: 0 } }, /^boundary.pressure: .*only one/],
  [{ boundary: { kind: "wall", velocity: 1 } }, /^boundary.velocity: /],
  [{ boundary: { kind: "open", velocity: 2 } }, /^boundary.velocity: is 2 at the start/],
  [{ boundary: { kind: "wall", radius: "1 - 2*x" } }, /^boundary.radius: must stay positive/],
  [{ axialVelocity: "r - 0.5" }, /^axialVelocity: must be positive/],
  [{ start: 2 }, /^end: must be greater/],
])("%j is refused", async (fields, message) => {
  await expect(solve({ boundary: { kind: "open" }, ...fields })).rejects.toThrow(message);
});
