import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { expectNear, run, solve, values } from "./cases.test-support";
import { rotate } from "../../geometry/vector";

const newtonian = (density = 0, viscosity = 1) => ({ model: "newtonian", density, viscosity });
const oldroyd = (relaxationTime, density = 0) => ({
  model: "oldroyd-b",
  density,
  solventViscosity: 1 / 9,
  polymerViscosity: 8 / 9,
  relaxationTime,
});
const point = (field, ...at) => ({ kind: "point", field, at });
const channel = { geometry: { template: "channel", length: 4, height: 1 }, mesh: { cells: [4, 12] } };
const contraction = {
  geometry: {
    template: "contraction",
    upstreamHeight: 4,
    downstreamHeight: 1,
    upstreamLength: 12,
    downstreamLength: 20,
  },
  boundaries: { inlet: { type: "inflow", meanVelocity: 0.25 } },
  mesh: { resolution: "coarse" },
};
const cavity = {
  geometry: { template: "cavity", width: 1, height: 1 },
  measure: { psi: { kind: "minimum", field: "streamFunction" } },
};

describe("exact solutions", () => {
  test("Poiseuille flow in a pipe, with the force on its wall and its stream function", async () => {
    const measure = { drag: { kind: "force", boundary: "wall", component: "x" }, psi: point("streamFunction", 2, 1) };
    const found = await solve({ ...channel, axisymmetric: true, fluid: newtonian(3, 2), measure });
    expectNear(found.pressureDrop, 8 * 2 * 4, 1e-7);
    expectNear(found.drag, Math.PI * 64, 1e-7);
    expectNear(found.psi, 0.5, 1e-7);
  });

  test("a channel gives the same answer at any scale and any slope", async () => {
    const setting = fc.tuple(fc.integer({ min: -6, max: 3 }), fc.integer({ min: 0, max: 359 }));
    for (const [decade, degrees] of fc.sample(setting, { seed: 4, numRuns: 4 })) {
      const size = 10 ** decade;
      const place = (x, y) => rotate([x * size, y * size], (degrees * Math.PI) / 180);
      const outline = [
        [0, 0, "mirror"],
        [2, 0, "outlet"],
        [2, 1, "wall"],
        [0, 1, "inlet"],
      ].map(([x, y, boundary]) => ({ at: place(x, y), boundary }));
      const boundaries = {
        mirror: { type: "symmetry" },
        inlet: { type: "inflow", flowRate: size },
        outlet: { type: "outflow" },
      };
      const found = await solve({
        geometry: { outline },
        boundaries,
        fluid: newtonian(1 / size),
        mesh: { resolution: "coarse" },
      });
      expectNear(found.pressureDrop, 6 / size, 1e-6);
    }
  });

  test("Kovasznay's flow converges at third order or better in the velocity", async () => {
    const decay = 10 - Math.sqrt(100 + 4 * Math.PI ** 2);
    const velocity = [
      `1 - exp(${decay} * x) * cos(2 * pi * y)`,
      `${decay / (2 * Math.PI)} * exp(${decay} * x) * sin(2 * pi * y)`,
    ];
    const error = async (cells) => {
      const boundaries = { lid: { type: "wall", velocity }, wall: { type: "wall", velocity } };
      const { mesh, fields } = await run({
        geometry: cavity.geometry,
        boundaries,
        fluid: newtonian(20),
        mesh: { cells: [cells, cells] },
      });
      const exact = (node) =>
        1 - Math.exp(decay * mesh.points[2 * node]) * Math.cos(2 * Math.PI * mesh.points[2 * node + 1]);
      return Math.max(...fields.u.values.map((u, node) => Math.abs(u - exact(node))));
    };
    expect(Math.log2((await error(8)) / (await error(16)))).toBeGreaterThan(2.9);
  });

  test("a power law driven by pressure", async () => {
    const fluid = { model: "power-law", density: 0, consistency: 1, index: 0.5 };
    const found = await solve({ ...channel, fluid, boundaries: { inlet: { type: "pressure", pressure: 8 } } });
    expectNear(found.flowRate, 1, 1e-4);
  });

  test("developed Oldroyd-B flow leaves undisturbed, with its normal stress", async () => {
    const found = await solve({
      ...channel,
      fluid: oldroyd(1),
      measure: { centre: point("u", 4, 0), normal: point("stressXX", 3, 0.5) },
    });
    expectNear(found.centre, 1.5, 0.005);
    expectNear(found.normal, 2 * (8 / 9) * 1.5 ** 2, 0.02);
  });

  test("two equal modes are one mode of their joint viscosity", async () => {
    const giesekus = { model: "giesekus", density: 0, solventViscosity: 0.1, mobility: 0.2 };
    const mode = { polymerViscosity: 0.45, relaxationTime: 1 };
    const one = await solve({ ...channel, axisymmetric: true, fluid: { ...giesekus, ...mode, polymerViscosity: 0.9 } });
    const two = await solve({ ...channel, axisymmetric: true, fluid: { ...giesekus, modes: [mode, mode] } });
    expectNear(two.pressureDrop, one.pressureDrop, 1e-6);
  });
});

