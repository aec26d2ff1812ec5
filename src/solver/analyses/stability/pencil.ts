import type { FlowEquations } from "../../equations/equations";
import type { Constraints } from "../../fem/constraints";
import { cellLists } from "../../fem/discretisation";
import { addScaled } from "../../fem/newton";
import type { Connectivity, SparseMatrix } from "../../linalg/linear-system";
import { createLinearSystem, type SparseLu, type SparseLuOptions } from "../../linalg/sparse-lu";
import type { Complex } from "../../numerics/eigenvalues";
import { ROUGH, type Operator } from "./arnoldi";
import { Mass } from "./mass";
import { noise } from "./noise";
import { SketchedBasis } from "./sketched-basis";

/** M is a difference of two Jacobians. At this pace it stands clear of their rounding, even in all but creeping flow. */
const PROBING_PACE = 2 ** 20;

/** Systems with a real and an imaginary part for each unknown, which last as long as the real ones. */
const doubled = new WeakMap<SparseLu, SparseLu>();

/** Copies the entries of one vector to every second place of another. */
function spread(values: Float64Array, pairs: Float64Array, part: number): void {
  for (let k = 0; k < values.length; k++) pairs[2 * k + part] = values[k];
}

function separate(pairs: Float64Array, parts: Float64Array): void {
  for (let k = 0, size = pairs.length / 2; k < size; k++) {
    parts[k] = pairs[2 * k];
    parts[size + k] = pairs[2 * k + 1];
  }
}

/** Each entry a + i b of a row, of which a and a + b are given, becomes the block [a, −b; b, a]. */
function doubleRow(row: number, { rowStart, values: re }: SparseMatrix, sum: Float64Array, whole: SparseMatrix): void {
  const { values } = whole;
  let upper = whole.rowStart[2 * row];
  let lower = whole.rowStart[2 * row + 1];
  for (let k = rowStart[row], end = rowStart[row + 1]; k < end; k++, upper += 2, lower += 2) {
    values[upper] = values[lower + 1] = re[k];
    values[upper + 1] = -(values[lower] = sum[k] - re[k]);
  }
}

function watchedUnknowns({ model, space: { firstUnknown, size } }: FlowEquations): Int32Array {
  const isWatched = model.form.unknowns.map((unknown) => Boolean(unknown.isWatched));
  const watched = new Int32Array(size);
  let count = 0;
  for (let node = 0; node + 1 < firstUnknown.length; node++)
    for (let unknown = firstUnknown[node]; unknown < firstUnknown[node + 1]; unknown++)
      if (isWatched[unknown - firstUnknown[node]]) watched[count++] = unknown;
  return watched.subarray(0, count);
}

/**
 * J and M at a steady state. A small disturbance x exp(z t) obeys (J + z M) x = 0, in the flow's own units. They are kept
 * without their constraints, which are all that one parity has of its own.
 */
export class Pencil {
  private readonly jacobian: Float64Array;
  private readonly mass: Mass;
  private readonly basis: SketchedBasis;

  constructor(
    private readonly equations: FlowEquations,
    state: Float64Array,
    private readonly options: SparseLuOptions,
  ) {
    const { space, problem } = equations;
    const { matrix } = space.system;
    const past = new Float64Array(state.length);
    const setPace = (pace: number): void =>
      equations.setTimeDerivative(pace, addScaled(past, past.fill(0), -pace, state));
    equations.moveTo(equations.stage, state);
    setPace(0);
    space.assemble(state, equations.parameters, true);
    this.jacobian = matrix.values.slice();
    setPace(PROBING_PACE * problem.units.rate);
    space.assemble(state, equations.parameters, true);
    this.mass = new Mass(matrix, this.jacobian, PROBING_PACE);
    setPace(0);
    this.basis = new SketchedBasis(space.size, watchedUnknowns(equations));
  }

  /** With no mass at all, the flow follows its boundaries at once and has no modes. */
  hasMass(constraints: Constraints): boolean {
    return !this.mass.isZero && this.timesMass(noise(this.equations.space.size), constraints).some(Boolean);
  }

  /** The array is overwritten by the next call. */
  timesMass(x: Float64Array, constraints: Constraints): Float64Array {
    const product = this.mass.times(x);
    constraints.applyToProduct(product);
    return product;
  }

  /** T = (J + shift M)⁻¹ M, whose eigenvalues are 1 / (shift − z). It lasts until the next. None if that is singular. */
  inverse(shift: Complex, constraints: Constraints): Operator | undefined {
    const { size } = this.equations.space;
    const isComplex = shift.im !== 0;
    const system = isComplex ? this.complexSystem(shift, constraints) : this.realSystem(shift.re, constraints);
    if (!system.factor()) return undefined;
    function solve(right: Float64Array, solution: Float64Array, tolerance: number): void {
      if (system.statistics.error < tolerance) system.substitute(right, solution);
      else system.solve(right, solution, { tolerance, maximumIterations: 20 });
    }
    const pairs = new Float64Array(isComplex ? 2 * size : 0);
    const apply = (x: Float64Array, error = ROUGH): void => {
      if (!isComplex) return solve(this.timesMass(x, constraints), x, error);
      for (const part of [0, 1])
        spread(this.timesMass(x.subarray(part * size, (part + 1) * size), constraints), pairs, part);
      solve(pairs, pairs, error);
      separate(pairs, x);
    };
    return { size, isComplex, basis: this.basis, apply };
  }

  private realSystem(shift: number, constraints: Constraints): SparseLu {
    const { system } = this.equations.space;
    system.matrix.values.set(this.jacobian);
    this.mass.addTo(system.matrix.values, shift);
    constraints.applyToMatrix(system.matrix);
    return system;
  }

  private complexSystem({ re, im }: Complex, constraints: Constraints): SparseLu {
    const { mesh, firstUnknown, system: real, size } = this.equations.space;
    const pairs = (): Connectivity => ({
      points: mesh.points,
      firstUnknown: firstUnknown.map((first) => 2 * first),
      ...cellLists(mesh),
    });
    const system = doubled.get(real) ?? createLinearSystem(pairs(), this.options);
    doubled.set(real, system);
    // Constraints are affine, so the imaginary part is a difference of two constrained matrices.
    const sum = this.realSystem(re + im, constraints).matrix.values.slice();
    const { matrix } = this.realSystem(re, constraints);
    for (let row = 0; row < size; row++) doubleRow(row, matrix, sum, system.matrix);
    return system;
  }
}
