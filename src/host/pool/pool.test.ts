import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { afterEach, describe, expect, test, vi } from "vitest";
import { runCase } from "../../solver/case/run";
import { columnOf } from "../../solver/reporting";
import { Slot } from "./board";
import handSource from "./hand.ts?program";
import { withPool } from "./pool";

const EAGER = { began() {}, solved() {}, isSpent: () => true };
const NEVER = { ...EAGER, isSpent: () => false };

/**
 * Runs a case on a pool. Once there are workers, the caller stands still until one has begun an errand, or has had time
 * to fail, so that the share of each does not depend on the speed of the computer.
 */
async function runShared(input, { threads = 2, patience = EAGER, source = handSource, ...context } = {}) {
  const workers = [];
  let board;
  function launch(options) {
    board = options.workerData.board;
    workers.push(new Worker(source, { ...options, eval: true }));
    return workers.at(-1);
  }
  let hasWaited = false;
  function report(progress) {
    context.report?.(progress);
    if (!board || hasWaited) return;
    hasWaited = true;
    const pause = new Int32Array(new SharedArrayBuffer(4));
    const tries = source === handSource ? 10_000 : 100;
    for (let k = 0; k < tries && Atomics.load(board, Slot.busyHands) === 0; k++) Atomics.wait(pause, 0, 0, 1);
  }
  const run = (within) => runCase(input, within);
  const result = await withPool({ ...context, report }, run, { threads, launch, patience });
  return { result, workers };
}

const contraction = (fluid, more) => ({
  format: 1,
  study: "flow",
  geometry: { template: "contraction", upstreamHeight: 2, downstreamHeight: 1, upstreamLength: 4, downstreamLength: 4 },
  fluid: { model: "newtonian", density: 0, viscosity: 1, ...fluid },
  mesh: { resolution: "coarse" },
  ...more,
});
const cavity = (sweep, cells = 8) => ({
  format: 1,
  study: "flow",
  geometry: { template: "cavity", width: 1, height: 1 },
  fluid: { model: "newtonian", density: 1, viscosity: 1 },
  mesh: { cells: [cells, cells] },
  measure: { psi: { kind: "minimum", field: "streamFunction" } },
  sweep,
});
const HEIGHTS = { parameter: "geometry.upstreamHeight", values: [2, 2.5, 3, 3.5, 4] };
const REYNOLDS = { parameter: "fluid.density", values: [50, 100, 200] };
const MAP = cavity({ parameter: "geometry.height", values: [1, 1.2, 1.4, 1.6], across: REYNOLDS });

function expectAlike(table, expected, name) {
  const wanted = columnOf(expected, name);
  expect(columnOf(table, "value")).toEqual(columnOf(expected, "value"));
  columnOf(table, name).forEach((value, k) => expect(value / wanted[k]).toBeCloseTo(1, 5));
}

afterEach(() => vi.restoreAllMocks());

describe("a pool", () => {
  test("shares a sweep of shapes, reports it as it grows, and ends its workers", async () => {
    const input = contraction({}, { sweep: HEIGHTS });
    const partials = [];
    const { result, workers } = await runShared(input, { report: ({ result }) => result && partials.push(result) });
    expectAlike(result.tables.sweep, (await runCase(input)).tables.sweep, "pressureDrop");
    expect(result.series.frames.map(({ value }) => value)).toEqual(HEIGHTS.values);
    expect(partials.length).toBeGreaterThan(1);
    expect(workers).toHaveLength(1);
    if (workers[0].threadId > 0) await once(workers[0], "exit");
  });

  test("gives a map as one thread does, and to the last bit whoever solves which row", async () => {
    const { result, workers } = await runShared(MAP, { threads: 3 });
    expect(workers.length).toBeGreaterThan(0);
    expectAlike(result.tables.map, (await runCase(MAP)).tables.map, "psi");
    const unaided = await runShared(MAP, { threads: 3, patience: NEVER });
    expect(unaided.workers).toEqual([]);
    expect(columnOf(unaided.result.tables.map, "psi")).toEqual(columnOf(result.tables.map, "psi"));
  });

  test("leaves a design its own trials", async () => {
    const design = { vary: { "parameters.height": [-1, 3] }, minimise: "pressureDrop + 3 * height^2" };
    const geometry = { template: "channel", length: 4, height: "height" };
    const input = contraction({}, { parameters: { height: 2 }, geometry, mesh: { cells: [2, 2] }, design });
    const { result, workers } = await runShared(input);
    expect(workers).toHaveLength(1);
    expect(result.tables.trials).toEqual((await runCase(input)).tables.trials);
  });

  test("starts no worker for one thread, or for a sweep along a branch", async () => {
    expect((await runShared(MAP, { threads: 1 })).workers).toEqual([]);
    expect((await runShared(cavity(REYNOLDS))).workers).toEqual([]);
  });

  test("passes on a refusal that a worker meets", async () => {
    const measure = { inside: { kind: "point", field: "u", at: [-2, 2.2] } };
    const input = contraction({}, { measure, sweep: { ...HEIGHTS, values: [4, 3, 2] } });
    const refusal = await runCase(input).catch((error) => error);
    expect(refusal).toMatchObject({ name: "InputError", message: expect.stringMatching(/outside/) });
    await expect(runShared(input)).rejects.toEqual(refusal);
  });

  test("does without a worker that dies in the middle of an errand", async () => {
    const warned = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
    const source = `const { port } = require("node:worker_threads").workerData;
      port.on("message", ({ claim }) => { if (Atomics.compareExchange(claim, 0, 0, 1) === 0) throw new Error("Ouch"); });`;
    const { result } = await runShared(MAP, { source });
    expectAlike(result.tables.map, (await runCase(MAP)).tables.map, "psi");
    expect(warned.mock.calls).toEqual([[expect.stringMatching(/Ouch/)]]);
  });

  test("solves one at a time what does not fit side by side", async () => {
    const warned = vi.spyOn(process, "emitWarning");
    const input = cavity({ parameter: "mesh.cells[0]", values: [4, 5, 60] }, 40);
    expect((await runShared(input, { memoryLimit: 300e6 })).workers).toEqual([]);
    // The first two fit beside one another, and the worker then finds that the third does not.
    const { result, workers } = await runShared(input, { memoryLimit: 440e6 });
    expect(workers).toHaveLength(1);
    expectAlike(result.tables.sweep, (await runCase(input)).tables.sweep, "psi");
    expect(warned).not.toHaveBeenCalled();
  });
});
