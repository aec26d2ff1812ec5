<script setup lang="ts">
import TextField from "../controls/TextField.vue";
import ToggleSwitch from "../controls/ToggleSwitch.vue";
import { useCaseForm, type FieldProps } from "./case-form";
import FieldRow from "./FieldRow.vue";

/** A switch, or a line of text. */
const props = defineProps<FieldProps>();
const form = useCaseForm();
</script>

<template>
  <FieldRow :field="props">
    <ToggleSwitch
      v-if="node.type === 'boolean'"
      :label
      :model-value="form.value(path) === true"
      @update:model-value="form.set(path, $event)"
    />
    <TextField
      v-else
      :label
      :model-value="String(form.value(path) ?? '')"
      @update:model-value="form.set(path, $event || (optional ? undefined : ''))"
    />
  </FieldRow>
</template>
