import { defineStore } from "pinia";
import { computed } from "vue";
import { InputError } from "../../solver/errors";
import { cautionOf } from "../../solver/problem/cautions";
import { flowProblem } from "../../solver/problem/problem";
import { segmentsOf } from "../../solver/problem/segments";
import { throatScales } from "../../solver/problem/throat";
import { resolveCase } from "../../solver/studies/flow/resolve";
import type { FlowCase } from "../../solver/studies/flow/schema";
import { flowNumbers } from "../numbers/flow-numbers";
import { useDocument } from "./document";
import { orMistake } from "./mistake";

/** What is known of an open flow case before it runs. */
export const useFlow = defineStore("flow", () => {
  const document = useDocument();
  const input = computed(() => (document.studyName === "flow" ? (document.input as FlowCase | undefined) : undefined));
  const problem = computed(() => {
    const found = orMistake(() => input.value && flowProblem(input.value, document.importedMesh));
    return found instanceof InputError ? undefined : found;
  });

  const throat = computed(() => problem.value && throatScales(problem.value));

  return {
    input,
    throat,
    scales: computed(() => problem.value?.scales),
    segments: computed(() => (input.value ? segmentsOf(input.value.geometry, document.importedMesh) : [])),
    numbers: computed(() =>
      problem.value && throat.value ? flowNumbers(throat.value, problem.value.scales, document.units) : [],
    ),
    /** Why it is unlikely to converge. */
    caution: computed(() => problem.value && cautionOf(problem.value)),
    /** A mistake that the schema cannot see. */
    mistake: computed(
      () => orMistake(() => void (input.value && resolveCase(input.value, document.importedMesh))) ?? undefined,
    ),
  };
});
