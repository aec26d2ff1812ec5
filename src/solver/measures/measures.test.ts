import fc from "fast-check";
import { expect, test } from "vitest";
import { frequencyOf } from "../numerics/oscillation";
import { expectNear, polygon, run, solve, values } from "../studies/flow/cases.test-support";

const fluid = { model: "newtonian", density: 0, viscosity: 2 };
const pipe = {
  axisymmetric: true,
  geometry: { template: "channel", length: 10, height: 1 },
  fluid,
  mesh: { resolution: "coarse" },
};
const contraction = {
  template: "contraction",
  upstreamHeight: 4,
  downstreamHeight: 1,
  upstreamLength: 12,
  downstreamLength: 6,
};
const age = (at) => ({ kind: "point", field: "residenceTime", at });

test("the numbers of a pipe", async () => {
  const result = await run({
    ...pipe,
    mesh: { cells: [8, 4] },
    parameters: { efficiency: 0.5 },
    measure: {
      pump: { kind: "formula", formula: "pressureDrop * leaving / efficiency" },
      leaving: { kind: "flowRate", boundary: "outlet" },
      power: { kind: "integral", field: "dissipation" },
      speed: { kind: "mean", field: "u" },
      level: { kind: "mean", field: "p", boundary: "inlet" },
      bulk: { kind: "bulk", field: "u", boundary: "outlet" },
      shear: { kind: "wallShear", boundary: "wall", statistic: "maximum" },
      whole: { kind: "point", field: "extraStressXY", at: [5, 1] },
      age: age([8, 0.5]),
      first: { kind: "minimum", field: "residenceTime", from: [10, 0], to: [10, 1] },
      stay: { kind: "bulk", field: "residenceTime", boundary: "outlet" },
    },
  });
  const exact = {
    pump: 320 * Math.PI,
    leaving: Math.PI,
    power: 160 * Math.PI,
    speed: 1,
    level: 160,
    bulk: 4 / 3,
    shear: 8,
    whole: -8,
    age: 16 / 3,
    first: 5,
    stay: 10,
  };
  for (const [name, value] of Object.entries(exact)) expectNear(values(result)[name], value, 1e-5);
  expect(result.quantities.power.unit).toBe("W");
  expect(result.warnings).toEqual([]);
  expect(result.fields.residenceTime.values.every(Number.isFinite)).toBe(true);
});

test("a closed eddy has no residence time, and a sharp corner no greatest stress", async () => {
  const result = await run({
    geometry: contraction,
    fluid,
    mesh: { resolution: "coarse" },
    measure: {
      stay: { kind: "bulk", field: "residenceTime", boundary: "outlet" },
      eddy: age([-0.5, 3.5]),
      peak: { kind: "wallShear", boundary: "wall", statistic: "maximum" },
      corner: { kind: "point", field: "p", at: [0, 1] },
      polymer: { kind: "point", field: "stressXY", at: [3, 0.5] },
    },
  });
  expect(result.quantities.eddy).toBeUndefined();
  expect(result.warnings).toEqual([
    expect.stringMatching(/"eddy".*closed eddy/),
    expect.stringMatching(/"peak".*no bound/),
    expect.stringMatching(/"corner".*no bound/),
    expect.stringMatching(/"polymer".*extraStressXY/),
  ]);
  // The mean age is the volume outside the eddy, which is about 1.5, over the flow rate.
  expectNear(result.quantities.stay.value, (54 - 1.5) / 4, 0.02);
  expect(result.fields.residenceTime.values.some(Number.isNaN)).toBe(true);
});

test("on a taper, the vortex's length is its own extent", async () => {
  const geometry = { ...contraction, upstreamHeight: 6, taperLength: 3.75 };
  expect((await solve({ axisymmetric: true, geometry, fluid })).vortexLength).toBeLessThan(0.3);
});

test("the torque on a bob is that of circular Couette flow", async () => {
  const { torque } = await solve({
    depth: 3,
    geometry: {
      outline: [2, -2].map((x) => ({ at: [x, 0], bulge: 1 })),
      holes: [{ centre: [0, 0], radius: 1, boundary: "bob" }],
    },
    fluid,
    mesh: { resolution: "coarse" },
    boundaries: { bob: { type: "wall", velocity: ["-y", "x"] } },
    measure: { torque: { kind: "torque", boundary: "bob", about: [0, 0] } },
  });
  expectNear(torque, (-3 * 32 * Math.PI) / 3, 1e-3);
});

test("each of several outlets reports its flow, and together they carry what enters", async () => {
  const found = await solve({
    geometry: polygon([0, 0, "inlet"], [1, 0], [1, 2], [3, 2, "side"], [3, 3], [1, 3], [1, 5, "top"], [0, 5]),
    fluid,
    mesh: { resolution: "coarse" },
    boundaries: { inlet: { type: "inflow", flowRate: 2 }, side: { type: "outflow" }, top: { type: "outflow" } },
  });
  expectNear(found.outflow_side + found.outflow_top, 2, 1e-6);
  expectNear(found.outflow_side, 1, 0.1);
});

test("a measure that oscillates reports its frequency, and one that settles none", async () => {
  const given = {
    ...pipe,
    mesh: { cells: [2, 2] },
    time: { end: 10, step: 0.05 },
    measure: { drag: { kind: "force", boundary: "wall", component: "x" } },
  };
  const pulsing = await solve({
    ...given,
    boundaries: { inlet: { type: "inflow", meanVelocity: "1 + sin(2*pi*0.7*t)" } },
  });
  expectNear(pulsing.dragFrequency, 0.7, 1e-3);
  expect(await solve(given)).not.toHaveProperty("dragFrequency");
});

test("the frequency of any growing or fading wave is found", () => {
  const number = (min, max) => fc.double({ min, max, noNaN: true });
  const times = Array.from({ length: 2001 }, (_, k) => k / 200);
  fc.assert(
    fc.property(number(0.5, 8), number(-0.2, 0.2), number(0, 6), number(-9, 9), (f, growth, phase, level) => {
      const wave = times.map((t) => level + Math.exp(growth * t) * Math.sin(2 * Math.PI * f * t + phase));
      expectNear(frequencyOf(times, wave), f, 0.02);
    }),
    { seed: 17, numRuns: 50 },
  );
});

test.each([
  [{ a: { kind: "formula", formula: "presureDrop" } }, /measure.a.formula.*pressureDrop/s],
  [{ a: { kind: "formula", formula: "b" }, b: { kind: "formula", formula: "2*a" } }, /depends on itself/],
  [{ a: { kind: "torque", boundary: "wall", about: [0, 0] } }, /no torque/],
  [{ a: { kind: "mean", field: "residenceTime" } }, /bulk/],
])("refuses %j", (measure, message) => expect(run({ ...pipe, measure })).rejects.toThrow(message));
