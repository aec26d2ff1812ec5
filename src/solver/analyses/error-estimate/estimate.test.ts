import { expect, test } from "vitest";
import { runCase } from "../../case/run";

async function expectCovered(fields, measure, exact) {
  const geometry = { template: "channel", length: 10, height: 1 };
  const input = { format: 1, study: "flow", axisymmetric: true, estimateError: true, geometry, ...fields };
  const { quantities } = await runCase({ ...input, measure: { it: { kind: "point", ...measure } } });
  expect(Math.abs(quantities.it.value - exact)).toBeLessThan(quantities.itError.value);
  expect(quantities.itError.value).toBeLessThan(0.005 * exact);
}

test(
  "the bar covers the speed of a Bingham plug, whose edge no mesh follows",
  () =>
    expectCovered(
      {
        boundaries: { inlet: { type: "pressure", pressure: 25 }, outlet: { type: "pressure", pressure: 0 } },
        fluid: { model: "herschel-bulkley", density: 0, yieldStress: 1, consistency: 1, regularisation: 1000 },
      },
      { field: "u", at: [5, 0] },
      // (τw − τy)² / (2 τw), and the creep that the regularisation adds, τy / (m τw).
      0.025 + 0.0008,
    ),
  60_000,
);

test(
  "the bar covers a polymer's stress on a wall, whose errors of first and second order cancel",
  () =>
    expectCovered(
      {
        // A wall stress of 1.25 gives the mean velocity τ / 4 + ε λ² τ³ / 3, and the normal stress 2 λ τ².
        boundaries: { inlet: { type: "inflow", meanVelocity: 1.25 / 4 + 1.25 ** 3 / 3 } },
        fluid: {
          model: "linear-ptt",
          density: 0,
          solventViscosity: 0,
          polymerViscosity: 1,
          relaxationTime: 2,
          epsilon: 0.25,
        },
      },
      { field: "stressXX", at: [5, 1] },
      6.25,
    ),
  60_000,
);
