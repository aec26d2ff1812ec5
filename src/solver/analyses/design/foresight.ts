import { InputError } from "../../errors";
import type { Mesh } from "../../mesh/mesh";
import type { Vector } from "../../numerics/search/quadratic";
import type { FlowProblem } from "../../problem/problem";
import type { Result } from "../../result";
import type { CaseNumbers, Offer, Pool, Progress } from "../../study";
import type { Numbers } from "../neighbours";

/** All that decides the result of a trial. */
export interface Setup {
  numbers: Numbers;
  problem: FlowProblem;
  heldMesh?: Mesh;
  previous?: Result;
}

interface Begun {
  setup: Setup;
  offer: Offer;
  /** None if the case was refused. The trial's own solve then says why. */
  result(): Promise<Result | undefined>;
}

/** The fields of a case that its trials leave out. */
const LEFT_OUT = ["design", "estimateError", "accuracy", "sensitivities"];

const keyOf = (at: Vector): string => at.join();

/**
 * Has other threads solve the trials that a search is likely to ask for next. One counts only when it is asked for, so
 * the search takes the same way on any number of threads.
 */
export class Foresight {
  private readonly begun = new Map<string, Begun>();

  constructor(
    private readonly pool: Pool,
    private readonly numbers: CaseNumbers,
    private readonly setUp: (at: Vector) => Setup,
    private readonly report: (progress: Progress) => void,
  ) {}

  /** Offers a trial, unless it was foreseen, and enough of those ahead to keep the threads busy. */
  begin(at: Vector, ahead: readonly Vector[]): Begun {
    this.keepOnly([at, ...ahead]);
    const own = this.begun.get(keyOf(at)) ?? this.offer(at);
    this.begun.delete(keyOf(at));
    for (const next of ahead.slice(0, this.pool.size - 1)) {
      try {
        if (!this.begun.has(keyOf(next))) this.begun.set(keyOf(next), this.offer(next));
      } catch (error) {
        // An invalid case fails when its turn comes.
        if (!(error instanceof InputError)) throw error;
      }
    }
    return own;
  }

  keepOnly(points: readonly Vector[]): void {
    const kept = new Set(points.map(keyOf));
    for (const [key, { offer }] of this.begun) {
      if (kept.has(key)) continue;
      offer.withdraw();
      this.begun.delete(key);
    }
  }

  private offer(at: Vector): Begun {
    const setup = this.setUp(at);
    const { numbers, heldMesh, previous } = setup;
    const fields = Object.entries(this.numbers.after(numbers).written).filter(([name]) => !LEFT_OUT.includes(name));
    const errand = {
      case: Object.fromEntries(fields),
      points: [{ numbers: {}, stage: "" }],
      heldMesh,
      previous: previous && { ...previous, series: undefined },
    };
    let solved: Result | undefined;
    const offer = this.pool.offer(errand, { solved: (result) => (solved = result), report: this.report });
    async function result(): Promise<Result | undefined> {
      await offer.finish().catch((error: unknown) => {
        if (!(error instanceof InputError)) throw error;
      });
      if (!solved) return undefined;
      const { seconds: _seconds, ...quantities } = solved.quantities;
      return { ...solved, quantities };
    }
    return { setup, offer, result };
  }
}
