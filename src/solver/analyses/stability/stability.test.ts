import { describe, expect, it } from "vitest";
import type { Result } from "../../result";
import { expectNear, polygon, run, values } from "../../studies/flow/cases.test-support";
import { verdictIn } from "./verdict";

const newtonian = (density: number) => ({ model: "newtonian", density, viscosity: 1 });
const verdictOf = ({ tables }: Result) => verdictIn(tables)?.word;

const EXPANSION = {
  geometry: {
    template: "contraction",
    upstreamHeight: 1,
    downstreamHeight: 3,
    upstreamLength: 2,
    downstreamLength: 30,
  },
  boundaries: { inlet: { type: "inflow", flowRate: 1 } },
  mesh: { resolution: "coarse", size: 1.2, cornerSize: 0.3, wallSize: 0.3 },
  fluid: newtonian(36),
};

describe("the least stable modes", () => {
  it("of a square at rest are found across a slanted mirror line", async () => {
    const result = await run({
      geometry: polygon([0, 0], [1, 0], [1, 1, "diagonal"]),
      boundaries: { diagonal: { type: "symmetry" } },
      mesh: { size: 0.12 },
      fluid: newtonian(1),
      stability: {},
    });
    // The first eigenvalue of Stokes's operator on the unit square is one vortex, which crosses the diagonal.
    expectNear(values(result).growthRate, -52.344691, 2e-3);
    expect(result.tables.eigenvalues.rows[0].slice(1)).toEqual([0, "antisymmetric", "confirmed"]);
    expect(verdictIn(result.tables)?.summary).toContain("out of the plane were not examined");
  });

  it("of an Oldroyd-B channel ring as the exact solution does", async () => {
    const result = await run({
      geometry: { template: "channel", length: 1, height: 1 },
      boundaries: { inlet: { type: "pressure", pressure: 0.03 }, outlet: { type: "pressure", pressure: 0 } },
      mesh: { cells: [3, 8] },
      fluid: { model: "oldroyd-b", density: 1, solventViscosity: 0.1, polymerViscosity: 0.9, relaxationTime: 1 },
      stability: {},
    });
    // With u = cos(k y) exp(z t) and k = π/2: z² + (1 + ηs k²) z + k² = 0.
    const square = Math.PI ** 2 / 4;
    const growth = -(1 + 0.1 * square) / 2;
    expectNear(values(result).growthRate, growth, 1e-3);
    expectNear(values(result).frequency, Math.sqrt(square - growth ** 2) / (2 * Math.PI), 1e-3);
    expect(result.series?.frames).toHaveLength(16);
  });

  it("do not exist in creeping flow without memory", async () => {
    const result = await run({ ...EXPANSION, fluid: newtonian(0), stability: {} });
    expect([verdictOf(result), result.quantities.growthRate]).toEqual(["stable", undefined]);
  });
});

describe("an unstable flow", () => {
  it("grows in time at the rate and the frequency of its mode", async () => {
    const result = await run({
      geometry: { template: "obstacle", radius: 0.5, height: 1, upstreamLength: 2, downstreamLength: 6 },
      boundaries: { inlet: { type: "inflow", meanVelocity: 2 / 3 } },
      mesh: { resolution: "coarse" },
      fluid: newtonian(180),
      measure: { swing: { kind: "point", field: "v", at: [2, 0] } },
      stability: { follow: true, amplitude: 1e-3 },
      time: { end: 3, step: 0.05 },
    });
    const [growth, frequency] = result.tables.eigenvalues.rows[0].map(Number);
    const { columns, rows } = result.tables.history;
    const swing = rows.map((row) => Number(row[columns.findIndex(({ name }) => name === "swing")]));
    // Any four equally spaced values of exp(σ t) cos(ω t + φ) give σ and ω.
    const [a, b, c, d] = [15, 30, 45, 60].map((step) => swing[step]);
    const gain = Math.sqrt((c * c - b * d) / (b * b - a * c));
    expect(growth).toBeGreaterThan(0.05);
    expectNear(Math.log(gain) / 0.75, growth, 0.02);
    expectNear(Math.acos((c + gain ** 2 * a) / (2 * gain * b)) / (2 * Math.PI * 0.75), frequency, 0.01);
  });

  it("has its onset where the symmetric jet in an expansion gives way", async () => {
    const result = await run({ ...EXPANSION, stability: { onset: { parameter: "fluid.density", from: 36, to: 20 } } });
    // Fearn, Mullin and Cliffe (1990) have 26.97 in these units.
    expectNear(values(result).criticalValue, 26.97, 0.04);
    expect(Math.abs(values(result).growthRate)).toBeLessThan(1e-5);
  });

  it("is followed to a stable jet that leans to one wall, with the same flow through each half", async () => {
    const measure = { lean: { kind: "point", field: "v", at: [6, 0] } };
    const result = await run({ ...EXPANSION, measure, stability: { follow: true } });
    expect([result.status, verdictOf(result)]).toEqual(["converged", "stable"]);
    expect(Math.abs(values(result).lean)).toBeGreaterThan(0.05);
    expectNear(values(result).flowRate, 2, 1e-9);
    expect(values(result).newtonSteps).toBeGreaterThan(values(await run(EXPANSION)).newtonSteps);
  });
});

it.each([
  [{ time: { end: 1 }, stability: {} }, "stability: is that of a steady flow"],
  [{ stability: { onset: { parameter: "fluid.densty", from: 1, to: 2 } } }, "stability.onset.parameter:"],
  [{ stability: { onset: { parameter: "fluid.density", from: 1, to: -2 } } }, "stability.onset.to:"],
  [{ stability: { onset: { parameter: "fluid.density", from: 1, to: 1 } } }, "must differ"],
])("refuses %j", async (given, message) => {
  await expect(run({ ...EXPANSION, ...given })).rejects.toThrow(message);
});
