import { defineStore } from "pinia";
import { computed } from "vue";
import { unitsOf, type UnitSystem } from "../../solver/units";
import { useCaseForm } from "../form/case-form";
import { useDocument } from "./document";
import { useRun } from "./run";
import { useWorkbench } from "./workbench";

/** The numbers of the run on show, at the frame on show. */
export const useShown = defineStore("shown", () => {
  const document = useDocument();
  const form = useCaseForm();
  const run = useRun();
  const workbench = useWorkbench();
  const result = computed(() => run.shown?.result);
  const chosen = computed(() =>
    workbench.frame === undefined ? undefined : result.value?.series?.frames[workbench.frame],
  );

  return {
    frame: computed(() => chosen.value ?? result.value?.series?.frames.at(-1)),
    quantities: computed(() => (chosen.value ?? result.value)?.quantities ?? {}),
    tables: computed(() => ({ ...result.value?.tables, ...chosen.value?.tables })),
    warnings: computed(() => result.value?.warnings.map((warning) => form.relabelled(warning)) ?? []),
    diagnosis: computed(() => {
      const { cause, advice = "" } = result.value?.diagnosis ?? {};
      return cause ? { cause: form.relabelled(cause), advice: form.relabelled(advice) } : undefined;
    }),
    units: computed<UnitSystem>(() =>
      unitsOf({ ...run.shown?.case, ...(document.units !== "none" && { displayUnits: document.units }) }),
    ),
  };
});
