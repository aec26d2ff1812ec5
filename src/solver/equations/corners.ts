import { solveNewton } from "../fem/newton";
import { cellDiameters, partOf, type MeshPart } from "../mesh/part";
import type { Piece } from "../physics/piece";
import { ConstrainedSystem } from "./constrained-system";
import { profiler } from "./profiler";

/** At most this part of the cells is solved apart. */
const SHARE = 0.15;
/** A mesh is graded towards corners if its smallest cell is so much smaller than all outside that part. */
const LEAST_GRADING = 5;
const TOLERANCE = 0.02;
/** After so many, the trouble is taken to reach beyond the corners. */
const MOST_FAILURES = 2;

/**
 * The equations of the smallest cells, with all other unknowns held. A polymer's stress at a sharp corner takes more of
 * Newton's steps than the rest of the flow, and here they are cheap (nonlinear elimination).
 */
export class Corners {
  private readonly own: ConstrainedSystem;
  /** The place in the whole state of each of its unknowns; and the reverse, or −1. */
  private readonly places: Int32Array;
  private readonly numbers: Int32Array;
  private failures = 0;

  private constructor(
    private readonly whole: ConstrainedSystem,
    private readonly part: MeshPart,
  ) {
    const space = whole.space.restrictedTo(part);
    this.own = new ConstrainedSystem({ space, factored: false });
    this.places = new Int32Array(space.size);
    part.nodes.forEach((node, k) => {
      const shift = whole.space.firstUnknown[node] - space.firstUnknown[k];
      for (let own = space.firstUnknown[k]; own < space.firstUnknown[k + 1]; own++) this.places[own] = own + shift;
    });
    this.numbers = new Int32Array(whole.space.size).fill(-1);
    this.places.forEach((place, own) => (this.numbers[place] = own));
  }

  /** None where the mesh is not graded. */
  static of(whole: ConstrainedSystem): Corners | undefined {
    const { mesh } = whole.space;
    const diameters = cellDiameters(mesh);
    const sorted = diameters.toSorted();
    const limit = sorted[Math.floor(SHARE * sorted.length)];
    if (limit < LEAST_GRADING * sorted[0]) return undefined;
    const part = partOf(mesh, (cell) => diameters[cell] < limit);
    return profiler.time("analysis", () => new Corners(whole, part));
  }

  /** Improves a state in place, or leaves it as it is. */
  solve(state: Float64Array, rescue?: Piece["rescue"]): void {
    if (this.failures >= MOST_FAILURES) return;
    const { own, places } = this;
    const start = (): Float64Array => new Float64Array(places.length).map((_, k) => state[places[k]]);
    const converges = (local: Float64Array): boolean => solveNewton(own, local, { tolerance: TOLERANCE }).converged;
    profiler.time("corners", () => {
      let local = start();
      this.follow(local);
      const isSolved = converges(local) || (rescue?.(own, (local = start()), () => {}) && converges(local));
      if (isSolved) local.forEach((value, k) => (state[places[k]] = value));
      else this.failures++;
    });
  }

  /** Takes over the whole system's known fields, parameters and constraints, and holds the rim as it is. */
  private follow(local: Float64Array): void {
    const { whole, own, part } = this;
    for (const name of ["x", "y", ...whole.space.form.known.map((field) => field.name)]) {
      const [from, to] = [whole, own].map(({ space }) => space.nodal(name));
      part.nodes.forEach((node, k) => (to[k] = from[node]));
    }
    own.parameters = { ...whole.parameters };
    own.constraints = whole.constraints.renumbered(this.numbers);
    const { firstUnknown } = own.space;
    for (const node of part.rim)
      for (let k = firstUnknown[node]; k < firstUnknown[node + 1]; k++) own.constraints.fix(k, local[k]);
  }
}
