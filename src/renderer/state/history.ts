import { computed, shallowRef, watch, type ComputedRef } from "vue";

/** Everything between its beginning and its end is one undo step. Ending it twice does no harm. */
export interface Gesture {
  commit(): void;
  /** Returns to how things were when it began, and leaves no step behind. */
  abandon(): void;
}

export interface History {
  canUndo: ComputedRef<boolean>;
  canRedo: ComputedRef<boolean>;
  undo(): void;
  redo(): void;
  beginGesture(): Gesture;
  clear(): void;
}

const MOST_STEPS = 500;

/**
 * Watches an immutable state, so that no editor writes undo code.
 * Changes made in one go, as by one event handler, are one step.
 */
export function watchHistory<State>(
  read: () => State,
  write: (state: State) => void,
  same: (a: State, b: State) => boolean = Object.is,
): History {
  const past = shallowRef<State[]>([]);
  const future = shallowRef<State[]>([]);
  /** The state after the last whole step. */
  const mark = shallowRef(read());
  let gesture: Gesture | undefined;

  function closeStep(): void {
    if (gesture || same(read(), mark.value)) return;
    past.value = [...past.value, mark.value].slice(-MOST_STEPS);
    future.value = [];
    mark.value = read();
  }
  watch(read, () => queueMicrotask(closeStep), { flush: "sync" });

  function travel(from: typeof past, to: typeof past): void {
    if (gesture) return gesture.abandon();
    closeStep();
    if (from.value.length === 0) return;
    to.value = [...to.value, mark.value];
    mark.value = from.value[from.value.length - 1];
    from.value = from.value.slice(0, -1);
    write(mark.value);
  }

  function beginGesture(): Gesture {
    gesture?.commit();
    closeStep();
    const end = (action: () => void) => () => {
      if (gesture !== own) return;
      gesture = undefined;
      action();
    };
    const own: Gesture = { commit: end(closeStep), abandon: end(() => write(mark.value)) };
    return (gesture = own);
  }

  return {
    canUndo: computed(() => past.value.length > 0),
    canRedo: computed(() => future.value.length > 0),
    undo: () => travel(past, future),
    redo: () => travel(future, past),
    beginGesture,
    clear() {
      gesture = undefined;
      past.value = [];
      future.value = [];
      mark.value = read();
    },
  };
}
