import { largestMagnitude } from "../../numerics/sequences";
import { CentredStep, type Ring } from "./hall-cycle";
import { stateOf, totalHead, type Problem } from "./problem";
import { K, P, R, U, UNKNOWNS, type Section, type Stepper } from "./section";

/** Relative changes: of u and k in a cycle, and of the radius in the outer iteration. */
const TOLERANCE = { cycle: 1e-11, radius: 1e-9 };
const LIMIT = { cycles: 300, radii: 20 };
/** The second estimate of the radius lies this share beyond the first. */
const NUDGE = 1e-5;

function ringOf({ state }: Section): Ring {
  const pick = (unknown: number): Float64Array => state.filter((_, index) => index % UNKNOWNS === unknown);
  return { u: pick(U), k: pick(K), radius: state[R], pressure: state[state.length - UNKNOWNS + P] };
}

const differenceOf = (a: Float64Array, b: Float64Array): number => largestMagnitude(a.map((value, j) => value - b[j]));

/** Hall's own scheme: centred steps, k and u solved in turn, and an outer iteration for a radius that is not given. */
export class HallSolver implements Stepper {
  iterations = 0;
  private readonly first: Float64Array;

  constructor(private readonly problem: Problem) {
    this.first = problem.start.state.slice(-UNKNOWNS);
  }

  advance(x: number, last: Section, older?: Section): Section | undefined {
    const { kind, given, viscosity } = this.problem;
    const step = new CentredStep(viscosity, ringOf(last), x - last.x);
    const reach = older ? (x - last.x) / (last.x - older.x) : 0;
    const next = ringOf({ x, state: last.state.map((y, i) => y + reach * (y - (older ?? last).state[i])) });
    const isRadiusFree = kind !== "open" && given.some(({ unknown }) => unknown !== R);
    if (!isRadiusFree) next.radius = this.givenAt(R, x) ?? this.first[R];
    this.setBoundary(next, x);
    const isFound = isRadiusFree ? this.findRadius(step, next, x) : this.cycle(step, next, kind !== "open");
    return isFound ? { x, state: stateOf(next.radius, next.u, next.k, next.pressure) } : undefined;
  }

  private givenAt(unknown: number, x: number): number | undefined {
    return this.problem.given.find((one) => one.unknown === unknown)?.at(x);
  }

  /** p + u²/2 on a boundary of constant total head. */
  private axialHead({ k, radius }: Ring): number {
    return totalHead(this.first) - (k[k.length - 1] / radius) ** 2 / 2;
  }

  /** Puts k, u and p on the boundary, for the radius that `next` has. */
  private setBoundary(next: Ring, x: number): void {
    const { kind } = this.problem;
    const n = next.u.length - 1;
    const [velocity, pressure] = [this.givenAt(U, x), this.givenAt(P, x)];
    next.k[n] = this.givenAt(K, x) ?? this.first[K];
    if (kind !== "stream") next.u[n] = velocity ?? this.first[U];
    else if (pressure === undefined) next.u[n] = velocity ?? next.u[n];
    else next.u[n] = Math.sqrt(2 * (this.axialHead(next) - pressure));
    next.pressure = pressure ?? (kind === "wall" ? next.pressure : this.axialHead(next) - next.u[n] ** 2 / 2);
  }

  /** Section 4.3: k, then p and u, then w, until they settle. */
  private cycle(step: CentredStep, next: Ring, isSealed: boolean): boolean {
    const { scales } = this.problem;
    for (let cycle = 0; cycle < LIMIT.cycles; cycle++) {
      this.iterations++;
      const { u, k } = next;
      const c = step.crossFlow(next);
      next.k = step.circulation(next, c);
      next.u = isSealed ? this.sealedVelocity(step, next, c) : step.axialVelocity(next, c);
      const change = Math.max(differenceOf(next.u, u) / scales[U], differenceOf(next.k, k) / scales[K]);
      if (change < TOLERANCE.cycle) return true;
      if (!(change < 1e3)) break;
    }
    return false;
  }

  /**
   * Section 4.5: on a wall of given shape p is one more unknown, and on a stream surface u is, with dp = −u du. The
   * flow across the boundary is linear in that unknown, so two solutions give the value that stops it.
   */
  private sealedVelocity(step: CentredStep, next: Ring, c: Float64Array): Float64Array {
    const { hasWall, scales } = this.problem;
    const n = next.u.length - 1;
    const [du, dp] = hasWall ? [0, scales[P]] : [scales[U], -next.u[n] * scales[U]];
    const plain = step.axialVelocity(next, c);
    const shifted = step.axialVelocity({ ...next, u: next.u.with(n, next.u[n] + du), pressure: next.pressure + dp }, c);
    const [leak, shiftedLeak] = [plain, shifted].map((u) => step.crossFlow({ ...next, u })[n]);
    const share = leak / (leak - shiftedLeak);
    const u = plain.map((value, j) => value + share * (shifted[j] - value));
    next.pressure = hasWall ? next.pressure + share * dp : this.axialHead(next) - u[n] ** 2 / 2;
    return u;
  }

  /** Section 4.4: estimates of the radius are interpolated linearly until nothing flows across the boundary. */
  private findRadius(step: CentredStep, next: Ring, x: number): boolean {
    let before: { radius: number; leak: number } | undefined;
    for (let estimate = 0; estimate < LIMIT.radii && this.cycle(step, next, false); estimate++) {
      const [{ radius }, leak] = [next, step.crossFlow(next)[next.u.length - 1]];
      const move = before ? (leak * (radius - before.radius)) / (before.leak - leak) : NUDGE * radius;
      if (Math.abs(move) < TOLERANCE.radius * radius) return true;
      before = { radius, leak };
      next.radius += move;
      this.setBoundary(next, x);
    }
    return false;
  }
}
