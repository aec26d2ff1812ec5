import { expect, test } from "vitest";
import { runCase } from "../case/run";

const fluid = { model: "newtonian", density: 0, viscosity: 1 };
const run = (fields) => runCase({ format: 1, study: "flow", fluid, mesh: { resolution: "coarse" }, ...fields });
const channel = (length) => ({ template: "channel", length, height: 1 });
const point = (field, at) => ({ kind: "point", field, at });

test("a uniform inlet warns of how its pressure drop grows with the mesh, unless the duct's own hides that", async () => {
  const boundaries = { inlet: { type: "inflow", velocity: [1, 0] } };
  const on = (cells, length = 2) => run({ geometry: channel(length), boundaries, mesh: { cells } });
  const [coarse, fine] = [await on([16, 8]), await on([32, 16])];
  const predicted = Number(/"pressureDrop" rises by about (\d+) %/.exec(coarse.warnings.join())[1]);
  const rise = 100 * (fine.quantities.pressureDrop.value / coarse.quantities.pressureDrop.value - 1);
  expect(predicted / rise).toBeCloseTo(1, 0);
  expect((await on([40, 8], 200)).warnings).toEqual([]);
});

test("a stress inside a plug is warned of, and one in the sheared fluid is not", async () => {
  const { warnings } = await run({
    geometry: channel(4),
    fluid: { model: "herschel-bulkley", density: 0, yieldStress: 3, consistency: 1, regularisation: 100 },
    measure: { plug: point("extraStressXY", [2, 0.2]), wall: point("extraStressXY", [2, 1]) },
  });
  expect(warnings).toEqual([expect.stringMatching(/"plug" .* not yielded/)]);
});

test("a stress that is slight beside the wall's is warned of, and one that is zero by symmetry is not", async () => {
  const measure = { slight: point("extraStressXY", [2, 0.02]), none: point("extraStressXY", [2, 0]) };
  const { warnings } = await run({ geometry: channel(4), measure });
  expect(warnings).toEqual([expect.stringMatching(/"slight" is only 2 % of the stress on the walls/)]);
});