describe("benchmarks on coarse meshes", () => {
  test("elasticity shortens the vortex of a contraction (Alves, Oliveira and Pinho 2003)", async () => {
    const result = await run({ ...contraction, fluid: oldroyd(1) });
    expectNear(result.quantities.vortexLength.value, 1.373, 0.02);
    expect(result.tables.separations.rows).toContainEqual([
      "wall",
      -result.quantities.vortexLength.value,
      expect.closeTo(4, 9),
      "separation",
    ]);
  });

  test("Luo's splitting finds the engine's flow, with and without increments", async () => {
    const given = {
      ...cavity,
      fluid: oldroyd(0.7),
      boundaries: { lid: { type: "wall", velocity: ["4*x^2*(1-x)^2", 0] } },
      mesh: { cells: [8, 8] },
    };
    const { psi } = await solve(given);
    for (const incremental of [true, false]) {
      const found = await solve({ ...given, method: { name: "incremental-splitting", incremental } });
      expectNear(found.psi, psi, 0.03);
      expect(found.iterations).toBeGreaterThan(10);
    }
  });

  test("the error bar covers the true error (Botella and Peyret 1998), and a singular value gets none", async () => {
    const measure = { ...cavity.measure, corner: { kind: "maximum", field: "shearRate" } };
    const result = await run({
      ...cavity,
      measure,
      fluid: newtonian(1000),
      mesh: { resolution: "coarse" },
      estimateError: true,
    });
    const { psi, psiError, cornerError } = values(result);
    expect(Math.abs(psi + 0.1189366)).toBeLessThan(psiError);
    expect(psiError).toBeLessThan(0.002);
    expect(cornerError).toBeUndefined();
    expect(result.warnings.join()).toMatch(/corner does not converge/);
  });
});

describe("in time", () => {
  const startUp = {
    ...channel,
    mesh: { cells: [1, 8] },
    boundaries: { inlet: { type: "pressure", pressure: 12 } },
    measure: { centre: point("u", 2, 0) },
  };

  test.each([
    ["a Newtonian fluid", newtonian(1)],
    ["an Oldroyd-B fluid", oldroyd(0.5, 1)],
  ])("steps are of second order for %s", async (_name, fluid) => {
    const boundaries = { inlet: { type: "pressure", pressure: "12 * sin(3 * t)" } };
    const centres = [];
    for (const step of [0.02, 0.01, 0.005])
      centres.push((await solve({ ...startUp, boundaries, fluid, time: { end: 0.6, step } })).centre);
    expect(Math.log2((centres[1] - centres[0]) / (centres[2] - centres[1]))).toBeCloseTo(2, 0.5);
  });

  test("a tolerance ten thousand times tighter takes few more steps, and the error follows it", async () => {
    const pulsed = {
      ...startUp,
      fluid: newtonian(1),
      boundaries: { inlet: { type: "pressure", pressure: "12 * sin(3 * t)" } },
    };
    const within = (tolerance) => solve({ ...pulsed, time: { end: 12, tolerance } });
    const [loose, tight, best] = [await within(1e-3), await within(1e-7), await within(1e-8)];
    expect(Math.abs(loose.centre - best.centre)).toBeLessThan(1e-2);
    expect(Math.abs(tight.centre - best.centre)).toBeLessThan(1e-5);
    // The second order would take 21 times as many.
    expect(tight.timeSteps).toBeLessThan(7 * loose.timeSteps);
  });

  test("a strongly elastic start-up stays uniform along the channel", async () => {
    const measure = { across: { kind: "maximum", field: "v" } };
    const found = await solve({
      ...startUp,
      measure,
      mesh: { cells: [8, 8] },
      fluid: oldroyd(3, 1),
      time: { end: 10, step: 0.2 },
    });
    expect(found.across).toBeLessThan(1e-3);
  });

  test("error control follows the exact start-up, and keeps a bounded number of frames", async () => {
    const { tables, series } = await run({ ...startUp, fluid: newtonian(1), time: { end: 1 } });
    const wave = (k, t) => ((-1) ** ((k - 1) / 2) * Math.exp((-t * (k * Math.PI) ** 2) / 4)) / k ** 3;
    const exact = (t) =>
      1.5 - (48 / Math.PI ** 3) * Array.from({ length: 200 }, (_, n) => wave(2 * n + 1, t)).reduce((a, b) => a + b);
    for (const [t, centre] of tables.history.rows) expect(Math.abs(centre - exact(t))).toBeLessThan(1e-3);
    expect(series.frames.length).toBeLessThanOrEqual(61);
    expect(series.frames.at(-1).value).toBe(1);
  });
});

