import { describe, expect, test } from "vitest";
import { solverOf } from "../../studies/checking.test-support";

const CAVITY = { template: "cavity", width: 1, height: 1 };
const WEBSTER = {
  template: "contraction",
  upstreamHeight: 2,
  downstreamHeight: 0.5,
  upstreamLength: 8,
  downstreamLength: 8,
};

const newtonian = (density, viscosity = 1) => ({ model: "newtonian", density, viscosity });
const secondOrder = (density, relaxationTime) => ({ model: "second-order", density, viscosity: 1, relaxationTime });
const point = (field, ...at) => ({ kind: "point", field, at });

const solveFlow = solverOf("flow");
const solve = (fields, options = {}) => solveFlow({ ...fields, method: { name: "stream-vorticity", ...options } });

const webster = (R, W, options = {}, measure = {}) =>
  solve(
    {
      geometry: WEBSTER,
      fluid: secondOrder(R, W),
      boundaries: { inlet: { type: "inflow", meanVelocity: 0.25 } },
      measure,
    },
    { cellSize: 0.125, ...options },
  );

describe("Webster's cycle", () => {
  test("gives the Newtonian streamlines in creeping flow, whatever the elasticity", async () => {
    const [plain, elastic] = [await webster(0, 0), await webster(0, 10)];
    expect(elastic.value.zetaMaximum).toBe(0);
    expect(elastic.fields.streamFunction.values).toEqual(plain.fields.streamFunction.values);
  });

  test("reaches the developed flow and its stresses at the outlet", async () => {
    const { value } = await webster(
      1,
      1,
      {},
      {
        omega: point("vorticity", 8, 0.5),
        peak: point("u", 8, 0),
        shear: point("stressXY", 8, 0.5),
        normal: point("normalStressDifference", 8, 0.5),
      },
    );
    for (const [name, exact] of Object.entries({ omega: 6, peak: 1.5, shear: -6, normal: 72 }))
      expect(value[name] / exact).toBeCloseTo(1, 3);
  });

  test.each([
    ["crankNicolson", 0.5455],
    ["crankNicolsonBox", 0.5455],
    ["oneSided", 0.589],
  ])("has the vortex of an independent computation by %s", async (zetaScheme, length) => {
    expect((await webster(1, 1, { zetaScheme })).value.vortexLength).toBeCloseTo(length, 3);
  });

  test("has the pressure of Giesekus's theorem in creeping flow", async () => {
    // On a developed section p rises by η λ (u_y²/2 − u u_yy), whose mean is 4.5 η λ (U/H)².
    const change = (await webster(0, 0.1)).value.pressureDrop - (await webster(0, 0)).value.pressureDrop;
    expect(change / (0.45 * (0.125 ** 2 - 2 ** 2))).toBeCloseTo(1, 1);
  });

  test.each(["crochetPilate", "davies"])(
    "shares its flow with the cycle %s, which allows less elasticity",
    async (cycle) => {
      const measure = { zeta: point("zeta", -0.5, 0.5) };
      const [own, other] = [await webster(1, 0.05, {}, measure), await webster(1, 0.05, { cycle }, measure)];
      // They differ to first order in the cell size.
      expect(Math.abs(other.value.vortexLength / own.value.vortexLength - 1)).toBeLessThan(0.125 / 4);
      expect(other.value.zeta / own.value.zeta).toBeCloseTo(1, 0);
      const { status, diagnosis } = await webster(1, 0.3, { cycle });
      expect([status, diagnosis.advice]).toEqual(["diverged", expect.stringContaining('"webster"')]);
    },
  );

  test("guards the box scheme when an abrupt start defeats it", async () => {
    const options = { zetaScheme: "crankNicolsonBox", zetaRelaxation: 1, cellSize: 1 / 16, tolerance: 1e-4 };
    const short = { ...WEBSTER, upstreamLength: 3, downstreamLength: 2 };
    const boundaries = { inlet: { type: "inflow", meanVelocity: 0.25 } };
    const { status, value } = await solve({ geometry: short, fluid: secondOrder(10, 100), boundaries }, options);
    expect([status, value.zetaMaximum < 2]).toEqual(["converged", true]);
  });

  test("falls back on one-sided differences and says so, unless the scheme was chosen", async () => {
    const [free, bound] = [
      await webster(50, 10),
      await webster(50, 10, { zetaScheme: "crankNicolsonBox", zetaRelaxation: 1 }),
    ];
    expect(free.status).toBe("converged");
    expect(free.warnings.join()).toContain("one-sided");
    expect(bound.status).toBe("diverged");
    expect(bound.diagnosis.advice).toContain("zetaScheme");
  });
});

