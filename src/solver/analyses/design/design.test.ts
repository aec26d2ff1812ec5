import { describe, expect, test } from "vitest";
import { expectNear, run, values } from "../../studies/flow/cases.test-support";

/** Poiseuille flow in a pipe of length 4: the pressure drop is 32 / (π radius⁴). */
const pipe = (design, more = {}) => ({
  axisymmetric: true,
  parameters: { radius: 1.5 },
  geometry: { template: "channel", length: 4, height: "radius" },
  boundaries: { inlet: { type: "inflow", flowRate: 1 } },
  fluid: { model: "newtonian", density: 0, viscosity: 1 },
  mesh: { cells: [2, 2] },
  design: { vary: { "parameters.radius": [0.5, 3] }, ...design },
  ...more,
});
const radiusFor = (drop) => (32 / (Math.PI * drop)) ** 0.25;
const optimum = (result) => result.tables.optimum.rows[0].slice(1);

describe("a design", () => {
  test("hits a target, and reports each trial with the best flow so far", async () => {
    const partials = [];
    const report = (progress) => progress.kind === "partial" && partials.push(progress.result);
    const result = await run(pipe({ target: { pressureDrop: 5 } }), { watched: true, report });
    expect(result.status).toBe("converged");
    expectNear(optimum(result)[0], radiusFor(5), 1e-6);
    expect(partials.map(({ tables }) => tables.trials.rows.length)).toEqual(result.tables.trials.rows.map(([k]) => k));
    expect(partials[0]).toMatchObject({ status: "not-converged", reached: "trial 1, the best of 1" });
    expect(result.series.frames.at(-1).mesh).toBe(result.mesh);
  });

  test("finds Murray's radius, and how flat that optimum is", async () => {
    const result = await run(pipe({ minimise: "pressureDrop + 64 / pi * radius^2" }));
    const [radius, from, to] = optimum(result);
    expectNear(radius, 1, 1e-3);
    // The objective rises by 4 δ² of itself.
    expectNear(to - from, 2 * Math.sqrt(1e-3 / 4), 0.05);
  });

  test("stops at a constraint, and counts an invalid shape as a failed trial", async () => {
    const vary = { "parameters.radius": [-3, 2] };
    const result = await run(pipe({ vary, minimise: "radius", subjectTo: ["pressureDrop <= 1000"] }));
    expect(result.status).toBe("converged");
    expectNear(optimum(result)[0], radiusFor(1000), 2e-3);
    expect(values(result).pressureDrop).toBeLessThanOrEqual(1000);
    expect(result.tables.trials.rows.some((row) => row.at(-2) === "failed" && /height/.test(row.at(-1)))).toBe(true);
  });

  test("is no answer if the target or a constraint is out of reach, or the trials run out", async () => {
    const causeOf = async (design) => {
      const { status, diagnosis } = await run(pipe(design));
      return `${status}: ${diagnosis?.cause}`;
    };
    expect(await causeOf({ target: { pressureDrop: 0.01 } })).toMatch(/^not-converged: The target was not reached/);
    expect(await causeOf({ minimise: "radius", subjectTo: ["radius > 4"] })).toMatch(/^not-.*breaks "radius > 4"/);
    expect(await causeOf({ minimise: "radius", trials: 3 })).toMatch(/^not-converged: The search had not settled/);
  });

  test("warns of a best design on a bound, and gives the sensitivities there", async () => {
    const result = await run(pipe({ minimise: "pressureDrop" }, { sensitivities: ["parameters.radius"] }));
    expect(result.warnings[0]).toMatch(/at the end of its range, 3\./);
    expectNear(result.tables.sensitivities.rows[0][1], (-4 * 32) / (Math.PI * 3 ** 5), 1e-5);
  });

  test.each([
    [{}, /design: needs exactly one/],
    [{ minimise: "presureDrop" }, /design.minimise: .*Did you mean "pressureDrop"/],
    [{ minimise: "radius", subjectTo: ["radius"] }, /design.subjectTo\[0\]: must be one inequality/],
    [{ minimise: "radius", vary: { radius: [1, 2] } }, /design.vary: .*Write "parameters.radius"/],
  ])("refuses %j", (design, message) => expect(run(pipe(design))).rejects.toThrow(message));
});
