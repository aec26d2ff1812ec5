<script setup lang="ts">
import { useDraft } from "./draft";

const { invalid = false } = defineProps<{ label: string; invalid?: boolean; multiline?: boolean }>();
/** It changes on Enter or on leaving the field, so that one entry is one undo step. */
const model = defineModel<string>({ default: "" });
const { text, listeners } = useDraft(
  () => model.value,
  (typed) => (model.value = typed),
);
</script>

<template>
  <component
    :is="multiline ? 'textarea' : 'input'"
    class="control"
    :value="text"
    :aria-label="label"
    :aria-invalid="invalid"
    spellcheck="false"
    v-on="listeners"
  />
</template>
