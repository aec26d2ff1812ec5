// Whole solves side by side. The caller's thread works too, and reads its letters whenever its own solve reports.
import { availableParallelism } from "node:os";
import { setImmediate } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { decode, encode } from "../../files/packing";
import { runErrand } from "../../solver/case/solve";
import { watchMemory } from "../../solver/linalg/memory";
import { SOLO, type Team } from "../../solver/linalg/team";
import type { Result } from "../../solver/result";
import type { Errand, ErrandListener, Offer, Pool, Progress, RunContext } from "../../solver/study";
import { fromFault } from "../protocol";
import { builtPath } from "../solver/launch";
import { busyThreads, Claim, lanesThatFit, noteMemory, sharedIntegers, Slot, take } from "./board";
import type { Letter, Notice } from "./board";
import { Crew, type HandLauncher } from "./crew";
import { elasticTeam } from "./elastic-team";
import { Patience } from "./patience";

export interface PoolOptions {
  /** One for each core, unless given. */
  threads?: number;
  launch?: HandLauncher;
  patience?: Pick<Patience, "began" | "solved" | "isSpent">;
}

/** An errand that has been offered. */
interface Order {
  id: number;
  /** Let go when it has ended, with the result that it starts from. */
  errand?: Errand;
  packed?: Uint8Array;
  listener: ErrandListener;
  claim: Int32Array;
  /** An errand that is begun again repeats these results. */
  delivered: number;
  stage?: Progress;
  error?: unknown;
}

const launchHand: HandLauncher = (options) => new Worker(builtPath("solver/hand.js"), options);

const isOpen = ({ claim }: Order): boolean => Atomics.load(claim, 0) === Claim.open;

function noticeOf(order: Order): Notice {
  if (!order.packed) {
    const bytes = encode(order.errand);
    (order.packed = new Uint8Array(new SharedArrayBuffer(bytes.length))).set(bytes);
  }
  return { id: order.id, claim: order.claim, errand: order.packed };
}

class ThreadPool implements Pool {
  /** Those that have not ended, in the order of offering. */
  private readonly orders = new Map<number, Order>();
  private readonly team: Team;
  private readonly newCrew: (earlier?: Crew) => Crew;
  private readonly patience: NonNullable<PoolOptions["patience"]>;
  private crew: Crew;
  private mostLanes: number;
  private lastId = 0;
  /** The order that the caller is doing, and the one whose progress is passed on. */
  private own?: Order;
  private heard?: Order;

  constructor(
    readonly size: number,
    private readonly context: RunContext,
    { launch = launchHand, patience = new Patience() }: PoolOptions,
  ) {
    const { team = SOLO, memoryLimit, importedMesh } = context;
    const data = { threads: size, teamSize: team.size, memoryLimit, importedMesh };
    this.newCrew = (earlier) => new Crew(launch, data, earlier);
    this.crew = this.newCrew();
    this.team = elasticTeam(team, () => size / busyThreads(this.crew.board));
    this.mostLanes = size;
    this.patience = patience;
    watchMemory((bytes) => {
      noteMemory(this.crew.board, bytes);
      this.regroupIfNeeded();
    });
  }

  offer(errand: Errand, listener: ErrandListener): Offer {
    const order: Order = { id: ++this.lastId, errand, listener, claim: sharedIntegers(1), delivered: 0 };
    this.orders.set(order.id, order);
    return {
      finish: () => this.finish(order),
      withdraw: () => {
        Atomics.store(order.claim, 0, Claim.withdrawn);
        this.end(order);
      },
    };
  }

  close(): void {
    watchMemory();
    this.crew.dismiss();
  }

  private async finish(order: Order): Promise<void> {
    for (this.readLetters(); order.errand; this.readLetters()) {
      this.regroupIfNeeded();
      const own = [order, ...this.orders.values()].find(({ claim }) => take(claim));
      if (own) {
        await this.attend(own);
        // The loss of a hand is an event, and so is the end of a team's idle workers.
        await setImmediate();
      } else {
        if (this.heard !== order && order.stage) order.listener.report(order.stage);
        this.heard = order;
        await this.crew.news();
      }
    }
    if (order.error) throw order.error;
  }

  private async attend(order: Order): Promise<void> {
    const { memoryLimit, importedMesh } = this.context;
    const { listener } = order;
    const report = (progress: Progress): void => {
      listener.report(progress);
      this.lookUp();
    };
    const context = { report, team: this.team, memoryLimit, importedMesh, watched: listener.watched };
    let index = 0;
    this.own = this.heard = order;
    Atomics.store(this.crew.board, Slot.callerIsBusy, 1);
    this.patience.began();
    try {
      await runErrand(order.errand!, context, (result) => {
        this.patience.solved();
        this.deliver(order, result, index++);
        this.lookUp();
      });
    } catch (error) {
      order.error = error;
    }
    Atomics.store(this.crew.board, Slot.callerIsBusy, 0);
    this.own = undefined;
    this.end(order);
  }

  /** What the caller does for the others, between the steps of its own solve. */
  private lookUp(): void {
    this.readLetters();
    this.regroupIfNeeded();
    const open = [...this.orders.values()].filter(isOpen);
    const waitingSolves = open.reduce((sum, { errand }) => sum + errand!.points.length, 0);
    if (open.length > 0 && this.patience.isSpent(waitingSolves))
      this.crew.growTo(Math.min(this.orders.size, this.mostLanes, this.lanesThatFit));
    this.crew.tell(open, noticeOf);
  }

  private readLetters(): void {
    for (const letter of this.crew.takeLetters()) {
      const order = this.orders.get(letter.id);
      if (order) this.read(letter, order);
    }
  }

  private read(letter: Letter, order: Order): void {
    if (letter.is === "solved") this.deliver(order, decode(letter.result) as Result, letter.index);
    else if (letter.is === "ended") {
      order.error = letter.refusal && fromFault(letter.refusal);
      this.end(order);
    } else {
      if (letter.progress.kind === "stage") order.stage = letter.progress;
      if (this.heard === order) order.listener.report(letter.progress);
    }
  }

  private deliver(order: Order, result: Result, index: number): void {
    if (index === order.delivered) order.listener.solved(result, order.delivered++);
  }

  private end(order: Order): void {
    order.errand = order.packed = undefined;
    this.orders.delete(order.id);
  }

  private get lanesThatFit(): number {
    return lanesThatFit(this.crew.board, this.context.memoryLimit);
  }

  /** Once solves prove too large to go side by side, or a hand is lost, fewer hands begin the others' errands again. */
  private regroupIfNeeded(): void {
    const { crew } = this;
    const isCrowded = crew.lanes > this.lanesThatFit;
    if (!isCrowded && !crew.loss) return;
    if (!isCrowded) {
      this.mostLanes = Math.max(1, Math.floor(crew.lanes / 2));
      process.emitWarning(`A worker thread stopped, so fewer solves go side by side. ${crew.loss?.message}`);
    }
    this.readLetters();
    crew.dismiss();
    this.crew = this.newCrew(crew);
    for (const order of this.orders.values()) if (order !== this.own) order.claim = sharedIntegers(1);
  }
}

/** Does a run with a pool in its context, unless it is to have one thread. The pool's workers end with the run. */
export async function withPool(
  context: RunContext,
  run: (context: RunContext) => Promise<Result>,
  options: PoolOptions = {},
): Promise<Result> {
  const { threads = availableParallelism() } = options;
  if (threads <= 1) return run(context);
  const pool = new ThreadPool(threads, context, options);
  return run({ ...context, pool }).finally(() => pool.close());
}