test("a result that is only printed has the same numbers, without the fields that none of them needs", async () => {
  const given = { ...channel, fluid: oldroyd(1), measure: { spin: point("vorticity", 1, 0.5) } };
  const [whole, printed] = [await run(given), await run(given, { numbersOnly: true })];
  expect({ ...values(printed), seconds: 0 }).toEqual({ ...values(whole), seconds: 0 });
  expect([whole, printed].map(({ fields }) => "streamFunction" in fields)).toEqual([true, false]);
});

describe("guidance", () => {
  test("a small change starts from the previous result, and finds the cold answer in fewer steps", async () => {
    const at = (density) => ({ ...cavity, fluid: newtonian(density), mesh: { cells: [12, 12] } });
    const cold = await solve(at(420));
    const warm = values(await run(at(420), { previous: await run(at(400)) }));
    expectNear(warm.psi, cold.psi, 1e-5);
    expect(warm.newtonSteps).toBeLessThan(cold.newtonSteps / 2);
  });

  test("a path that ends early gives the last converged state, the value reached and what to try", async () => {
    const result = await run({ ...cavity, fluid: newtonian(1e7), mesh: { cells: [4, 4] } });
    expect(result.status).toBe("not-converged");
    expect(result.diagnosis.cause).toMatch(/only to Re = \d/);
    expect(result.fields.u.values.every(Number.isFinite)).toBe(true);
  });

  test("warns of backflow, and of an outlet too short for the stress to relax", async () => {
    const step = { template: "step", inletHeight: 1, outletHeight: 2, upstreamLength: 1, downstreamLength: 2 };
    const backflow = await run({ geometry: step, fluid: newtonian(100), mesh: { resolution: "coarse" } });
    expect(backflow.warnings.join()).toMatch(/flows back in through "outlet"/);
    const short = await run({
      ...channel,
      fluid: oldroyd(3),
      boundaries: { inlet: { type: "inflow", velocity: ["min(1, 4 * (1 - y))", 0] } },
    });
    expect(short.warnings.join()).toMatch(/still relaxing/);
    expect((await run({ ...channel, fluid: oldroyd(1) })).warnings).toEqual([]);
  });

  test.each([
    [{ boundaries: { outlet: { type: "wall" } } }, /no way out/],
    [{ boundaries: { inflet: { type: "outflow" } } }, /Did you mean "inlet"/],
    [{ time: { end: 1, step: 0.1, tolerance: 1e-4 } }, /^time.tolerance/],
    [{ measure: { probe: point("u", 1, 3) } }, /^measure.probe.at: .*outside/],
    [{ boundaries: { wall: { type: "wall", velocity: ["sqrt(x - 9)", 0] } } }, /^boundaries.wall.velocity\[0\]/],
    [{ method: { name: "incremental-splitting" } }, /cannot solve this case.*Use "newton"/],
  ])("refuses %j", async (change, message) => {
    await expect(run({ ...channel, fluid: newtonian(), ...change })).rejects.toThrow(message);
  });
});
