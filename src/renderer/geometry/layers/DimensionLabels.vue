<script setup lang="ts">
import { computed, nextTick, provide, ref, useTemplateRef } from "vue";
import { TYPING_ERROR } from "../../controls/context";
import MathSymbol from "../../controls/MathSymbol.vue";
import { useCamera } from "../canvas/camera";
import type { DimensionEntry } from "../dimension-entries";
import DimensionFields from "../panels/DimensionFields.vue";
import { useDrawing } from "../store";
import type { DimensionLine } from "../tools/dimensions";
import { labelPlaces } from "./label-places";

/** The value on each dimension line. A click turns it into boxes for a value and a name. */
const { lines, entries, active } = defineProps<{
  lines: DimensionLine[];
  entries: DimensionEntry[];
  active?: string;
}>();
const drawing = useDrawing();
const camera = useCamera();
const root = useTemplateRef("root");
const editing = ref<string>();
const typingError = ref<string>();
provide(TYPING_ERROR, typingError);

/** In pixels: half the width of the boxes, which must stay on the canvas. */
const HALF_BOX = 120;

const labels = computed(() => {
  const shown = entries
    .map((entry, k) => ({ entry, line: lines[k], text: drawing.valueText(entry.value, entry.unit) }))
    .filter(({ entry: { key, value } }) => value !== 0 || key === active || key === editing.value);
  const letters = shown.map(({ entry, text }) => text.length + (entry.name?.length ?? (entry.symbol ? 2 : -3)) + 3);
  const places = labelPlaces(
    camera.view,
    shown.map(({ line }, k) => ({ ...line, letters: letters[k] })),
    drawing.rings,
  );
  return shown.flatMap(({ entry, text }, k) => {
    if (!places[k]) return [];
    const [x, y] = places[k];
    const left = editing.value === entry.key ? Math.max(HALF_BOX, Math.min(x, camera.size.width - HALF_BOX)) : x;
    return [{ entry, text, style: { left: `${Math.round(left)}px`, top: `${Math.round(y)}px` } }];
  });
});

async function edit(key: string): Promise<void> {
  editing.value = key;
  await nextTick();
  root.value?.querySelector("input")?.focus();
}

async function finish({ key, target }: KeyboardEvent): Promise<void> {
  if (key === "Enter" && (target as HTMLElement).ariaInvalid === "true") return;
  const label = (target as HTMLElement).closest(".label");
  editing.value = undefined;
  await nextTick();
  label?.querySelector("button")?.focus();
}

function leave({ currentTarget, relatedTarget }: FocusEvent): void {
  if (!(currentTarget as HTMLElement).contains(relatedTarget as Node)) editing.value = undefined;
}
</script>

<template>
  <div ref="root">
    <div
      v-for="{ entry, text, style } in labels"
      :key="entry.key"
      class="label"
      :class="{ open: editing === entry.key }"
      :style
    >
      <div
        v-if="editing === entry.key"
        class="entry-box"
        @keydown.enter.prevent="finish"
        @keyup.esc="finish"
        @focusout="leave"
      >
        <div class="row"><DimensionFields :entry :label="`${entry.title} on the drawing`" /></div>
        <p v-if="typingError" class="problem" role="alert">{{ typingError }}</p>
      </div>
      <button
        v-else
        type="button"
        :class="{ active: entry.key === active, invalid: entry.isWrong }"
        :aria-label="`${entry.name ?? entry.title}: ${text}`"
        :title="entry.formula ? `${entry.title}: ${entry.formula}` : entry.title"
        @click="edit(entry.key)"
      >
        <template v-if="entry.name"
          ><span class="name">{{ entry.name }}</span> =
        </template>
        <template v-else-if="entry.symbol"><MathSymbol :symbol="entry.symbol" /> = </template>{{ text }}
      </button>
    </div>
  </div>
</template>

<style scoped>
.label {
  position: absolute;
  white-space: nowrap;
  translate: -50% -50%;

  &.open {
    z-index: 1;
    translate: -50% -18px;
  }
}

button {
  padding: 1px 6px;
  border-radius: 4px;
  background: var(--surface-raised);
  box-shadow: var(--shadow-small);
  font-variant-numeric: tabular-nums;
  cursor: text;

  &:hover,
  &.active {
    box-shadow: 0 0 0 1px var(--handle);
  }

  &.invalid {
    box-shadow: 0 0 0 1px var(--danger);
    color: var(--danger);
  }
}

.name {
  color: var(--accent-text);
}

.entry-box {
  width: 232px;
}

.problem {
  margin: 4px 2px 0;
  color: var(--danger);
  font-size: var(--text-small);
  white-space: normal;
}
</style>
