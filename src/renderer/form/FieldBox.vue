<script setup lang="ts">
import { useDocument } from "../state/document";
import { useProblems } from "../state/problems";
import { useCaseForm, type FieldProps } from "./case-form";
import ValueBox from "./ValueBox.vue";

/** The box of a field that holds one number or expression, bound to the open case. */
defineProps<FieldProps>();
const document = useDocument();
const form = useCaseForm();
const problems = useProblems();
</script>

<template>
  <ValueBox
    :node
    :label
    :optional
    :model-value="document.get(path)"
    :fallback="form.fallback(path)"
    :invalid="problems.at(path) !== undefined"
    @update:model-value="form.set(path, $event)"
  />
</template>
