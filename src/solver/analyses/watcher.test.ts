import { afterAll, beforeAll, describe, expect, it, vi } from "vitest";
import { runCase } from "../case/run";

const CAVITY = {
  format: 1,
  study: "flow",
  geometry: { template: "cavity", width: 1, height: 1 },
  fluid: { model: "oldroyd-b", density: 0, solventViscosity: 0.5, polymerViscosity: 0.5, relaxationTime: 0.6 },
  boundaries: { lid: { type: "wall", velocity: ["16*x^2*(1 - x)^2", 0] } },
  mesh: { cells: [8, 8] },
};

// Each iteration takes a second of this clock and showing takes none, so every stage is shown.
let clock = 0;
beforeAll(() => vi.spyOn(performance, "now").mockImplementation(() => clock));
afterAll(() => vi.restoreAllMocks());

async function watch(input, context = { watched: true }) {
  const partials = [];
  const report = (progress) => (progress.kind === "partial" ? partials.push(progress.result) : (clock += 1000));
  return { result: await runCase(input, { ...context, report }), partials };
}

describe("a steady run", () => {
  let watched;
  beforeAll(async () => (watched = await watch(CAVITY)));

  it("shows its stages as no answers, each with its own numbers", () => {
    expect(watched.partials.length).toBeGreaterThan(1);
    for (const { status, reached, quantities, fields } of watched.partials) {
      expect(status).toBe("not-converged");
      expect(Number(/^Wi = (\S+) of 0.6$/.exec(reached)[1])).toBeCloseTo(quantities.weissenberg.value, 2);
      expect(Math.max(...fields.speed.values)).toBeCloseTo(1, 1);
    }
  });

  it("shows nothing unless it is watched, and ends the same to the last bit", async () => {
    const { result, partials } = await watch(CAVITY, {});
    expect(partials).toEqual([]);
    expect(result.fields).toEqual(watched.result.fields);
  });

  it("goes on from a stage to the same answer", async () => {
    const previous = watched.partials.at(-1);
    const { result } = await watch(CAVITY, { previous });
    expect(result.status).toBe("converged");
    expect(result.tables.residuals.rows[0][2]).toBeCloseTo(previous.quantities.weissenberg.value, 10);
    const stress = watched.result.fields.stressXX.values;
    result.fields.stressXX.values.forEach((value, node) => expect(value).toBeCloseTo(stress[node], 3));
  });
});
it("a run in time shows its history so far, with the field of its last instant", async () => {
  const fluid = { model: "newtonian", density: 1, viscosity: 1 };
  const { partials } = await watch({ ...CAVITY, fluid, mesh: { cells: [3, 3] }, time: { end: 1, step: 0.25 } });
  const { reached, series, fields, tables } = partials.at(-1);
  expect([reached, series.frames.at(-1).value, tables.history.rows.length]).toEqual(["t = 0.75 of 1", 0.75, 4]);
  expect(fields.u.values).toEqual(series.frames.at(-1).fields.u.values);
});
