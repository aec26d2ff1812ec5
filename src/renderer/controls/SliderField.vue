<script setup lang="ts">
import { computed } from "vue";

const { min, max, step } = defineProps<{ label: string; min: number; max: number; step?: number }>();
const model = defineModel<number>({ required: true });
/** A drag lies between `start` and `end`, which suit a gesture of the document. */
const emit = defineEmits<{ start: []; end: [] }>();

/** A power of ten that gives between 100 and 1000 positions. */
const roundStep = computed(() => 10 ** Math.floor(Math.log10((max - min) / 100)));
const filled = computed(() => `${(100 * (model.value - min)) / (max - min)}%`);
</script>

<template>
  <input
    type="range"
    :min
    :max
    :step="step ?? roundStep"
    :value="model"
    :aria-label="label"
    :style="{ '--filled': filled }"
    @input="model = ($event.target as HTMLInputElement).valueAsNumber"
    @pointerdown="emit('start')"
    @pointerup="emit('end')"
    @pointercancel="emit('end')"
  />
</template>

<style scoped>
input {
  display: block;
  width: 100%;
  min-width: 0;
  height: 16px;
  border-radius: 8px;
  background: linear-gradient(to right, var(--accent) var(--filled), var(--border-strong) 0) center / 100% 2px no-repeat;
  outline-offset: 1px;
  appearance: none;

  &::-webkit-slider-thumb {
    width: 12px;
    height: 12px;
    border: 2px solid var(--accent);
    border-radius: 50%;
    background: var(--on-accent);
    appearance: none;
  }
}
</style>
