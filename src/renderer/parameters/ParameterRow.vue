<script setup lang="ts">
import { Minus } from "lucide-vue-next";
import { computed, provide, ref } from "vue";
import { TYPING_ERROR } from "../controls/context";
import { useDraft } from "../controls/draft";
import IconButton from "../controls/IconButton.vue";
import NumberField from "../controls/NumberField.vue";
import { useProblems } from "../state/problems";
import { useParameters } from "./store";

const { name } = defineProps<{ name: string }>();
const parameters = useParameters();
const problems = useProblems();
const typingError = ref<string>();
provide(TYPING_ERROR, typingError);

const given = computed(() => parameters.given[name]);
const problemWith = (typed = name): string | undefined =>
  typed.trim() === name ? undefined : parameters.problemWith(typed.trim());
const { draft, text, listeners } = useDraft(
  () => name,
  (typed) => !problemWith(typed) && parameters.rename(name, typed.trim()),
);
const error = computed(() => problemWith(draft.value) ?? typingError.value ?? problems.at(["parameters", name]));
</script>

<template>
  <div class="parameter-row">
    <input
      class="control"
      :value="text"
      :aria-label="`Name of ${name}`"
      :aria-invalid="problemWith(draft) !== undefined"
      autocomplete="off"
      spellcheck="false"
      v-on="listeners"
    />
    <NumberField
      :label="name"
      :unit="parameters.units.get(name) || undefined"
      :model-value="typeof given === 'number' ? given : undefined"
      :formula="typeof given === 'string' ? given : undefined"
      :invalid="problems.at(['parameters', name]) !== undefined"
      @update:model-value="parameters.define(name, $event!)"
      @update:formula="parameters.define(name, $event)"
    />
    <IconButton :icon="Minus" :label="`Remove ${name}`" @click="parameters.remove(name)" />
    <p v-if="error" class="error" role="alert">{{ error }}</p>
  </div>
</template>

<style scoped>
.parameter-row {
  display: grid;
  grid-template-columns: minmax(0, 1fr) minmax(0, 1.3fr) auto;
  align-items: center;
  gap: 3px 4px;
  margin-right: -6px;
}

.error {
  grid-column: 1 / -1;
  color: var(--danger);
  font-size: var(--text-small);
  overflow-wrap: anywhere;
}
</style>
