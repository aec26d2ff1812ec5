import { useTimeoutFn } from "@vueuse/core";
import { defineStore } from "pinia";
import { computed, shallowRef, watch } from "vue";
import type { RawCase, Run } from "../../files/project/project";
import type { RunOutcome } from "../../host/api";
import { verdictIn, type Verdict } from "../../solver/analyses/stability/verdict";
import { isAnswer } from "../../solver/result";
import { messageOf } from "../controls/toasts";
import { useCaseForm } from "../form/case-form";
import { useResults } from "../results/store";
import { solveWith } from "../shell/commands";
import { numberPaths } from "../solve/sweepable";
import { useDocument } from "../state/document";
import { useFlow } from "../state/flow";
import { host } from "../state/host";
import { useRun } from "../state/run";
import { useShown } from "../state/shown";
import { useWorkbench } from "../state/workbench";
import { followingCase, likelyOnset } from "./next-cases";

/** In milliseconds. Someone who is running one case after another is not made to share the processor. */
const PAUSE = 1500;
/** A larger flow is examined only when asked, since the check takes several times its memory. */
const MOST_UNKNOWNS_UNASKED = 200_000;

/** The fields that ask for more than one steady solve. */
const ANALYSES = ["estimateError", "accuracy", "sensitivities", "design"];

/** The stability of the flow on show: the run's own verdict, or else that of a check made beside it. */
export const useStability = defineStore("stability", () => {
  const [document, run, shown, flow] = [useDocument(), useRun(), useShown(), useFlow()];
  const [form, workbench] = [useCaseForm(), useWorkbench()];
  /** Of the run with this id. There is no outcome while the check is under way. */
  const check = shallowRef<{ of: string; outcome?: RunOutcome }>();

  const isCurrent = computed(
    () => document.run !== undefined && run.shown === document.run && !run.stale && !run.running,
  );
  /** The run on show, if it is a single steady flow of the engine whose case does not ask for its stability. */
  const subject = computed(() => {
    const { method, time, sweep, stability } = flow.input ?? {};
    const isPlain = method?.name === "newton" && !time && !sweep && !stability && !("design" in document.case);
    return isCurrent.value && isPlain && isAnswer(document.run!.result.status) ? document.run : undefined;
  });
  const own = computed(() => (subject.value && check.value?.of === subject.value.id ? check.value : undefined));
  const checked = computed<Run | undefined>(() =>
    own.value?.outcome?.is === "finished" ? own.value.outcome.run : undefined,
  );

  const verdict = computed<Verdict | undefined>(() => {
    const outcome = own.value?.outcome;
    const found = isCurrent.value ? verdictIn(checked.value?.result.tables ?? shown.tables) : undefined;
    if (found) return { ...found, summary: form.relabelled(found.summary) };
    const cause = outcome && ("message" in outcome ? outcome.message : checked.value?.result.diagnosis?.cause);
    return outcome && { word: "not resolved", summary: `Its stability could not be examined. ${cause ?? ""}` };
  });
  const leader = computed(() => checked.value?.result.quantities ?? shown.quantities);
  const numbers = computed(
    () => new Map(numberPaths(form.root, form.resolved).map((path) => [path.join("."), Number(form.resolved(path))])),
  );
  const onsetRange = computed(() => flow.scales && likelyOnset(numbers.value, flow.scales, document.units !== "none"));

  async function examine(): Promise<void> {
    if (!subject.value || own.value) return;
    const { id, case: raw } = subject.value;
    const steady = Object.fromEntries(Object.entries(raw).filter(([field]) => !ANALYSES.includes(field)));
    const begun = (check.value = { of: id });
    const outcome = await host
      .runAside({ case: { ...steady, stability: {} }, importedMesh: document.importedMesh })
      .catch((error: unknown): RunOutcome => ({ is: "crashed", message: messageOf(error) }));
    if (check.value === begun) check.value = outcome.is === "stopped" ? undefined : { of: id, outcome };
  }

  const isAutomatic = computed(
    () => (subject.value?.result.quantities.unknowns?.value ?? Infinity) <= MOST_UNKNOWNS_UNASKED,
  );
  const { start, stop } = useTimeoutFn(examine, PAUSE, { immediate: false });
  watch(subject, () => (isAutomatic.value ? start() : stop()), { immediate: true });

  function solve(next: RawCase): Promise<void> {
    document.update({ case: next });
    workbench.frame = undefined;
    return solveWith(run.start);
  }

  return {
    verdict,
    /** A verdict that the reader of the numbers must know of. */
    notice: computed(() =>
      ["unstable", "not resolved"].includes(verdict.value?.word ?? "") ? verdict.value : undefined,
    ),
    isChecking: computed(() => !verdict.value && (own.value !== undefined || isAutomatic.value)),
    mayAsk: computed(() => subject.value !== undefined),
    oscillates: computed(() => Boolean(leader.value.frequency?.value)),
    numbers,
    onsetRange,
    examine,
    findOnset: () => solve({ ...document.case, stability: { onset: onsetRange.value } }),
    follow: () => solve(followingCase(document.case, leader.value)),
    /** Makes the check part of the case, and its result the run. */
    async showMode(): Promise<void> {
      const found = checked.value;
      if (found && ANALYSES.some((field) => document.case[field])) await solve({ ...document.case, stability: {} });
      else if (found) document.update({ case: { ...document.case, stability: {} }, run: found });
      workbench.goTo("results");
      useResults().selectedId = "mode";
    },
  };
});
