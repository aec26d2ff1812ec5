import { defineStore } from "pinia";
import { computed } from "vue";
import { splitPath, type Path } from "../../solver/case/paths";
import { withFieldUnit } from "../../solver/units";
import { asSentence } from "../form/words";
import { useCaseForm } from "../form/case-form";
import { useDocument } from "./document";
import { startsWith } from "./edit";
import { useFlow } from "./flow";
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

/** What is wrong with the open case, known before it runs or from the solver's refusal. */
export const useProblems = defineStore("problems", () => {
  const document = useDocument();
  const run = useRun();
  const flow = useFlow();
  const form = useCaseForm();
  const workbench = useWorkbench();

  function faults(): { path: Path; problem: string }[] {
    const outline = document.get(["geometry", "outline"]);
    if (Array.isArray(outline) && outline.length === 0)
      return [{ path: ["geometry"], problem: "nothing is drawn yet." }];
    if (document.faults.length > 0) return document.faults;
    if (flow.mistake) return [{ path: splitPath(flow.mistake.path ?? ""), problem: flow.mistake.problem }];
    if (run.interruption?.is !== "refused") return [];
    const { path = "", message } = run.interruption;
    return [{ path: splitPath(path), problem: path ? message.replace(`${path}: `, "") : message }];
  }

  const errors = computed(() =>
    faults().map(({ path, problem: given }): Problem => {
      // An unknown field is in the file, and so is its suggested name.
      const unit = document.units !== "none" && form.unitAt(path);
      const problem = form.node(path)
        ? form.relabelled(unit ? withFieldUnit(given, unit) : given, path.slice(0, -1))
        : given;
      const text = path.length > 0 ? `${form.labelOf(path)}: ${problem}` : asSentence(problem);
      return { severity: "error", path, problem: asSentence(problem), text };
    }),
  );

  return {
    all: errors,
    errors,
    /** The first thing wrong with a field or with anything inside it. */
    at: (path: Path): string | undefined => errors.value.find((error) => startsWith(error.path, path))?.problem,
    reveal: ({ path }: Problem): void => workbench.goTo(workbench.stepOf(path)?.id ?? ""),
  };
});
