import { Matrix, solve } from "ml-matrix";
import { describe, expect, it } from "vitest";
import { solveNewton } from "./newton";

/** A small system with a Jacobian by differences, which notes the distance given at each factorisation. */
function systemOf(residual) {
  let jacobian;
  const distances = [];
  return {
    distances,
    get factored() {
      return Boolean(jacobian);
    },
    newtonCorrection(state, correction, distance) {
      const shifted = (j, step) => residual([...state].map((x, i) => x + (i === j ? step : 0)));
      const column = (j) => shifted(j, 1e-6).map((value, i) => (value - shifted(j, -1e-6)[i]) / 2e-6);
      jacobian = new Matrix([...state.keys()].map(column)).transpose();
      distances.push(distance);
      this.chordCorrection(state, correction);
      return true;
    },
    chordCorrection: (state, correction) =>
      correction.set(solve(jacobian, Matrix.columnVector(residual([...state]))).to1DArray()),
    norm: (a) => Math.max(...a.map(Math.abs)),
    dot: (a, b) => a.reduce((sum, value, i) => sum + value * b[i], 0),
  };
}

/** Bratu's problem, u″ + λ exp u = 0, on nine inner points. */
const bratu = (λ) => (u) => u.map((x, i) => 100 * ((u[i - 1] ?? 0) - 2 * x + (u[i + 1] ?? 0)) + λ * Math.exp(x));

describe("Newton's method", () => {
  it("converges faster than linearly with one factorisation", () => {
    const [state, sizes] = [new Float64Array(9), []];
    const outcome = solveNewton(systemOf(bratu(3)), state, { tolerance: 1e-9, onCorrection: (s) => sizes.push(s) });
    expect(outcome).toEqual({ converged: true, factorisations: 1 });
    expect(Math.max(...bratu(3)([...state]).map(Math.abs))).toBeLessThan(1e-8);
    expect(sizes.length).toBeLessThan(10);
  });

  it("damps a step that would overshoot", () => {
    const state = Float64Array.of(3);
    const system = systemOf((x) => x.map(Math.atan));
    expect(solveNewton(system, state, { tolerance: 1e-10, distance: 3 }).converged).toBe(true);
    expect(state[0]).toBeCloseTo(0, 10);
    expect(system.distances[0]).toBe(3);
  });

  it("gives up where there is no solution", () => {
    expect(solveNewton(systemOf(bratu(4)), new Float64Array(9), { tolerance: 1e-9 }).converged).toBe(false);
  });

  it("takes over the factors of a nearby problem", () => {
    let λ = 2;
    const [state, system] = [new Float64Array(9), systemOf((u) => bratu(λ)(u))];
    solveNewton(system, state, { tolerance: 1e-9 });
    λ = 2.2;
    expect(solveNewton(system, state, { tolerance: 1e-9, reuse: true })).toEqual({
      converged: true,
      factorisations: 0,
    });
  });
});
