import { computed, onUnmounted, watch, type ComputedRef } from "vue";
import type { Run } from "../../files/project/project";
import { toastError } from "../controls/toasts";
import { useDocument } from "../state/document";
import { useProblems } from "../state/problems";
import { useRun } from "../state/run";
import { useDrawing } from "./store";

/** Asks for a preview after each edit, and gives the run whose streamlines belong on the drawing. */
export function useLiveFlow(): ComputedRef<Run | undefined> {
  const document = useDocument();
  const drawing = useDrawing();
  const problems = useProblems();
  const run = useRun();

  const isWanted = computed(() => drawing.showsFlow && problems.errors.length === 0);
  watch([() => document.case, isWanted, () => document.generation], ([, , generation], [, , before]) => {
    const isSolved = document.run && !document.stale;
    // An imported mesh cannot be coarsened, so its preview would be a whole run.
    if (isWanted.value && !isSolved && !drawing.isImported && generation === before) run.preview().catch(toastError);
    else run.endPreview();
  });
  onUnmounted(run.endPreview);

  return computed(() => (isWanted.value && (run.isPreview || !run.stale) ? run.shown : undefined));
}