describe("local relaxation", () => {
  const published = (reynolds, streamRelaxation, wallRelaxation, lid = -1, asPublished?) =>
    solve(
      {
        geometry: CAVITY,
        fluid: newtonian(reynolds),
        boundaries: { lid: { type: "wall", velocity: [lid, 0] } },
        mesh: { cells: [16, 16] },
      },
      { streamRelaxation, wallRelaxation, asPublished },
    );

  test("takes the published numbers of sweeps", async () => {
    expect((await published(5e4, 0.7, 0.02)).value.iterations).toBe(494);
    expect((await published(1e6, 0.1, 0.005)).value.iterations).toBe(1836);
  });

  test("warns of the paper's loose stop, unless the case chooses", async () => {
    const [implied, asked, strict] = [
      await published(1000, 1, 0.1),
      await published(1000, 1, 0.1, -1, true),
      await published(1000, 1, 0.1, -1, false),
    ];
    expect([implied, asked, strict].map(({ warnings }) => warnings.join().includes("asPublished"))).toEqual([
      true,
      false,
      false,
    ]);
    expect(asked.value.iterations).toBe(implied.value.iterations);
    expect(strict.tables.convergence.rows.at(-1)[1]).toBeLessThan(1e-8);
  });

  test("mirrors its sweeps with the lid", async () => {
    expect((await published(1000, 1, 0.1, 1)).value.iterations).toBe((await published(1000, 1, 0.1)).value.iterations);
  });

  test("names the factors to lower when it diverges", async () => {
    const { status, diagnosis } = await published(5e4, 1, 0.02);
    expect(status).toBe("diverged");
    expect(diagnosis.advice).toContain("method.streamRelaxation");
  });

  test("has the exact pressure drop and drag of Poiseuille flow, in the user's units", async () => {
    const { value } = await solve({
      geometry: { template: "channel", length: 1e-3, height: 1e-4 },
      fluid: newtonian(1000, 1e-3),
      boundaries: { inlet: { type: "inflow", flowRate: 1e-6 }, outlet: { type: "outflow", pressure: 1e5 } },
      measure: { drag: { kind: "force", boundary: "wall", component: "x" }, p: point("p", 0, 5e-5) },
    });
    expect(value.flowRate / 1e-6).toBeCloseTo(1, 9);
    expect(value.pressureDrop).toBeCloseTo(3, 5);
    expect(value.p).toBeCloseTo(1e5 + 3, 3);
    expect(value.drag / 3e-4).toBeCloseTo(1, 5);
  });

  test("converges at second order in a cavity with a smooth lid", async () => {
    const centre = [];
    for (const cells of [8, 16, 32]) {
      const lid = { type: "wall", velocity: ["16*x^2*(1-x)^2", 0] };
      const measure = { psi: point("streamFunction", 0.5, 0.5) };
      centre.push(
        (
          await solve({
            geometry: CAVITY,
            fluid: newtonian(0),
            boundaries: { lid },
            mesh: { cells: [2 * cells, cells] },
            measure,
          })
        ).value.psi,
      );
    }
    expect(Math.abs(Math.log2((centre[0] - centre[1]) / (centre[1] - centre[2])) - 2)).toBeLessThan(0.25);
  });

  test.each([
    [
      "a step whose heights share no cell size",
      { template: "step", inletHeight: 1, outletHeight: 1.942, upstreamLength: 2.03, downstreamLength: 8 },
    ],
    [
      "a step with no inlet channel",
      { template: "step", inletHeight: 1, outletHeight: 2, upstreamLength: 0, downstreamLength: 8 },
    ],
    ["an expansion", { ...WEBSTER, upstreamHeight: 0.5, downstreamHeight: 1, upstreamLength: 2 }],
  ])("agrees with the engine on %s", async (_, geometry) => {
    const flow = { geometry, fluid: newtonian(20) };
    const [{ value }, { quantities }] = [await solve(flow), await solveFlow(flow)];
    for (const name of ["reattachmentLength", "pressureDrop"])
      expect(value[name] / quantities[name].value).toBeCloseTo(1, 1);
  });
});

test.each([
  [{ geometry: { ...WEBSTER, taperLength: 1 } }, {}, /sharp contraction.*"newton"/],
  [{ geometry: WEBSTER, axisymmetric: true }, {}, /planar.*"newton"/],
  [{ geometry: CAVITY, time: { end: 1 } }, {}, /steady.*"projection"/],
  [
    { geometry: CAVITY, boundaries: { lid: { type: "wall", velocity: [1, "x - 0.5"] } } },
    {},
    /boundaries.lid.velocity/,
  ],
  [{ geometry: WEBSTER, measure: { z: point("zeta", 0, 0) } }, {}, /measure.z.field.*second-order/],
  [{ geometry: WEBSTER }, { cellSize: 1e-9 }, /method.cellSize.*limit/],
  [{ geometry: WEBSTER }, { cellSize: 0.5 }, /method.cellSize.*at least 2/],
])("refuses %j with %j", async (fields, options, message) => {
  await expect(solve({ fluid: newtonian(1), ...fields }, options)).rejects.toThrow(message);
});
