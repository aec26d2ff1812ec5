<script setup lang="ts">
import { computed } from "vue";
import { useDocument } from "../state/document";
import { useCaseForm, type FieldProps } from "./case-form";
import FieldRow from "./FieldRow.vue";
import FunctionPlot from "./FunctionPlot.vue";
import { branchesOf, starterOf } from "./schema-node";
import { samplingAt } from "./spans";
import ValueBox from "./ValueBox.vue";

const props = defineProps<FieldProps>();
const form = useCaseForm();
const document = useDocument();

const items = computed(() =>
  (branchesOf(props.node)[0].prefixItems ?? []).map((item) => ({
    unit: props.node.unit,
    variables: props.node.variables,
    ...item,
  })),
);
const samplings = computed(() => items.value.flatMap((item, index) => samplingAt([...props.path, index], item) ?? []));
const nameOf = (index: number): string => items.value[index].symbol ?? items.value[index].title ?? "xyz"[index];

/** Emptying one part leaves the whole out. */
function setItem(index: number, value: unknown): void {
  const whole = (form.value(props.path) ?? starterOf(props.node)) as unknown[];
  form.set(props.path, value === undefined ? undefined : whole.with(index, value));
}
</script>

<template>
  <FieldRow :field="props" wide>
    <ValueBox
      v-for="(item, index) in items"
      :key="index"
      :node="item"
      :label="`${label} ${nameOf(index)}`"
      :prefix="nameOf(index)"
      :optional
      :model-value="document.get([...path, index])"
      :fallback="form.fallback([...path, index])"
      @update:model-value="setItem(index, $event)"
    />
    <template #below><FunctionPlot v-for="(sampling, index) in samplings" :key="index" :sampling :label /></template>
  </FieldRow>
</template>
