import { describe, expect, test } from "vitest";
import { run, values } from "../../studies/flow/cases.test-support";
import { barOf, standstillOf } from "./bar";

const fluid = { model: "newtonian", density: 0, viscosity: 1 };
const contraction = (accuracy, measure = {}) => ({
  geometry: {
    template: "contraction",
    upstreamHeight: 4,
    downstreamHeight: 1,
    upstreamLength: 16,
    downstreamLength: 12,
  },
  boundaries: { inlet: { type: "inflow", meanVelocity: 0.25 } },
  fluid,
  measure,
  accuracy,
});

describe("an accuracy", () => {
  test("is reached past a sharp corner, with a bar that covers the truth", async () => {
    const partials = [];
    const report = (progress) => progress.kind === "partial" && partials.push(progress.result);
    const result = await run(contraction({ of: "couetteCorrection", relative: 2e-3 }), { watched: true, report });
    const { couetteCorrection, couetteCorrectionError, unknowns } = values(result);
    expect(result.status).toBe("converged");
    expect(Math.abs(couetteCorrection - 0.374126)).toBeLessThan(couetteCorrectionError);
    expect(couetteCorrectionError).toBeLessThan(2e-3 * couetteCorrection);
    expect(unknowns).toBeLessThan(30_000);
    expect(partials).toHaveLength(result.tables.rounds.rows.length - 1);
    expect(partials[0].quantities.couetteCorrectionError).toBeUndefined();
  });

  test.each([
    { kind: "maximum", field: "shearRate" },
    { kind: "point", field: "p", at: [0, 1] },
  ])("ends early, and with no bar, for the $kind of $field at that corner", async (peak) => {
    const result = await run(contraction({ of: "peak" }, { peak }));
    expect([result.status, result.diagnosis.cause]).toEqual([
      "not-converged",
      expect.stringMatching(/cannot converge/),
    ]);
    expect(result.quantities.peakError).toBeUndefined();
  });

  test("gives no bar to a pressure drop that grows slowly without bound, however little is asked", async () => {
    const result = await run({
      geometry: { template: "channel", length: 10, height: 1 },
      boundaries: { inlet: { type: "inflow", velocity: [1, 0] } },
      fluid,
      accuracy: { of: "pressureDrop", relative: 0.5 },
    });
    expect(result.diagnosis?.cause).toMatch(/stopped converging/);
    expect(result.quantities.pressureDropError).toBeUndefined();
  });

  test("names the quantities that there are", () =>
    expect(run(contraction({ of: "presureDrop" }))).rejects.toThrow(/^accuracy.of: .*Did you mean "pressureDrop"/));

  test("does not trust two meshes that agree by chance", () => {
    const agreeing = { coarse: 1, fine: 1, isSmooth: true, noise: 1e-7 };
    expect(barOf({ ...agreeing, indicated: 0.5 }).bar).toBe(0.005);
    expect(barOf(agreeing, { value: 1.25 }).bar).toBe(0.25);
  });

  test("sees a bar that has stopped falling, and a value lost in its bar", () => {
    const rounds = (value, ...bars) => bars.map((bar) => ({ value, bar }));
    expect(standstillOf(rounds(9, 1, 0.4, 0.5, 0.1))).toBeUndefined();
    expect(standstillOf(rounds(9, 1, 0.9, 1.2, 1.5))).toBe("stalled");
    expect(standstillOf(rounds(0, 1, 0.1, 0.01))).toBe("zero");
  });
});
