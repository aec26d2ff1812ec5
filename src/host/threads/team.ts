import { availableParallelism } from "node:os";
import { MessageChannel, receiveMessageOnPort, Worker, type MessagePort } from "node:worker_threads";
import { SOLO, type Team, type Work } from "../../solver/linalg/team";
import { awaitChange, createBoard, Slot, takeItems, wakeWorkers, type Briefing, type WorkerData } from "./board";
import { TASKS } from "./tasks";
import workerSource from "./worker.ts?program";

/** More threads than this gain little on a plane mesh, and each takes memory. */
const MOST_DEFAULT_THREADS = 8;
/** Idle workers end after so many milliseconds, and with them their hold on shared memory. */
const IDLE_TIME = 2000;

/** A small heap makes a worker collect its garbage, and so let go of a dropped system, as soon as it gets the next. */
const WORKER_OPTIONS = { eval: true, execArgv: [], resourceLimits: { maxOldGenerationSizeMb: 256 } };

interface Crew {
  board: Int32Array;
  ports: MessagePort[];
  /** The serial of what the workers were last told of each task. To keep the briefing would keep its memory. */
  briefed: number[];
  idleTimer: NodeJS.Timeout;
}

/**
 * A team of `threads`, the caller's included. Workers start when there is first something to share, and join in when
 * they are ready; until then the caller does their share. They never keep the process alive.
 */
export function startTeam(threads = Math.min(availableParallelism(), MOST_DEFAULT_THREADS)): Team {
  if (threads <= 1) return SOLO;
  let crew: Crew | undefined;
  let engagements = 0;
  function hired(): Crew {
    crew ??= hire(threads - 1, () => (crew = undefined));
    crew.idleTimer.refresh();
    return crew;
  }
  return {
    size: threads,
    engage(task, data) {
      const briefing = { task: TASKS.findIndex(({ name }) => name === task.name), serial: ++engagements, data };
      if (briefing.task < 0) throw new Error(`The task "${task.name}" is not in the list of tasks.`);
      const work = task.open(data, 0);
      return (step, count) => {
        if (count === 1) work(step, 0);
        else if (count > 1) shareRound(hired(), briefing, work, step, count);
      };
    },
    touchAhead(pages) {
      const { board, ports } = hired();
      const share = Math.ceil(pages.length / ports.length);
      ports.forEach((port, k) => port.postMessage(pages.subarray(k * share, (k + 1) * share)));
      wakeWorkers(board);
    },
  };
}

function hire(count: number, dismissed: () => void): Crew {
  const board = createBoard();
  const channels = Array.from({ length: count }, () => new MessageChannel());
  const workers = channels.map(({ port2: port }, k) => {
    const workerData: WorkerData = { board, member: k + 1, port };
    const worker = new Worker(workerSource, { ...WORKER_OPTIONS, workerData, transferList: [port] });
    worker.on("error", (error) => process.emitWarning(`A worker thread stopped: ${error.message}`));
    worker.unref();
    return worker;
  });
  const idleTimer = setTimeout(() => {
    dismissed();
    for (const worker of workers) void worker.terminate();
  }, IDLE_TIME).unref();
  return { board, ports: channels.map(({ port1 }) => port1), briefed: [], idleTimer };
}

function shareRound(crew: Crew, briefing: Briefing, work: Work, step: number, count: number): void {
  const { board, ports, briefed } = crew;
  if (briefed[briefing.task] !== briefing.serial) for (const port of ports) port.postMessage(briefing);
  briefed[briefing.task] = briefing.serial;

  board[Slot.task] = briefing.task;
  board[Slot.step] = step;
  board[Slot.count] = board[Slot.unfinished] = count;
  board[Slot.failed] = 0;
  Atomics.store(board, Slot.unclaimed, count);
  wakeWorkers(board);

  const errors: unknown[] = [];
  takeItems(board, work, (error) => errors.push(error));
  for (let left; (left = Atomics.load(board, Slot.unfinished)) > 0;) awaitChange(board, Slot.unfinished, left);
  if (Atomics.load(board, Slot.failed))
    for (const port of ports) for (let letter; (letter = receiveMessageOnPort(port));) errors.push(letter.message);
  if (errors.length > 0) throw errors[0];
}
