import { watch } from "vue";
import type { RawCase } from "../../files/project/project";
import { useDocument } from "../state/document";
import { useRun } from "../state/run";

/** A study that last took less than this many seconds follows each edit. */
const QUICK = 1;

/**
 * Solves a case that has no result yet, and solves a quick one again whenever it changes.
 * Changes made during a run wait for its end, so that a slider is followed as fast as the solver allows.
 */
export function useLiveRun(): void {
  const document = useDocument();
  const run = useRun();
  let tried: RawCase | undefined;

  function isDue(): boolean {
    if (run.running || document.faults.length > 0 || document.case === tried) return false;
    if (run.interruption && run.interruption.is !== "refused") return false;
    return !document.run || (document.stale && (document.run.result.quantities.seconds?.value ?? 0) < QUICK);
  }

  watch(
    () => [document.case, run.running],
    () => {
      if (!isDue()) return;
      tried = document.case;
      void run.start();
    },
    { immediate: true },
  );
}
