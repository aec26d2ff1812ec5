import { describe, expect, test } from "vitest";
import { expectNear, polygon, run, solve } from "../../studies/flow/cases.test-support";

const channel = { template: "channel", length: 4, height: 1 };
const cells = { cells: [12, 8] };
const newtonian = (density) => ({ model: "newtonian", density, viscosity: 2 });
const thermal = { conductivity: 0.5, heatCapacity: 3, referenceTemperature: 300 };
const T = (at) => ({ kind: "point", field: "temperature", at });
const heatOf = (boundary) => ({ kind: "heatFlow", boundary });

test("Couette flow heats itself as Nahme found: b ΔT = ln(1 + Na / 8)", async () => {
  const { middle } = await solve({
    geometry: channel,
    mesh: cells,
    fluid: newtonian(0),
    thermal: { ...thermal, shift: { model: "exponential", coefficient: 0.5 } },
    boundaries: {
      inlet: { type: "pressure", pressure: 0 },
      wall: { type: "wall", velocity: [2, 0], temperature: 300 },
      centre: { type: "wall", temperature: 300 },
    },
    measure: { middle: T([2, 0.5]) },
  });
  expectNear(middle - 300, Math.log(2) / 0.5, 2e-3);
});

test("the pump's power and the walls' heat are the enthalpy that leaves, with slip, transfer and thinning", async () => {
  const found = await solve({
    axisymmetric: true,
    geometry: { ...channel, length: 10 },
    mesh: { resolution: "coarse" },
    fluid: { model: "carreau-yasuda", density: 0.01, zeroShearViscosity: 2, timeConstant: 1, index: 0.5 },
    thermal: { ...thermal, heatCapacity: 1000, shift: { model: "wlf", c1: 3, c2: 100 } },
    boundaries: { wall: { type: "wall", slip: { coefficient: 0.1 }, heatTransfer: { coefficient: 2, ambient: 295 } } },
    measure: {
      bulk: { kind: "bulk", field: "temperature", boundary: "outlet" },
      wall: heatOf("wall"),
      inlet: heatOf("inlet"),
    },
  });
  const enthalpy = 10 * found.flowRate * (found.bulk - 300);
  expectNear(enthalpy - found.wall - found.inlet, found.pressureDrop * found.flowRate, 0.01);
});

test("a polymer that is warm throughout is the fluid shifted to that temperature", async () => {
  const a = Math.exp((50000 / 8.314462618) * (1 / 320 - 1 / 300));
  const fluid = (factor) => ({
    model: "giesekus",
    density: 0,
    mobility: 0.2,
    solventViscosity: 0.2 * factor,
    polymerViscosity: factor,
    relaxationTime: 2 * factor,
  });
  const given = {
    geometry: channel,
    mesh: cells,
    measure: { stress: { kind: "point", field: "extraStressXY", at: [2, 0.5] } },
  };
  const shifted = await solve({ ...given, fluid: fluid(a) });
  const warm = await solve({
    ...given,
    fluid: fluid(1),
    thermal: { ...thermal, viscousHeating: false, shift: { model: "arrhenius", activationEnergy: 50000 } },
    boundaries: { inlet: { type: "inflow", meanVelocity: 1, temperature: 320 } },
  });
  for (const name of ["pressureDrop", "stress"]) expectNear(warm[name], shifted[name], 1e-4);
});

test("in time, a slab warms as its Fourier series says", async () => {
  const { centre } = await solve({
    geometry: { template: "cavity", width: 1, height: 1 },
    mesh: { cells: [2, 8] },
    fluid: newtonian(2),
    thermal,
    boundaries: { lid: { type: "wall", temperature: 310 } },
    time: { end: 6, step: 0.1 },
    measure: { centre: T([0.5, 0]) },
  });
  expectNear(310 - centre, (40 / Math.PI) * Math.exp((-(Math.PI ** 2) / 4) * 0.5), 2e-3);
});

describe("gravity", () => {
  const box = polygon([0, 0], [1, 0, "cold"], [1, 1], [0, 1, "hot"]);

  test("drives the heated cavity at Ra = 1e4 to Nu = 2.245", async () => {
    const found = await solve({
      geometry: box,
      mesh: { resolution: "coarse" },
      fluid: { model: "newtonian", density: 1, viscosity: 0.71 },
      gravity: [0, -7100],
      thermal: { conductivity: 1, heatCapacity: 1, referenceTemperature: 0, expansion: 1, viscousHeating: false },
      boundaries: { hot: { type: "wall", temperature: 0.5 }, cold: { type: "wall", temperature: -0.5 } },
      measure: { hot: heatOf("hot"), cold: heatOf("cold") },
    });
    expectNear(found.hot, 2.245, 2e-3);
    expectNear(-found.cold, found.hot, 1e-4);
  });

  test("across a channel it adds the hydrostatic pressure, buoys a body, and stirs nothing", async () => {
    const given = {
      geometry: {
        ...polygon([-3, -1], [3, -1, "outlet"], [3, 1], [-3, 1, "inlet"]),
        holes: [{ centre: [0, 0], radius: 0.5, boundary: "body" }],
      },
      mesh: { resolution: "coarse" },
      fluid: newtonian(1),
      boundaries: { inlet: { type: "inflow", meanVelocity: 1 }, outlet: { type: "outflow" } },
      measure: {
        lift: { kind: "force", boundary: "body", component: "y" },
        v: { kind: "maximum", field: "v" },
        p: { kind: "point", field: "p", at: [3, -1] },
      },
    };
    const [light, heavy] = [await solve(given), await solve({ ...given, gravity: [0, -1e5] })];
    expectNear(heavy.v, light.v, 1e-5);
    expectNear(heavy.lift - light.lift, 1e5 * Math.PI * 0.25, 1e-4);
    expectNear(heavy.p - light.p, 1e5, 1e-6);
  });

  test("alone it drives fluid down an open pipe", async () => {
    const boundaries = { inlet: { type: "pressure", pressure: 0 } };
    const result = await run({
      axisymmetric: true,
      geometry: channel,
      mesh: cells,
      fluid: newtonian(3),
      gravity: [2, 0],
      boundaries,
    });
    expectNear(result.quantities.flowRate.value, (Math.PI * 6) / 16, 1e-6);
    expect(result.warnings).toEqual([]);
  });
});

test.each([
  [{ boundaries: { wall: { type: "wall", temperature: 1 } } }, /boundaries.wall.*thermal/],
  [{ measure: { warm: T([1, 0.5]) } }, /measure.warm.*thermal/],
  [{ gravity: [0, -1] }, /gravity.*symmetry/],
  [{ thermal, geometry: { template: "cavity", width: 1, height: 1 } }, /level of the temperature/],
  [
    {
      thermal: { ...thermal, shift: { model: "wlf", c1: 9, c2: 50 } },
      boundaries: { wall: { type: "wall", temperature: 20 } },
    },
    /thermal.shift/,
  ],
])("refuses %j", (given, message) =>
  expect(run({ geometry: channel, fluid: newtonian(1), ...given })).rejects.toThrow(message),
);
