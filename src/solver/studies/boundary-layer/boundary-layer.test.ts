import { expect, test } from "vitest";
import { observedOrder, rowWhere, solverOf } from "../checking.test-support";
import { columnOf } from "../../reporting";

const solve = solverOf("boundary-layer", { outerVelocity: 1, length: 1 });
const BLASIUS = 0.4695999884;

test("the plate converges with second order to Blasius's shear", async () => {
  const error = async (intervals) => (await solve({ intervals, step: 1 })).value.wallShear * Math.SQRT2 - BLASIUS;
  expect(await observedOrder(error, 100)).toBeGreaterThan(1.9);
});

test.each(["newton", "doubleField"])("%s gives Hiemenz's stagnation flow, in any units", async (solver) => {
  const [rate, viscosity, length] = [40, 1e-6, 0.02];
  const { value } = await solve({ solver, outerVelocity: `${rate}*x`, viscosity, length });
  expect(value.wallShear / (rate * length * Math.sqrt(rate * viscosity))).toBeCloseTo(1.232588, 3);
  expect(value.displacementThickness / Math.sqrt(viscosity / rate)).toBeCloseTo(0.6479, 3);
});

test("long suction leads to the profile 1 − exp(−z)", async () => {
  const { tables } = await solve({ suction: 1, length: 50 });
  expect(rowWhere(tables.profiles, { x: 50, velocityRatio: 0.75 }).height).toBeCloseTo(Math.log(4), 3);
});

test("the momentum integral holds across a slot", async () => {
  const slot = [
    [0, 0],
    [0.4, 0],
    [0.4, 2],
    [0.401, 2],
    [0.401, 0],
    [1, 0],
  ];
  const { tables, value } = await solve({ suction: slot });
  const [x, shear] = ["x", "wallShear"].map((name) => columnOf(tables.stations, name));
  const drag = x.reduce((sum, at, i) => sum + (i && ((at - x[i - 1]) * (shear[i] + shear[i - 1])) / 2), 0);
  expect(drag - value.momentumThickness).toBeCloseTo(2 * 0.001, 3);
  expect(rowWhere(tables.stations, { x: 0.4 }).scaledShear).toBeCloseTo(BLASIUS, 4);
});

test("Howarth's flow separates at 0.1198, even if the stream stops further on", async () => {
  const { status, value } = await solve({ outerVelocity: "1 - x", length: 2 });
  expect(status).toBe("separated");
  expect(value.separationX).toBeCloseTo(0.11978, 4);
});

test("the double field foresees separation, and says that this is rough", async () => {
  const { value, warnings } = await solve({ outerVelocity: "2*sin(x)", length: 3, solver: "doubleField", step: 0.02 });
  expect(Math.abs(value.separationX - 1.823)).toBeLessThan(0.01);
  expect(warnings).toEqual([expect.stringContaining("rough")]);
});

test.each([
  { outerVelocity: "1 + 0.01*sin(5*pi*x)" },
  { suction: "x > 0.5 && x <= 0.52 ? 6 : 0", breaks: [0.5, 0.52] },
  { suction: "0.5*sin(8*pi*x)", step: 0.125 },
])("the double field divides its steps to follow %j, and warns if it may not", async (fields) => {
  const [newton, divided] = [await solve(fields), await solve({ ...fields, solver: "doubleField" })];
  expect([divided.status, ...divided.warnings]).toEqual(["converged"]);
  expect(Math.abs(divided.value.wallShear / newton.value.wallShear - 1)).toBeLessThan(0.005);
  const equal = await solve({ ...fields, solver: "doubleField", stepControl: false });
  expect(equal.warnings).toContainEqual(expect.stringContaining("steps are too long"));
});

test("a jump of the outer velocity brings a warning, and a kink does not", async () => {
  expect((await solve({ outerVelocity: "x < 0.5 ? 1 : 0.9" })).warnings).toEqual([expect.stringContaining("jumps")]);
  expect((await solve({ outerVelocity: "min(x, 0.5)" })).warnings).toEqual([]);
});

test("Aitken's formula saves passes and keeps the answer", async () => {
  const cylinder = { outerVelocity: "2*sin(x)", length: 1.6, solver: "doubleField", step: 0.04 };
  const [fast, plain] = [(await solve(cylinder)).value, (await solve({ ...cylinder, aitken: false })).value];
  expect(fast.iterations).toBeLessThan(0.8 * plain.iterations);
  expect(fast.wallShear).toBeCloseTo(plain.wallShear, 5);
});

test.each([
  [{ outerVelocity: "x^(-0.1)" }, /no attached layer.*x\^-0.1/],
  [{ suction: "sqrt(0.5 - x)" }, /x = 0.5, where the suction is not finite/],
])("%j fails with its cause", async (fields, cause) => {
  const { status, diagnosis } = await solve(fields);
  expect([status, diagnosis.cause]).toEqual(["not-converged", expect.stringMatching(cause)]);
});

test.each([
  [{ outerVelocity: "-x" }, /^outerVelocity: must be positive/],
  [
    {
      outerVelocity: [
        [0, 1],
        [1, 1],
        [1, 2],
      ],
    },
    /^outerVelocity: x must rise/,
  ],
  [{ stations: [2] }, /^stations: 2 lies beyond/],
  [{ intervals: 101 }, /^intervals: must be even/],
  [{ step: 1e-9 }, /^step: must be at least/],
])("%j is refused", async (fields, message) => {
  await expect(solve(fields)).rejects.toThrow(message);
});
