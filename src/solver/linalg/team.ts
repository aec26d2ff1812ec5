/** Does one item of a round of work. `step` tells the rounds of a task apart. */
export type Work = (step: number, item: number) => void;

/** Work that can be spread over threads. Each thread finds the task by its name, in host/threads/tasks.ts. */
export interface Task<Data> {
  name: string;
  /**
   * Prepares one thread, numbered from 0 for the caller. Other threads get a structured clone of `data`, so whatever
   * changes from round to round must lie in shared memory.
   */
  open(data: Data, member: number): Work;
}

/** Does the items from 0 up to `count`, in any order and on any thread, and returns when all are done. */
export type Round = (step: number, count: number) => void;

/** Threads for synchronous fork and join. */
export interface Team {
  /** The number of threads, the caller's included. */
  readonly size: number;
  engage<Data>(task: Task<Data>, data: Data): Round;
  /** Has threads with nothing else to do map these pages of shared memory, since the first touch of each is slow. */
  touchAhead(pages: Int32Array): void;
}

/** The calling thread by itself. */
export const SOLO: Team = {
  size: 1,
  engage(task, data) {
    const work = task.open(data, 0);
    return (step, count) => {
      for (let item = 0; item < count; item++) work(step, item);
    };
  },
  touchAhead() {},
};
