<script setup lang="ts">
import { computed, inject } from "vue";
import type { Choice } from "../controls/choice";
import SegmentedControl from "../controls/SegmentedControl.vue";
import SelectField from "../controls/SelectField.vue";
import { CHOICES, useCaseForm, type FieldProps } from "./case-form";
import FieldRow from "./FieldRow.vue";
import { choicesOf } from "./schema-node";
import { inWords } from "./words";

const props = defineProps<FieldProps>();
const form = useCaseForm();
const supplied = inject(CHOICES, undefined);

/** Choices whose labels have no more letters than this in all stand side by side. */
const MOST_LETTERS = 10;
const AUTOMATIC = { value: "", label: "Automatic" };

const options = computed<readonly Choice<string | number>[]>(() => {
  const { node, path, optional } = props;
  const listed =
    supplied?.value?.[String(path.at(-1))] ??
    choicesOf(node).map((value) => ({ value, label: node.labels?.[value] ?? inWords(value) }));
  return optional && form.fallback(path) === undefined ? [AUTOMATIC, ...listed] : listed;
});
const fits = computed(() => options.value.map(({ label }) => label).join("").length <= MOST_LETTERS);
const value = computed({
  get: () => (form.value(props.path) ?? AUTOMATIC.value) as string | number,
  set: (chosen) => form.set(props.path, chosen === AUTOMATIC.value ? undefined : chosen),
});
</script>

<template>
  <FieldRow :field="props">
    <SegmentedControl v-if="fits" v-model="value" :label :options />
    <SelectField v-else v-model="value" :label :options />
  </FieldRow>
</template>
