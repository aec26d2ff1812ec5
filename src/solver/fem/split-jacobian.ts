import type { Split, SplitSystem } from "../linalg/split/split-system";
import type { Constraints } from "./constraints";
import type { CellGroup } from "./cell-groups";
import type { FieldSpace, WeakForm } from "./forms/weak-form";

/** Of GMRES. Newton's method loses little by corrections that are a few per cent off. */
const TOLERANCE = 0.02;
/** An iteration, for each entry of the factors, takes as long as so many operations of a factorisation. */
const FLOPS_PER_ENTRY = 15;
const CORRECTIONS_PER_FACTORISATION = 3.5;
/** Splitting is given up when it has lost the time of so many whole factorisations. */
const MOST_LOST = 2;

/** The first, which has no name, is the main block. */
const blockNames = ({ unknowns }: WeakForm): (string | undefined)[] => [
  ...new Set([undefined, ...unknowns.map(({ satellite }) => satellite)]),
];

export const satelliteCount = (form: WeakForm): number => blockNames(form).length - 1;

export function splitOf(form: WeakForm, groups: readonly CellGroup[], vertices: number): Split {
  const [{ unknowns }, names] = [form, blockNames(form)];
  return {
    blockOfField: unknowns.map(({ satellite }) => names.indexOf(satellite)),
    nodes: vertices,
    pairs: groups.flatMap(({ programs }) =>
      programs[1].jacobian.map(({ equation, unknown }) => [equation, unknown] as const),
    ),
    isCounted: unknowns.map(({ isWatched = false }) => isWatched),
  };
}

/** The unknowns of a vertex and a middle node, to whose cube the cost of a factorisation is proportional. */
const widthOf = (fields: readonly FieldSpace[]): number =>
  fields.reduce((sum, { basis }) => sum + (basis === "linear" ? 1 : 2), 0);

/** The Jacobian of a form with satellites, for Newton's method. It keeps count of whether splitting pays. */
export class SplitJacobian {
  private readonly rowOf: Int32Array;
  /** The time of a whole factorisation, in iterations. */
  private readonly wholeCost: number;
  /** Iterations spent beyond what whole factors would have cost. */
  private loss = 0;

  constructor(
    readonly system: SplitSystem,
    { unknowns }: WeakForm,
  ) {
    const { mainFlops, entries } = system.costs;
    const widening = widthOf(unknowns) / widthOf(unknowns.filter(({ satellite }) => !satellite));
    this.wholeCost = (mainFlops * widening ** 3) / (FLOPS_PER_ENTRY * entries);
    this.rowOf = new Int32Array(system.size).fill(-1);
    system.mainUnknowns.forEach((unknown, row) => (this.rowOf[unknown] = row));
  }

  /** Asked once more, it says no until as much has been lost again. */
  hasProvedSlow(): boolean {
    const isSlow = this.loss > MOST_LOST * this.wholeCost;
    if (isSlow) this.loss = 0;
    return isSlow;
  }

  /** The unknowns of a satellite can only be fixed. */
  constrain(constraints: Constraints): void {
    const own = constraints.renumbered(this.rowOf);
    own.applyToMatrix(this.system.main);
    this.system.treatRows = (product) => own.applyToProduct(product);
    this.system.hold(constraints.fixedUnknowns.filter((unknown) => this.rowOf[unknown] < 0));
  }

  /** J x = b. If GMRES fails, x is not a number, so that no one takes a small x for a small error. */
  substitute(b: Float64Array, x: Float64Array): void {
    const { converged, iterations } = this.system.solve(b, x, TOLERANCE);
    this.loss = Math.max(0, this.loss + iterations - (converged ? this.wholeCost / CORRECTIONS_PER_FACTORISATION : 0));
    if (!converged) x.fill(NaN);
  }
}
