import { defineStore } from "pinia";
import { computed } from "vue";
import { splitPath } from "../../solver/case/paths";
import { namesWithin } from "../../solver/expression/names";
import type { Choice } from "../controls/choice";
import { useCaseForm } from "../form/case-form";
import { numberRows } from "../numbers/rows";
import { useParameters } from "../parameters/store";
import { solveWith } from "../shell/commands";
import { numberPaths } from "../solve/sweepable";
import { useDocument } from "../state/document";
import { useFlow } from "../state/flow";
import { useRun } from "../state/run";
import { useShown } from "../state/shown";
import { useWorkbench } from "../state/workbench";
import { withAccuracy, withDesignTaken } from "./edits";

/** The parts of a case that describe the flow, and not how it is solved. Named numbers come first. */
const PHYSICAL = ["parameters", "geometry", "boundaries", "fluid", "thermal", "gravity", "depth"];
/** Numbers of the case itself, which no mesh changes. */
const GIVEN = /^(throat)?(reynolds|weissenberg)$/i;

/** What the forms of a design, of sensitivities and of an accuracy choose from, and what they do to the case. */
export const useDesign = defineStore("design", () => {
  const [document, form, flow] = [useDocument(), useCaseForm(), useFlow()];
  const [parameters, run, shown] = [useParameters(), useRun(), useShown()];

  const valueOf = (path: string): number => Number(form.resolved(splitPath(path)));
  const labelOf = (path: string): string => form.labelOf(splitPath(path));
  const numbers = computed<Choice[]>(() => {
    const paths = numberPaths(form.root, form.resolved);
    // A formula of parameters is varied through them.
    return PHYSICAL.flatMap((part) => paths.filter(([first]) => first === part))
      .filter((path) => namesWithin(String(document.get(path)), Object.keys(parameters.values)).length === 0)
      .map((path) => ({ value: path.join("."), label: form.labelOf(path) }))
      .filter(({ value }) => Number.isFinite(valueOf(value)));
  });
  /** The case's measures, and the other quantities that a run has shown it to have. */
  const quantities = computed<Choice[]>(() => {
    const found = numberRows(shown.quantities, shown.units).filter(({ numerical }) => !numerical);
    const measures = Object.keys(flow.input?.measure ?? {});
    return [
      ...measures.map((name) => ({ value: name, label: name })),
      ...found
        .filter(({ name }) => !GIVEN.test(name) && !measures.includes(name))
        .map(({ name, title }) => ({ value: name, label: title })),
    ];
  });

  function unitOf(text: string): string | undefined {
    const path = splitPath(text);
    return path[0] === "parameters" ? parameters.units.get(String(path[1])) || undefined : form.unitAt(path);
  }

  function solve(next: typeof document.case): Promise<void> {
    document.update({ case: next });
    return solveWith(run.start);
  }

  return {
    numbers,
    quantities,
    valueOf,
    labelOf,
    unitOf,
    /** An accuracy and sensitivities are those of the engine's steady flow. */
    isSteady: computed(() => flow.input?.method.name === "newton" && !flow.input.time),
    refine(name: string, relative: number): Promise<void> {
      useWorkbench().liveFigure = "adapted-mesh";
      return solve(withAccuracy(document.case, name, relative));
    },
    takeBest: () => solve(withDesignTaken(document.case, shown.tables.optimum, document.input)),
  };
});
