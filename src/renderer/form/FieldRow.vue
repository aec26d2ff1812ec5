<script setup lang="ts">
import PropertyRow from "../controls/PropertyRow.vue";
import { useProblems } from "../state/problems";
import { type FieldProps } from "./case-form";

/** A row with the label, help and mistake of one field. */
defineProps<{ field: FieldProps; wide?: boolean }>();
const problems = useProblems();
</script>

<template>
  <PropertyRow
    :label="field.label"
    :symbol="field.node.symbol"
    :help="field.node.description"
    :error="problems.at(field.path)"
    :wide
  >
    <slot />
    <template #below><slot name="below" /></template>
  </PropertyRow>
</template>
