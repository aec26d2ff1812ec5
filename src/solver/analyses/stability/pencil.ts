import type { FlowEquations } from "../../equations/equations";
import { cellLists } from "../../fem/discretisation";
import type { SparseMatrix } from "../../linalg/linear-system";
import { createLinearSystem, type SparseLu, type SparseLuOptions } from "../../linalg/sparse-lu";
import type { Complex } from "../../numerics/eigenvalues";
import type { Operator } from "./arnoldi";

/** M is a difference of two Jacobians. At this pace it stands clear of their rounding, even in all but creeping flow. */
const PROBING_PACE = 2 ** 20;
const ROUNDING = 1e-9;
/** Factors whose error is below this serve a survey as they are. */
const SURVEY_ERROR = 1e-3;
const POLISH_ERROR = 1e-7;

/** Systems with a real and an imaginary part for each unknown, which last as long as the real ones. */
const doubled = new WeakMap<SparseLu, SparseLu>();

/** The entries of the Jacobian's pattern that are not zero in M. */
interface Mass extends SparseMatrix {
  places: Int32Array;
}

function massBetween(paced: Float64Array, { size, rowStart, columns, values }: SparseMatrix): Mass {
  const starts = new Int32Array(size + 1);
  const places = new Int32Array(values.length);
  let count = 0;
  for (let row = 0; row < size; starts[++row] = count)
    for (let k = rowStart[row]; k < rowStart[row + 1]; k++)
      if (Math.abs(paced[k] - values[k]) > ROUNDING * Math.abs(values[k])) places[count++] = k;
  const mass = {
    size,
    rowStart: starts,
    places: places.slice(0, count),
    columns: new Int32Array(count),
    values: new Float64Array(count),
  };
  for (let k = 0; k < count; k++) {
    mass.columns[k] = columns[places[k]];
    mass.values[k] = (paced[places[k]] - values[places[k]]) / PROBING_PACE;
  }
  return mass;
}

function watchedUnknowns({ model, space: { firstUnknown } }: FlowEquations): Int32Array {
  const watched: number[] = [];
  for (let node = 0; node + 1 < firstUnknown.length; node++)
    for (let unknown = firstUnknown[node]; unknown < firstUnknown[node + 1]; unknown++)
      if (model.form.unknowns[unknown - firstUnknown[node]].isWatched) watched.push(unknown);
  return Int32Array.from(watched);
}

/** J and M at a steady state. A small disturbance x exp(z t) obeys (J + z M) x = 0, in the flow's own units. */
export class Pencil {
  private readonly jacobian: Float64Array;
  private readonly mass: Mass;
  private readonly counted: Int32Array;

  constructor(
    private readonly equations: FlowEquations,
    state: Float64Array,
    private readonly options: SparseLuOptions,
  ) {
    const { matrix } = equations.space.system;
    const assemble = (ownPace: number): Float64Array => {
      const pace = ownPace * equations.problem.units.rate;
      equations.setTimeDerivative(
        pace,
        state.map((value) => -pace * value),
      );
      equations.residual(state, true);
      return matrix.values.slice();
    };
    equations.moveTo(equations.stage, state);
    const paced = assemble(PROBING_PACE);
    this.jacobian = assemble(0);
    this.mass = massBetween(paced, matrix);
    this.counted = watchedUnknowns(equations);
  }

  /** With no mass at all, the flow follows its boundaries at once and has no modes. */
  get hasMass(): boolean {
    return this.mass.values.length > 0;
  }

  timesMass(x: Float64Array): Float64Array {
    const { size, rowStart, columns, values } = this.mass;
    const product = new Float64Array(size);
    for (let row = 0; row < size; row++) {
      let sum = 0;
      for (let k = rowStart[row], end = rowStart[row + 1]; k < end; k++) sum += values[k] * x[columns[k]];
      product[row] = sum;
    }
    return product;
  }

  /** T = (J + shift M)⁻¹ M, whose eigenvalues are 1 / (shift − z). It lasts until the next. None if that is singular. */
  inverse(shift: Complex, purpose: "survey" | "polish"): Operator | undefined {
    const { size } = this.mass;
    const isComplex = shift.im !== 0;
    const system = isComplex ? this.complexSystem(shift) : this.realSystem(shift.re);
    if (!system.factor()) return undefined;
    const tolerance = purpose === "survey" ? SURVEY_ERROR : POLISH_ERROR;
    function solved(right: Float64Array): Float64Array {
      const solution = new Float64Array(right.length);
      if (system.statistics.error < tolerance) system.substitute(right, solution);
      else system.solve(right, solution, { tolerance, maximumIterations: 20 });
      return solution;
    }
    const apply = (x: Float64Array): Float64Array => {
      if (!isComplex) return solved(this.timesMass(x));
      const parts = [this.timesMass(x), this.timesMass(x.subarray(size))];
      const paired = solved(x.map((_, k) => parts[k & 1][k >> 1]));
      return x.map((_, k) => paired[k < size ? 2 * k : 2 * (k - size) + 1]);
    };
    return { size, isComplex, counted: this.counted, apply };
  }

  private realSystem(shift: number): SparseLu {
    const { system } = this.equations.space;
    const { values } = system.matrix;
    const { places, values: masses } = this.mass;
    values.set(this.jacobian);
    for (let k = 0; k < places.length; k++) values[places[k]] += shift * masses[k];
    return system;
  }

  /** Each entry a + i b becomes the block [a, −b; b, a]. */
  private complexSystem({ re, im }: Complex): SparseLu {
    const { mesh, firstUnknown, system: real } = this.equations.space;
    const pairs = { points: mesh.points, firstUnknown: firstUnknown.map((first) => 2 * first), ...cellLists(mesh) };
    const system = doubled.get(real) ?? createLinearSystem(pairs, this.options);
    doubled.set(real, system);
    const { jacobian, mass } = this;
    const { rowStart } = real.matrix;
    const { values } = system.matrix;
    for (let row = 0, next = 0; row < mass.size; row++) {
      let [upper, lower] = [system.matrix.rowStart[2 * row], system.matrix.rowStart[2 * row + 1]];
      for (let k = rowStart[row]; k < rowStart[row + 1]; k++, upper += 2, lower += 2) {
        const m = mass.places[next] === k ? mass.values[next++] : 0;
        values[upper] = values[lower + 1] = jacobian[k] + re * m;
        values[upper + 1] = -(values[lower] = im * m);
      }
    }
    return system;
  }
}
