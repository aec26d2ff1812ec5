<script setup lang="ts">
import { computed, nextTick, ref, useTemplateRef } from "vue";
import { clippedLine } from "../../../figure/paths/polyline";
import { advance, between, distance, type Point } from "../../../solver/geometry/vector";
import MathSymbol from "../../controls/MathSymbol.vue";
import NumberField from "../../controls/NumberField.vue";
import { useCaseForm } from "../../form/case-form";
import { boundProblem } from "../../form/schema-node";
import { useProblems } from "../../state/problems";
import { useCamera } from "../canvas/camera";
import { toPixel, visibleBox } from "../canvas/view";
import { useDrawing } from "../store";
import type { DimensionLine } from "../tools/dimensions";

/** The value on each dimension line. A click turns it into a box to type in. */
const { dimensions, active } = defineProps<{ dimensions: DimensionLine[]; active?: string }>();
const form = useCaseForm();
const problems = useProblems();
const drawing = useDrawing();
const camera = useCamera();
const root = useTemplateRef("root");
const editing = ref<string>();

/** In the middle of the part of the line that is on show, or beside a line that it would hide. */
function placeOf({ kind, line, side }: DimensionLine): Point | undefined {
  const { view } = camera;
  const outwards: Point = [side[0], -side[1]];
  if (kind === "radius") return advance(toPixel(view, line[0]), outwards, 8);
  const [part] = distance(...line) > 0 ? clippedLine(line.flat(), visibleBox(view, -16)) : [line.flat()];
  if (!part) return;
  const [a, b] = [toPixel(view, [part[0], part[1]]), toPixel(view, [part[2], part[3]])];
  const [needed, aside] = side[0] === 0 ? [110, 16] : [48, 46];
  return advance(between(a, b, 0.5), outwards, distance(a, b) < needed ? aside : 0);
}

const labels = computed(() =>
  dimensions.flatMap((dimension) => {
    const { field, value } = dimension;
    const at = placeOf(dimension);
    if (!at || (value === 0 && field !== active && field !== editing.value)) return [];
    const path = ["geometry", field];
    const style = { left: `${Math.round(at[0])}px`, top: `${Math.round(at[1])}px` };
    return [{ field, path, style, value: Number(form.value(path)), node: form.node(path) ?? {} }];
  }),
);

async function edit(field: string): Promise<void> {
  editing.value = field;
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
</script>

<template>
  <div ref="root">
    <div v-for="{ field, path, style, value, node } in labels" :key="field" class="label" :style>
      <NumberField
        v-if="editing === field"
        class="entry"
        :label="`${node.title} on the drawing`"
        unit="m"
        :model-value="value"
        :check="(typed) => boundProblem(node, typed, drawing.lengthText)"
        @update:model-value="form.set(path, $event)"
        @keydown.enter.prevent="finish"
        @keyup.esc="finish"
        @focusout="editing = undefined"
      />
      <button
        v-else
        type="button"
        :class="{ active: field === active, invalid: problems.at(path) }"
        :aria-label="`${node.title}: ${drawing.lengthText(value)}`"
        :title="node.title"
        @click="edit(field)"
      >
        <MathSymbol :symbol="node.symbol ?? ''" /> = {{ drawing.lengthText(value) }}
      </button>
    </div>
  </div>
</template>

<style scoped>
.label {
  position: absolute;
  white-space: nowrap;
  translate: -50% -50%;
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

.entry {
  width: 96px;
}
</style>
