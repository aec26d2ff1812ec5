<script setup lang="ts">
import NumberField from "../../controls/NumberField.vue";
import TextField from "../../controls/TextField.vue";
import { toast } from "../../controls/toasts";
import type { Outcome } from "../dimension-edits";
import type { DimensionEntry } from "../dimension-entries";
import { useDrawing } from "../store";

/** The value of a dimension, and beside it its name. */
const { entry } = defineProps<{ entry: DimensionEntry; label: string }>();
const drawing = useDrawing();

function accept({ case: next, problem }: Outcome): void {
  if (next) drawing.setCase(next);
  else toast(problem);
}

function rename(typed: string): void {
  if (typed.trim() !== (entry.name ?? "")) accept(entry.named(typed.trim()));
}
</script>

<template>
  <NumberField
    :label
    :unit="entry.unit"
    :model-value="entry.value"
    :formula="entry.formula"
    :check="(value) => entry.resized(value).problem"
    @update:model-value="accept(entry.resized($event ?? 0))"
    @update:formula="accept(entry.resized($event))"
  />
  <TextField
    class="name"
    :label="`Name of ${label}`"
    placeholder="Name it"
    autocomplete="off"
    :model-value="entry.name ?? ''"
    @update:model-value="rename"
  />
</template>

<style scoped>
.control {
  flex: 1 1 0;
  width: auto;
  min-width: 0;
}

.name {
  flex-grow: 0.75;
  color: var(--accent-text);
}
</style>
