<script setup lang="ts">
import { computed } from "vue";
import { splitPath } from "../../solver/case/paths";
import type { FunctionKind, FunctionSource } from "../../solver/numerics/function-field";
import { useDocument } from "../state/document";
import { useProblems } from "../state/problems";
import { useCaseForm, type FieldProps } from "./case-form";
import FieldRow from "./FieldRow.vue";
import FunctionPlot from "./FunctionPlot.vue";
import type { Sampling } from "./sample-function";
import ValueBox from "./ValueBox.vue";

const props = defineProps<FieldProps>();
const form = useCaseForm();
const problems = useProblems();
const document = useDocument();

const source = computed(() => form.value(props.path) as FunctionSource | undefined);
const kind = computed(() => props.node as FunctionKind);
const sampling = computed<Sampling | undefined>(() => undefined);
</script>

<template>
  <FieldRow :field="props" :wide="typeof source === 'string' && source.length > 14">
    <ValueBox
      :node
      :label
      :optional
      :model-value="document.get(path)"
      :fallback="form.fallback(path)"
      :invalid="problems.at(path) !== undefined"
      @update:model-value="form.set(path, $event)"
    />
    <template #below><FunctionPlot v-if="sampling" :sampling :label /></template>
  </FieldRow>
</template>
