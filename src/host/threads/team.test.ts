import { setTimeout } from "node:timers/promises";
import { describe, expect, it, vi } from "vitest";
import { kernelModule, kernelTask, Operation } from "../../solver/linalg/kernel-task";
import { sharedMemory } from "../../solver/linalg/memory";
import { assembleFlow, connectivityOf, squareMesh } from "../../solver/linalg/sample-systems.test-support";
import { createLinearSystem } from "../../solver/linalg/sparse-lu";
import { SOLO } from "../../solver/linalg/team";
import { startTeam } from "./team";

function solver(cells, options) {
  const mesh = squareMesh(cells);
  const connectivity = connectivityOf(mesh, 3, 2);
  const system = createLinearSystem(connectivity, options);
  assembleFlow(system.matrix, mesh, connectivity.firstUnknown, { density: 100 });
  return () => {
    const x = new Float64Array(system.matrix.size);
    expect(system.factor()).toBe(true);
    system.solve(
      x.map((_, i) => Math.sin(i)),
      x,
    );
    return Buffer.from(x.buffer);
  };
}

/** A task whose calling thread waits in its first item until a worker has had time to take the second. */
function leftToWorker(team, calls) {
  const memory = sharedMemory(1);
  const flag = new Int32Array(memory.buffer);
  const task = { name: kernelTask.name, open: () => () => Atomics.wait(flag, 0, 0, 100) };
  return team.engage(task, { module: kernelModule(), memory, system: 0, desks: [0, 0], calls });
}

describe("a team", () => {
  it.each(["single", "double"])("gives the answer of one thread to the last bit in %s precision", async (precision) => {
    const team = startTeam(3);
    const sizes = [33, 36];
    const alone = sizes.map((cells) => solver(cells, { precision })());
    const shared = sizes.map((cells) => solver(cells, { precision, team }));
    await setTimeout(200);
    for (const k of [0, 1, 1, 0]) expect(shared[k]().equals(alone[k])).toBe(true);
  });

  it("ends its workers when idle, and starts others when needed", () => {
    vi.useFakeTimers();
    const solve = solver(33, { team: startTeam(2) });
    const first = solve();
    expect(vi.getTimerCount()).toBe(1);
    vi.runAllTimers();
    expect(vi.getTimerCount()).toBe(0);
    expect(solve().equals(first)).toBe(true);
    vi.runAllTimers();
    vi.useRealTimers();
  });

  it("starts no worker for a small system, and none at all for one thread", () => {
    vi.useFakeTimers();
    solver(10, { team: startTeam(2) })();
    expect(vi.getTimerCount()).toBe(0);
    vi.useRealTimers();
    expect(startTeam(1)).toBe(SOLO);
  });

  it("leaves the pages that it touches ahead as they were, though they are being written", async () => {
    const words = new Int32Array(sharedMemory(2 ** 23).buffer);
    const team = startTeam(3);
    for (let pass = 1; pass <= 30; pass++) {
      team.touchAhead(words);
      for (let at = 0; at < words.length; at += 256) words[at]++;
      await setTimeout(10);
    }
    expect(words.every((word, at) => word === (at % 256 ? 0 : 30))).toBe(true);
  });

  it("throws a worker's error in the caller", () => {
    const beyondMemory = [Operation.forward, 2 ** 20, 0, 1];
    const round = leftToWorker(startTeam(2), Uint32Array.from([...beyondMemory, ...beyondMemory]));
    expect(() => {
      for (let attempt = 0; attempt < 300; attempt++) round(0, 2);
    }).toThrow(/out of bounds/);
  });

  it("refuses a task that workers would not find", () => {
    expect(() => startTeam(2).engage({ name: "stray", open: () => () => {} }, {})).toThrow(/"stray"/);
  });
});
