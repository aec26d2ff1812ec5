import { describe, expect, test } from "vitest";
import { columnOf } from "../reporting";
import { runCase } from "./run";
import { runErrand } from "./solve";
import { joinSweeps, sweepPoint } from "./sweep";

/** A pool that does each errand when it is waited for, and notes the values in it. */
function fakePool(alter = (errand) => errand) {
  const errands = [];
  function offer(errand, { solved }) {
    errands.push(errand.points.map(({ numbers }) => Object.values(numbers).join(" ")).join(", "));
    let index = 0;
    return { finish: () => runErrand(alter(errand), { report() {} }, (result) => solved(result, index++)) };
  }
  return { size: 2, offer, errands };
}

const channel = (parameter, values, more = {}, across = undefined) => ({
  format: 1,
  study: "flow",
  geometry: { template: "channel", length: 2, height: 1 },
  fluid: { model: "newtonian", density: 0, viscosity: 1 },
  mesh: { cells: [2, 2] },
  ...more,
  sweep: { parameter, values, across },
});
const fast = { fluid: { model: "newtonian", density: 50, viscosity: 1 } };
const elastic = {
  fluid: { model: "oldroyd-b", density: 0, solventViscosity: 1, polymerViscosity: 1, relaxationTime: 0.1 },
};
const heights = (more) => channel("geometry.height", [1, 2, 3, 4, 5], more);

describe("the errands of a sweep", () => {
  test.each([
    ["shapes in creeping flow", heights(), ["2, 3", "4, 5"]],
    ["shapes with inertia", heights(fast), []],
    ["shapes with elasticity", heights(elastic), []],
    ["a few points that share factors", channel("fluid.viscosity", [1, 2, 3, 4, 5]), []],
    ["runs in time", channel("fluid.density", [1, 2], { ...fast, time: { end: 1, step: 0.5 } }), ["1", "2"]],
    [
      "a map with inertia",
      channel("geometry.height", [1, 2, 3], fast, { parameter: "fluid.density", values: [10, 20, 30] }),
      ["1 20, 1 30", "2 10, 3 10", "2 20, 2 30", "3 20, 3 30"],
    ],
  ])("of %s", async (_name, input, errands) => {
    const pool = fakePool();
    const { tables } = await runCase(input, { pool });
    expect(pool.errands).toEqual(errands);
    expect(columnOf(tables.sweep, "value")).toEqual(input.sweep.values);
  });

  test("go on from the point before where a start from afar gives nothing", async () => {
    const pool = fakePool((errand) => (errand.isTentative ? { ...errand, points: [] } : errand));
    const { status, tables } = await runCase(heights(), { pool });
    expect(pool.errands).toEqual(["2, 3", "4, 5", "4, 5"]);
    expect([status, tables.sweep.rows.length]).toEqual(["converged", 5]);
  });
});

test("a warning that recurs is given once, with its values", () => {
  const point = (value, ...warnings) =>
    sweepPoint({ name: "x", title: "x" }, value, { status: "converged", warnings, quantities: {}, tables: {} }, "none");
  const part = joinSweeps([1, 2, 3, 4, 5].map((x) => point(x, "Short: lengthen it.", ...(x % 2 ? [] : ["Coarse."]))));
  expect(part.warnings).toEqual(["At x = 1 to 5: Short: lengthen it.", "At x = 2, 4: Coarse."]);
  expect(joinSweeps([part, point(6, "Coarse.", "Hot.")]).warnings).toEqual([
    "At x = 1 to 5: Short: lengthen it.",
    "At x = 2, 4, 6: Coarse.",
    "At x = 6: Hot.",
  ]);
});
