import { describe, expect, test } from "vitest";
import { developedFlow } from "../rheology/developed-flow";
import { expectNear, polygon, run, solve } from "../studies/flow/cases.test-support";

const newtonian = { model: "newtonian", density: 0, viscosity: 2 };
const channel = { template: "channel", length: 4, height: 1 };
const mesh = { resolution: "coarse" };
const u = (at) => ({ kind: "point", field: "u", at });

describe("an inflow carries its exact rate", () => {
  test.each([
    ["uniform, in a channel", { velocity: [1, 0] }, false, 1],
    ["uniform, in a pipe", { velocity: [1, 0] }, true, Math.PI],
    ["slanted", { velocity: [1, 0.5] }, false, 1],
    ["a sine", { velocity: ["cos(pi*y/2)", 0] }, false, 2 / Math.PI],
  ])("%s", async (_name, inflow, axisymmetric, rate) => {
    const boundaries = { inlet: { type: "inflow", ...inflow } };
    expectNear(
      (await solve({ axisymmetric, geometry: channel, fluid: newtonian, mesh, boundaries })).flowRate,
      rate,
      1e-9,
    );
  });

  test("beside a moving wall", async () => {
    const boundaries = { wall: { type: "wall", velocity: [3, 0] } };
    expectNear((await solve({ geometry: channel, fluid: newtonian, mesh, boundaries })).flowRate, 1, 1e-9);
  });

  test("as a mass flow through a depth", async () => {
    const given = { geometry: channel, depth: 5, mesh, boundaries: { inlet: { type: "inflow", massFlowRate: 8 } } };
    const measure = { drag: { kind: "force", boundary: "wall", component: "x" } };
    const { quantities } = await run({ ...given, measure, fluid: { ...newtonian, density: 4 } });
    expect(quantities.flowRate).toMatchObject({ value: expect.closeTo(2, 9), unit: "m³/s" });
    expect(quantities.drag).toMatchObject({ value: expect.closeTo(3 * 2 * 0.4 * 4 * 5, 5), unit: "N" });
    await expect(run({ ...given, fluid: newtonian })).rejects.toThrow(/massFlowRate.*density/);
  });
});

test.each([
  [false, 1.5, 3],
  [true, 2, 8],
])("an elastic start-up settles on Poiseuille flow, axisymmetric %s", async (axisymmetric, centre, gradient) => {
  const found = await solve({
    axisymmetric,
    geometry: channel,
    mesh: { cells: [12, 8] },
    fluid: { model: "oldroyd-b", density: 0, solventViscosity: 1 / 9, polymerViscosity: 8 / 9, relaxationTime: 3 },
    time: { end: 45, step: 0.5 },
    measure: { centre: u([1, 0]) },
  });
  expectNear(found.centre, centre, 0.02);
  expectNear(found.pressureDrop, 4 * gradient, 0.02);
});

test("in time, an inflow's polymer starts from rest as that of a long duct does", async () => {
  const { shear } = await solve({
    geometry: channel,
    mesh: { cells: [8, 8] },
    fluid: { model: "oldroyd-b", density: 0, solventViscosity: 0.5, polymerViscosity: 0.5, relaxationTime: 1 },
    time: { end: 0.5, step: 0.025 },
    measure: { shear: { kind: "point", field: "stressXY", at: [0, 0.5] } },
  });
  expectNear(shear, -0.5 * 1.5 * (1 - Math.exp(-0.5)), 0.01);
});

describe("slip", () => {
  test("in a pipe, a power law slides at b τ^m", async () => {
    // With τ = 2 at the wall: U = b τ³ + τ² / 5.
    const found = await solve({
      axisymmetric: true,
      geometry: channel,
      fluid: { model: "power-law", density: 0, consistency: 1, index: 0.5 },
      boundaries: {
        inlet: { type: "inflow", meanVelocity: 1.2 },
        wall: { type: "wall", slip: { coefficient: 0.05, exponent: 3 } },
      },
      measure: { wall: u([2, 1]) },
    });
    expectNear(found.wall, 0.4, 1e-3);
    expectNear(found.pressureDrop, 16, 1e-3);
  });

  test("between turning cylinders it needs no term for the curvature", async () => {
    const slip = { coefficient: 0.1 };
    const { middle } = await solve({
      geometry: {
        outline: [2, -2].map((x) => ({ at: [x, 0], boundary: "cup", bulge: 1 })),
        holes: [{ centre: [0, 0], radius: 1, boundary: "bob" }],
      },
      fluid: newtonian,
      mesh,
      boundaries: { bob: { type: "wall", slip, velocity: ["-y", "x"] }, cup: { type: "wall", slip } },
      measure: { middle: u([0, -1.5]) },
    });
    expectNear(middle, 5 / 9 - 1.5 / 6, 3e-3);
  });

  test("on one wall only, the inflow is already the developed flow", async () => {
    // u = A (1 − y)(y + 1/3) with a slip length of 1/2 on y = 0, whose mean is A / 3.
    const section = { from: 0, to: 1, walls: [true, true], slip: [(stress) => stress / 4, undefined] };
    expectNear(developedFlow(newtonian, section, 1).velocity(0), 1, 1e-6);
    const found = await solve({
      geometry: polygon([0, 0, "floor"], [3, 0, "outlet"], [3, 1], [0, 1, "inlet"]),
      fluid: newtonian,
      mesh,
      boundaries: {
        inlet: { type: "inflow", meanVelocity: 1 },
        outlet: { type: "outflow" },
        floor: { type: "wall", slip: { coefficient: 0.25 } },
      },
    });
    expectNear(found.pressureDrop, 2 * 6 * 3, 1e-5);
  });
});
