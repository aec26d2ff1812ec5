import { defineStore } from "pinia";
import { computed } from "vue";
import type { UnitSystem } from "../../solver/units";
import { useRun } from "./run";
import { useWorkbench } from "./workbench";

/** The numbers of the run on show, at the frame on show. */
export const useShown = defineStore("shown", () => {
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
    units: computed<UnitSystem>(() => (run.shown?.case.units === "si" ? "si" : "none")),
  };
});
