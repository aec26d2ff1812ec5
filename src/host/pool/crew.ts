import { MessageChannel, receiveMessageOnPort, type MessagePort, type Worker } from "node:worker_threads";
import type { WorkerOptions } from "node:worker_threads";
import { noteMemory, sharedIntegers, Slot, type HandData, type Letter, type Notice } from "./board";

export type HandLauncher = (options: WorkerOptions) => Worker;

interface Hand {
  worker: Worker;
  port: MessagePort;
  /** The id of the last errand that it was told of. */
  told: number;
}

/** The worker threads of a pool. They are hired one by one, and dismissed together. */
export class Crew {
  readonly board = sharedIntegers(Object.keys(Slot).length);
  /** Set when a hand has ended by itself. */
  loss?: Error;
  private readonly hands: Hand[] = [];
  private readonly letters: Letter[] = [];
  private wake?: () => void;

  constructor(
    private readonly launch: HandLauncher,
    private readonly data: Omit<HandData, "board" | "port">,
    earlier?: Crew,
  ) {
    this.board[Slot.lanes] = 1;
    if (!earlier) return;
    this.board[Slot.callerIsBusy] = earlier.board[Slot.callerIsBusy];
    noteMemory(this.board, 1e6 * Atomics.load(earlier.board, Slot.largest));
  }

  /** The hands and the caller. */
  get lanes(): number {
    return this.hands.length + 1;
  }

  growTo(lanes: number): void {
    while (this.lanes < lanes && !this.loss) {
      Atomics.store(this.board, Slot.lanes, this.lanes + 1);
      try {
        this.hands.push(this.hired());
      } catch (error) {
        this.loss = error as Error;
      }
    }
  }

  /** Tells each hand of those errands that are new to it. Ids rise. */
  tell<Entry extends { id: number }>(entries: readonly Entry[], noticeOf: (entry: Entry) => Notice): void {
    for (const hand of this.hands)
      for (const entry of entries) {
        if (entry.id <= hand.told) continue;
        hand.port.postMessage(noticeOf(entry));
        hand.told = entry.id;
      }
  }

  /** It needs no turn of the event loop, so the caller can read them in the middle of a solve of its own. */
  takeLetters(): Letter[] {
    for (const { port } of this.hands)
      for (let sent; (sent = receiveMessageOnPort(port));) this.letters.push(sent.message as Letter);
    return this.letters.splice(0);
  }

  /** Until there is a letter, or a hand is lost. */
  async news(): Promise<void> {
    if (this.letters.length === 0 && !this.loss) await new Promise<void>((resolve) => (this.wake = resolve));
  }

  dismiss(): void {
    for (const { worker, port } of this.hands) {
      port.close();
      void worker.terminate();
    }
  }

  private hired(): Hand {
    const { port1: port, port2 } = new MessageChannel();
    const workerData: HandData = { ...this.data, board: this.board, port: port2 };
    // A script's own flags, such as --input-type, may not suit a thread.
    const worker = this.launch({ workerData, transferList: [port2], execArgv: [] });
    const lose = (error: Error): void => {
      this.loss ??= error;
      this.wake?.();
    };
    worker.on("error", lose).on("exit", (status) => lose(new Error(`It left with status ${status}.`)));
    port.on("message", (letter: Letter) => {
      this.letters.push(letter);
      this.wake?.();
    });
    return { worker, port, told: 0 };
  }
}
