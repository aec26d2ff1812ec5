<script setup lang="ts">
import { computed } from "vue";
import type { Reading } from "../../figure/scene";
import type { Point } from "../../solver/geometry/vector";
import MarkupText from "./MarkupText.vue";

/** The values under the pointer, on the side of it that has room. `at` marks the point of a curve that they are from. */
const { pointer, room } = defineProps<{ readings: Reading[]; at?: Point; pointer: Point; room: Point }>();

const OFFSET = 14;
const side = (k: number, near: string, far: string): Record<string, string> =>
  pointer[k] < 0.65 * room[k]
    ? { [near]: `${pointer[k] + OFFSET}px` }
    : { [far]: `${room[k] - pointer[k] + OFFSET}px` };
const place = computed(() => ({ ...side(0, "left", "right"), ...side(1, "top", "bottom") }));
</script>

<template>
  <span v-if="at" class="dot" :style="{ left: `${at[0]}px`, top: `${at[1]}px` }" />
  <div class="reading" role="tooltip" :style="place">
    <template v-for="({ name, value }, k) in readings" :key="k">
      <MarkupText class="truncate" :class="value ? 'muted' : 'heading'" :markup="name" />
      <span v-if="value" class="value">{{ value }}</span>
    </template>
  </div>
</template>

<style scoped>
.reading {
  position: absolute;
  display: grid;
  grid-template-columns: minmax(0, auto) auto;
  gap: 0 12px;
  max-width: 280px;
  padding: 5px 8px;
  border-radius: var(--radius);
  background: var(--surface-raised);
  box-shadow: var(--shadow);
  font-size: var(--text-small);
  pointer-events: none;
}

.heading {
  grid-column: 1 / -1;
  font-weight: 600;
}

.value {
  font-variant-numeric: tabular-nums;
  text-align: right;
  white-space: nowrap;
}

.dot {
  position: absolute;
  width: 9px;
  height: 9px;
  border: 2px solid var(--text);
  border-radius: 50%;
  background: var(--surface);
  translate: -50% -50%;
  pointer-events: none;
}
</style>
