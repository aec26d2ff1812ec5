import { defineStore } from "pinia";
import { computed } from "vue";
import { joinPath, splitPath, type Path } from "../../solver/case/paths";
import { useDocument } from "./document";
import { useRun } from "./run";
import { useWorkbench } from "./workbench";

export interface Problem {
  /** An error keeps the case from running. */
  severity: "error" | "warning";
  path: Path;
  /** What is wrong, to be shown at the field. */
  problem: string;
  /** The same with the field named, to be shown anywhere else. */
  text: string;
}

const described = (severity: Problem["severity"], path: Path, problem: string): Problem => ({
  severity,
  path,
  problem,
  text: path.length > 0 ? `${joinPath(path)}: ${problem}` : problem,
});

/** What is wrong with the open case, known before it runs or from the solver's refusal. */
export const useProblems = defineStore("problems", () => {
  const document = useDocument();
  const run = useRun();
  const workbench = useWorkbench();

  const refusal = computed(() => {
    if (run.interruption?.is !== "refused") return [];
    const { path = "", message } = run.interruption;
    return [described("error", splitPath(path), path ? message.replace(`${path}: `, "") : message)];
  });
  const all = computed(() => [
    ...document.faults.map(({ path, problem }) => described("error", path, problem)),
    ...refusal.value,
  ]);

  return {
    all,
    errors: computed(() => all.value.filter(({ severity }) => severity === "error")),
    reveal: ({ path }: Problem): void => workbench.goTo(workbench.stepOf(path)?.id ?? ""),
  };
});
