import { expect, test } from "vitest";
import { rowWhere, solverOf } from "../checking.test-support";

const solve = solverOf("damping", { timeStep: 0 });
const sinc = (n) => (n ? Math.sin((Math.PI * n) / 2) / ((Math.PI * n) / 2) : 1);

test("half a cell of upwinding has the gain cos(β/2)", async () => {
  const { value, warnings } = await solve();
  expect(value.upwindPeak).toBeCloseTo(Math.sin(Math.PI / 4) / (Math.PI / 4), 10);
  expect(warnings).toEqual([]);
});

test("a whole cell of upwinding only moves the peak", async () => {
  expect((await solve({ deborah: 4, courant: 0.25, width: 1 })).value.upwindPeak).toBeCloseTo(1, 10);
});

test("the first filter is the weighted mean of three neighbours", async () => {
  const { tables } = await solve({ filterOrders: [1, 1] });
  expect(tables.filters.rows).toEqual([[1, expect.closeTo(1 / 2 + 1 / Math.PI, 10)]]);
  for (const position of [1, 2, 5]) {
    const { original, filter1 } = rowWhere(tables.signal, { position });
    expect(original).toBeCloseTo(sinc(position), 10);
    expect(filter1).toBeCloseTo((sinc(position - 1) + 2 * sinc(position) + sinc(position + 1)) / 4, 10);
  }
});

test.each([
  [{ courant: 1.2 }, /1\.4\. The step is unstable/],
  [{ strainRate: 1, timeStep: 0.1 }, /1\.1\. Stretching outruns relaxation/],
])("%j warns of a gain above 1", async (fields, warning) => {
  expect((await solve(fields)).warnings).toEqual([expect.stringMatching(warning)]);
});

test("a peak narrower than a cell is refused", async () => {
  await expect(solve({ width: 0.5 })).rejects.toThrow(/^width: must be at least 1/);
});
