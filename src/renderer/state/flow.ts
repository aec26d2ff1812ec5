import { defineStore } from "pinia";
import { computed } from "vue";
import { InputError } from "../../solver/errors";
import { checkCase } from "../../solver/problem/check";
import { segmentsOf } from "../../solver/problem/segments";
import { flowScales } from "../../solver/problem/scales";
import type { FlowCase } from "../../solver/studies/flow/schema";
import { flowNumbers } from "../numbers/flow-numbers";
import { useDocument } from "./document";
import { orMistake } from "./mistake";

/** What is known of an open flow case before it runs. */
export const useFlow = defineStore("flow", () => {
  const document = useDocument();
  const input = computed(() => (document.studyName === "flow" ? (document.input as FlowCase | undefined) : undefined));
  const scales = computed(() => {
    const found = orMistake(() => input.value && flowScales(input.value, document.importedMesh));
    return found instanceof InputError ? undefined : found;
  });

  return {
    input,
    scales,
    segments: computed(() => (input.value ? segmentsOf(input.value.geometry, document.importedMesh) : [])),
    numbers: computed(() => (scales.value ? flowNumbers(scales.value, document.units) : [])),
    /** A mistake that the schema cannot see. */
    mistake: computed(() => orMistake(() => input.value && checkCase(input.value, document.importedMesh)) ?? undefined),
  };
});
