import { describe, expect, test } from "vitest";
import { run } from "../studies/flow/cases.test-support";
import { joinSweeps } from "./sweep";

/** The pressure drop is 12 viscosity / height². */
const channel = (values, across = { parameter: "geometry.height", values: [1, 2] }) => ({
  geometry: { template: "channel", length: 4, height: 1 },
  fluid: { model: "newtonian", density: 0, viscosity: 1 },
  mesh: { cells: [2, 2] },
  sweep: { parameter: "fluid.viscosity", values, across },
});

const drops = ({ tables: { map } }) => {
  const column = map.columns.findIndex(({ name }) => name === "pressureDrop");
  return map.rows.map((row) => [row[0], row[1], Number(row[column].toFixed(4))]);
};

describe("a sweep of two numbers", () => {
  test("has every pair, whether it is run whole or in parts", async () => {
    const whole = await run(channel([1, 2, 3]));
    expect(drops(whole)).toEqual([1, 2, 3].flatMap((η) => [1, 2].map((h) => [η, h, (12 * η) / h ** 2])));
    expect(whole.tables.sweep.rows).toHaveLength(3);
    expect(drops(joinSweeps([await run(channel([1])), await run(channel([2, 3]))]))).toEqual(drops(whole));
  });

  test.each([
    [[1], { parameter: "geometry.height", values: [1, -1] }, /^sweep.across.values: /],
    [[-1], undefined, /^sweep.values: /],
    [[1], { parameter: "fluid.viscosity", values: [1] }, /^sweep.across.parameter: is the number that is swept/],
  ])("places the fault in %j across %j", (values, across, message) =>
    expect(run(channel(values, across))).rejects.toThrow(message),
  );
});
