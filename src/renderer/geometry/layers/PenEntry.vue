<script setup lang="ts">
import { computed, onMounted, shallowRef, useTemplateRef } from "vue";
import type { Point } from "../../../solver/geometry/vector";
import NumberField from "../../controls/NumberField.vue";
import { useCamera } from "../canvas/camera";
import { toPixel } from "../canvas/view";
import { useDrawing } from "../store";
import { endOf, strokeBetween } from "../tools/pen";

/** Opens when a digit is typed while the pen draws: a length, and an angle that starts as the pointer's. */
const { from, towards, digit } = defineProps<{ from: Point; towards: Point; digit: string }>();
const emit = defineEmits<{ done: [] }>();
const drawing = useDrawing();
const camera = useCamera();
const root = useTemplateRef("root");

const length = shallowRef<number>();
const angle = shallowRef<number | undefined>(strokeBetween(from, towards).angle);
const style = computed(() => {
  const [x, y] = toPixel(camera.view, from);
  return { left: `${Math.round(Math.min(x + 12, camera.size.width - 210))}px`, top: `${Math.round(y - 44)}px` };
});

onMounted(() => {
  const input = root.value!.querySelector("input")!;
  input.focus();
  input.value = digit;
  input.dispatchEvent(new Event("input"));
});

function draw({ target }: KeyboardEvent): void {
  if ((target as HTMLElement).ariaInvalid === "true") return;
  if (length.value) drawing.draw({ is: "point", at: endOf(from, { length: length.value, angle: angle.value ?? 0 }) });
  emit("done");
}

const leave = ({ relatedTarget }: FocusEvent): unknown => root.value?.contains(relatedTarget as Node) || emit("done");
</script>

<template>
  <div ref="root" class="row entry-box" :style @keydown.enter="draw" @keyup.esc="emit('done')" @focusout="leave">
    <NumberField v-model="length" label="Length of the edge" unit="m" optional />
    <NumberField v-model="angle" label="Angle of the edge" unit="°" system="si" />
  </div>
</template>

<style scoped>
.entry-box {
  position: absolute;
  width: 200px;
}
</style>
