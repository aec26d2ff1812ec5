import { expect, test } from "vitest";
import { parseCase } from "./parse";
import { runCase } from "./run";
import { joinSweeps, sweepPart } from "./sweep";

const channel = {
  format: 1,
  study: "flow",
  geometry: { template: "channel", length: 2, height: 1 },
  fluid: { model: "newtonian", density: 0, viscosity: 1 },
  mesh: { cells: [2, 2] },
};
const sweeping = (parameter, values) => ({ ...channel, sweep: { parameter, values } });
const column = ({ tables: { sweep } }, name) =>
  sweep.rows.map((row) => row[sweep.columns.findIndex((c) => c.name === name)]);

test.each([
  [{ format: 2 }, /^format: .*newer/],
  [{ study: "flw" }, /^study: .*Did you mean "flow"/],
  [{ fluid: { model: "newtonian", density: 0, viscocity: 1 } }, /^fluid.viscocity: .*Did you mean "viscosity"/],
  [{ fluid: { model: "newtonian", density: true, viscosity: 1 } }, /^fluid.density: must be a number/],
  [{ geometry: { template: "channel", length: 2, height: -1 } }, /^geometry.height: must be/],
  [{ geometry: { template: "chanel", length: 2, height: 1 } }, /^geometry.template: .*Did you mean "channel"/],
  [{ geometry: { outline: [{ at: [0, 0] }, { at: [1, 0] }, { at: [1, "a"] }] } }, /^geometry.outline\[\d\]/],
  [{ boundaries: { inlet: { type: "inflow", velocity: ["1+", 0] } } }, /^boundaries.inlet.velocity\[0\]: cannot read/],
  [{ boundaries: { inlet: { type: "inflow" } } }, /^boundaries.inlet: .*exactly one/],
  [{ measure: { seconds: { kind: "maximum", field: "u" } } }, /^measure.seconds: .*taken/],
])("names the field at fault in %j", async (change, message) => {
  await expect(parseCase({ ...channel, ...change })).rejects.toThrow(message);
});

test("takes choices in any letter case", async () => {
  const shouted = { ...channel, study: "Flow", fluid: { ...channel.fluid, model: "NEWTONIAN" } };
  expect((await parseCase(shouted)).input).toEqual((await parseCase(channel)).input);
});

test("sweeps a number that was left at its default, and labels it from the schema", async () => {
  const result = await runCase(sweeping("boundaries.inlet.meanVelocity", [1, 2, 4]));
  column(result, "pressureDrop").forEach((drop, k) => expect(drop).toBeCloseTo(6 * 2 ** k, 6));
  expect(result.quantities.flowRate.value).toBeCloseTo(4, 10);
  expect(result.series.parameter).toMatchObject({ title: "Mean velocity", unit: "m/s" });
});

test("refuses a sweep before it solves any of it", async () => {
  await expect(runCase(sweeping("fluid.colour", [1]))).rejects.toThrow(/"fluid.colour" is not a number/);
  await expect(runCase(sweeping("fluid.model", [1]))).rejects.toThrow(/"fluid.model" is not a number/);
  await expect(runCase(sweeping("fluid.viscosity", [1, -1]))).rejects.toThrow(/with fluid.viscosity = -1/);
  await expect(runCase(sweeping("__proto__.polluted", [1]))).rejects.toThrow(/is not a number/);
  expect({}.polluted).toBeUndefined();
});

test("the joined parts of a sweep equal the whole", async () => {
  const values = [1, 2, 3, 5, 8];
  const whole = await runCase(sweeping("fluid.viscosity", values));
  const parts = [];
  for (const part of [1, 2, 3]) parts.push(await runCase(sweeping("fluid.viscosity", sweepPart(values, part, 3))));
  const joined = joinSweeps(parts);
  expect(joined.tables.sweep.columns).toEqual(whole.tables.sweep.columns);
  expect(column(joined, "value")).toEqual(values);
  column(joined, "pressureDrop").forEach((drop, k) => expect(drop).toBeCloseTo(column(whole, "pressureDrop")[k], 6));
});
