import { useTimeoutFn } from "@vueuse/core";
import { defineStore } from "pinia";
import { computed, ref, shallowRef, triggerRef, watch } from "vue";
import { sameProblem, type RawCase, type Run } from "../../files/project/project";
import type { Problem, RunOutcome } from "../../host/api";
import type { Case, Progress } from "../../solver/study";
import { messageOf } from "../controls/toasts";
import { useDocument } from "./document";
import { edited } from "./edit";
import { host } from "./host";

export type Iteration = Extract<Progress, { kind: "iteration" }>;

/** Why the last attempt left no whole result. */
export type Interruption = Exclude<RunOutcome, { is: "finished" }>;

/** A shorter run ends without the window showing that it began, in milliseconds. */
const NOTICEABLE = 150;

/** The solver's work on the open case. */
export const useRun = defineStore("run", () => {
  const document = useDocument();
  /** The case that the solver is working on. */
  const solving = shallowRef<RawCase>();
  const running = computed(() => solving.value !== undefined);
  const { isPending: isFresh, start: beginWait } = useTimeoutFn(() => undefined, NOTICEABLE, { immediate: false });
  const startedAt = ref(0);
  const stage = ref("");
  const iterations = shallowRef<Iteration[]>([]);
  const interruption = shallowRef<Interruption>();
  /** A run under way, or a coarse preview. Neither is saved. */
  const passing = shallowRef<{ run: Run; is: "partial" | "preview" }>();
  let attempt = 0;

  const problem = (): Problem => ({ case: document.case, importedMesh: document.importedMesh });

  function reset(): void {
    attempt++;
    solving.value = undefined;
    stage.value = "";
    iterations.value = [];
    interruption.value = passing.value = undefined;
  }

  function follow(progress: Progress, { case: input }: Problem): void {
    if (progress.kind === "stage") stage.value = progress.text;
    else if (progress.kind === "partial")
      passing.value = { is: "partial", run: { id: crypto.randomUUID(), case: input, result: progress.result } };
    else {
      iterations.value.push(progress);
      triggerRef(iterations);
    }
  }

  /** Solves a problem with progress on show. Undefined if a later run has taken its place. */
  async function solve(posed: Problem): Promise<RunOutcome | undefined> {
    reset();
    const own = attempt;
    solving.value = posed.case;
    beginWait();
    startedAt.value = Date.now();
    const outcome = await host
      .run(posed, (progress) => own === attempt && follow(progress, posed))
      .catch((error: unknown): RunOutcome => ({ is: "crashed", message: messageOf(error) }));
    if (own !== attempt) return undefined;
    solving.value = undefined;
    passing.value = undefined;
    if (outcome.is !== "finished") interruption.value = outcome;
    return outcome;
  }

  /** Solves the open case and keeps the result. */
  async function start(): Promise<RunOutcome | undefined> {
    const outcome = await solve(problem());
    if (outcome && "run" in outcome && outcome.run) document.update({ run: outcome.run });
    return outcome;
  }

  /** Shows a coarse solution of the case as it stands. Call it as often as a drag moves. */
  async function preview(): Promise<void> {
    if (document.faults.length > 0 || running.value) return;
    const own = attempt;
    const outcome = await host.preview(problem());
    if (outcome.is === "finished" && own === attempt) passing.value = { is: "preview", run: outcome.run };
  }

  function endPreview(): void {
    if (running.value) return;
    attempt++;
    passing.value = undefined;
  }

  const stop = async (): Promise<void> => (running.value ? host.stop() : undefined);

  watch(
    () => document.generation,
    () => {
      void stop();
      reset();
    },
    { flush: "sync" },
  );
  watch(
    () => document.case,
    () => {
      if (interruption.value?.is === "refused") interruption.value = undefined;
      if (!document.stale && document.run) endPreview();
    },
  );

  /** What the views draw: a run under way, a preview, or else the project's run. */
  const shown = computed(() => passing.value?.run ?? document.run);
  /** The run on show no longer matches the case. */
  const stale = computed(() => shown.value !== undefined && !sameProblem(shown.value.case, document.case));

  return {
    solving,
    running,
    /** Running, and for long enough to say so. */
    busy: computed(() => running.value && !isFresh.value),
    startedAt,
    stage,
    iterations,
    /** How far the solver has come, from 0 to 1. */
    fraction: computed(() => {
      const points = (solving.value?.sweep as Case["sweep"])?.values.length;
      return points
        ? (passing.value?.run.result.tables.sweep?.rows.length ?? 0) / points
        : iterations.value.at(-1)?.fraction;
    }),
    /** The run on show is stale only because its sweep has fewer values than the case's, as after Stop. */
    cutShort: computed(() => {
      const done = (shown.value?.case.sweep as Case["sweep"])?.values;
      const wanted = document.input?.sweep?.values.slice(0, done?.length);
      return (
        stale.value &&
        done !== undefined &&
        sameProblem(shown.value!.case, edited(document.case, ["sweep", "values"], wanted))
      );
    }),
    interruption,
    shown,
    /** What is on show is a stage on the way to the result. */
    isOnTheWay: computed(() => passing.value?.is === "partial" && passing.value.run.result.reached !== undefined),
    isPreview: computed(() => passing.value?.is === "preview"),
    stale,
    /** Stale, and not about to be replaced by a quick rerun. */
    settledStale: computed(() => stale.value && (!running.value || !isFresh.value)),
    solve,
    start,
    stop,
    preview,
    endPreview,
  };
});
