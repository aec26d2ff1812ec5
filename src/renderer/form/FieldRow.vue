<script setup lang="ts">
import PropertyRow from "../controls/PropertyRow.vue";
import { useCaseForm, type FieldProps } from "./case-form";

/** A row with the label, help and mistake of one field. */
defineProps<{ field: FieldProps; wide?: boolean }>();
const form = useCaseForm();
</script>

<template>
  <PropertyRow
    :label="field.label"
    :symbol="field.node.symbol"
    :help="field.node.description"
    :error="form.problemAt(field.path)"
    :wide
  >
    <slot />
    <template #below><slot name="below" /></template>
  </PropertyRow>
</template>
