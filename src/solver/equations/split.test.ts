import { describe, expect, test } from "vitest";
import { parseCase } from "../case/parse";
import { solveNewton } from "../fem/newton";
import { meshOfProblem } from "../problem/meshing";
import { flowProblem } from "../problem/problem";
import { run } from "../studies/flow/cases.test-support";
import { Corners } from "./corners";
import { FlowEquations } from "./equations";
import { FlowModel } from "./model";
import { stateFrom, warmStart } from "./restart";
import { workspaceOf } from "./workspace";

const contraction = (relaxationTimes) => ({
  geometry: { template: "contraction", upstreamHeight: 3, downstreamHeight: 1, upstreamLength: 4, downstreamLength: 4 },
  mesh: { resolution: "coarse", size: 0.8, wallSize: 0.3, cornerSize: 0.008 },
  boundaries: { inlet: { type: "inflow", flowRate: 1 } },
  fluid: {
    model: "giesekus",
    density: 1,
    solventViscosity: 0.1,
    mobility: 0.2,
    modes: relaxationTimes.map((relaxationTime) => ({ polymerViscosity: 1, relaxationTime })),
  },
});

async function equationsOf(given, options) {
  const problem = flowProblem((await parseCase({ format: 1, study: "flow", ...given })).input);
  const model = new FlowModel(problem);
  return new FlowEquations(workspaceOf(meshOfProblem(problem), model, {}, options), model);
}

/** The equations of a case, and its solution. */
async function solved(given, options = { maySplit: true }) {
  const equations = await equationsOf(given, options);
  const state = stateFrom(warmStart(await run(given), equations.model, equations.space.mesh).snapshot, equations);
  equations.moveTo(equations.stage, state);
  return { equations, state };
}

const difference = (a, b) => a.map((value, k) => value - b[k]);

describe("a Jacobian that is split by modes", () => {
  test("leads to the solution of the whole one", async () => {
    const { equations, state } = await solved(contraction([0.5, 0.1, 0.02]), { maySplit: false });
    const correction = new Float64Array(state.length);
    expect(equations.space.split).toBeUndefined();
    expect(equations.newtonCorrection(state, correction)).toBe(true);
    expect(equations.norm(correction)).toBeLessThan(1e-6);
  });

  test("has factors that grow linearly with the number of modes", async () => {
    const entries = [];
    for (const count of [2, 4, 8]) {
      const { space } = await equationsOf(contraction(Array(count).fill(0.5)), { maySplit: true });
      entries.push(space.split.system.costs.entries);
    }
    expect(entries[2] - entries[1]).toBe(2 * (entries[1] - entries[0]));
  });
});

describe("the corners alone", () => {
  test.each([[[0.5]], [[0.5, 0.1]]])("undo a disturbance at the corner, for the modes %j", async (times) => {
    const { equations, state } = await solved(contraction(times));
    const { mesh, firstUnknown } = equations.space;
    const corner = firstUnknown.findIndex((_, n) => Math.hypot(mesh.points[2 * n], mesh.points[2 * n + 1] - 1) < 1e-9);
    const disturbed = state.slice();
    disturbed[firstUnknown[corner] + equations.space.offsetOf("sxx0")] += 0.5;
    Corners.of(equations).solve(disturbed);
    expect(equations.norm(difference(disturbed, state))).toBeLessThan(0.005);
    expect(solveNewton(equations, disturbed, { tolerance: 1e-6 }).factorisations).toBe(1);
  });

  test("are not looked for on an even mesh", async () => {
    const geometry = { template: "channel", length: 2, height: 1 };
    expect(Corners.of(await equationsOf({ ...contraction([1]), geometry, mesh: { cells: [8, 8] } }))).toBeUndefined();
  });
});
