import { expect, test } from "vitest";
import { runCase } from "../../case/run";

const run = (fields, context) => runCase({ format: 1, study: "flow", ...fields }, context);
const oldroyd = (relaxationTime, solventViscosity) => ({
  model: "oldroyd-b",
  density: 0,
  solventViscosity,
  polymerViscosity: 1 - solventViscosity,
  relaxationTime,
});
const outline = (...corners) => corners.map(([x, y, boundary = "wall"]) => ({ at: [x, y], boundary }));
const [inflow, outflow] = [{ type: "inflow", meanVelocity: 1 }, { type: "outflow" }];
const aboutStrands = ({ warnings }) => warnings.filter((warning) => warning.includes("strand"));
const SLOW = 120_000;

const cylinder = {
  geometry: { template: "obstacle", radius: 1, height: 2, upstreamLength: 8, downstreamLength: 12 },
  fluid: oldroyd(0.7, 0.59),
  measure: { wake: { kind: "maximum", field: "stressXX", from: [1.01, 0], to: [6, 0] } },
};

const crossSlot = {
  geometry: {
    outline: outline([-3, 0, "axes"], [0, 0, "axes"], [0, 4, "north"], [-0.5, 4], [-0.5, 0.5], [-3, 0.5, "west"]),
  },
  boundaries: { axes: { type: "symmetry" }, west: inflow, north: outflow },
  fluid: oldroyd(0.3, 1 / 9),
  measure: { core: { kind: "point", field: "u", at: [-0.005, 0] } },
};
const stagnationWi = ({ quantities }) => (0.3 * quantities.core.value) / 0.005;

test(
  "a cylinder's wake has its peak stress of 42.5, and a sweep keeps a mesh for as long as it serves",
  { timeout: SLOW },
  async () => {
    const result = await run({ ...cylinder, sweep: { parameter: "fluid.relaxationTime", values: [0.65, 0.7] } });
    expect(result.quantities.wake.value / 42.5).toBeCloseTo(1, 2);
    expect(aboutStrands(result)).toEqual([]);
    expect(result.series.frames[1].mesh).toBe(result.series.frames[0].mesh);
  },
);

test(
  "without thin cells that peak is far too low, and the warning points into the wake",
  { timeout: SLOW },
  async () => {
    const result = await run({ ...cylinder, mesh: { resolution: "coarse", followStress: false } });
    expect(result.quantities.wake.value).toBeLessThan(25);
    expect(aboutStrands(result)).toEqual([
      expect.stringMatching(/near \((1|2)\.\d+, 0\) .* too low\. Set mesh\.followStress/),
    ]);
  },
);

test(
  "a cross-slot has Wi 0.59 at its stagnation point, and a measure of the unbounded stress there is warned of",
  { timeout: SLOW },
  async () => {
    const result = await run({
      ...crossSlot,
      measure: { ...crossSlot.measure, peak: { kind: "point", field: "stressYY", at: [0, 0] } },
    });
    expect(stagnationWi(result)).toBeCloseTo(0.591, 2);
    expect(result.quantities.newtonSteps.value).toBeLessThan(15);
    expect(aboutStrands(result)).toEqual([expect.stringMatching(/"peak" .* without bound/)]);
  },
);

test("a run in time finds the strand of an inflow that is still at the start", { timeout: SLOW }, async () => {
  const boundaries = { ...crossSlot.boundaries, west: { type: "inflow", meanVelocity: "1 - exp(-5 * t)" } };
  const result = await run({ ...crossSlot, boundaries, mesh: { resolution: "coarse" }, time: { end: 4, step: 0.4 } });
  expect(stagnationWi(result)).toBeCloseTo(0.591, 1);
  expect(aboutStrands(result)).toEqual([]);
});

test("the mesh moves with the strand of a body off the centre", { timeout: SLOW }, async () => {
  const stages = [];
  const result = await run(
    {
      geometry: {
        outline: outline([-4, -2], [7, -2, "outlet"], [7, 2], [-4, 2, "inlet"]),
        holes: [{ centre: [0, 0.3], radius: 1, boundary: "body" }],
      },
      boundaries: { inlet: inflow, outlet: outflow },
      fluid: oldroyd(0.6, 0.59),
      mesh: { resolution: "coarse" },
    },
    { report: ({ text }) => stages.push(text) },
  );
  expect(stages).toContain("Moving the mesh with the strands of stress");
  expect([result.status, ...aboutStrands(result)]).toEqual(["converged"]);
});

test("neither a contraction nor a preview spends a solve on looking for strands", { timeout: SLOW }, async () => {
  const stages = [];
  const report = ({ text }) => stages.push(text);
  const geometry = {
    template: "contraction",
    upstreamHeight: 4,
    downstreamHeight: 1,
    upstreamLength: 8,
    downstreamLength: 8,
  };
  await run({ geometry, fluid: oldroyd(0.2, 0.5), mesh: { resolution: "coarse" } }, { report });
  await run(cylinder, { report, preview: true });
  expect(stages.join()).toMatch(/Solving/);
  expect(stages.join()).not.toMatch(/strands/);
});
