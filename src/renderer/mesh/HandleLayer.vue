<script setup lang="ts">
import { computed } from "vue";
import { useCamera } from "../geometry/canvas/camera";
import { linePath, toPixel } from "../geometry/canvas/view";
import { useMeshing } from "./store";
import { isSame, type Slot } from "./tools";

const { hovered } = defineProps<{ hovered?: Slot }>();
const meshing = useMeshing();
const camera = useCamera();

const shown = computed(() =>
  meshing.handles.map((handle) => {
    const [cx, cy] = toPixel(camera.view, handle.path[handle.path.length >> 1]);
    return {
      key: `${handle.field}.${handle.position}`,
      centre: { cx, cy },
      radius: (handle.radius ?? 0) * camera.view.scale,
      line: linePath(camera.view, [handle.path.flat()]),
      active: isSame(handle, meshing.selected) || isSame(handle, hovered),
    };
  }),
);
const invalid = computed(() => meshing.survey?.invalid.map((at) => toPixel(camera.view, at)) ?? []);
</script>

<template>
  <circle v-for="([cx, cy], k) in invalid" :key="k" :cx :cy r="9" fill="none" stroke="var(--danger)" data-fault />
  <g v-for="{ key, centre, radius, line, active } in shown" :key fill="none" stroke="var(--handle)">
    <path v-if="active" :d="line" stroke-width="9" opacity="0.3" />
    <g stroke="var(--surface-canvas)" stroke-width="4.5" opacity="0.85">
      <path :d="line" />
      <circle v-bind="centre" :r="radius" />
      <circle v-bind="centre" r="5" />
    </g>
    <path :d="line" stroke-width="2.5" />
    <circle v-bind="centre" :r="radius" :stroke-width="active ? 2 : 1.25" fill="var(--fluid)" />
    <circle v-bind="centre" class="handle" :class="{ active }" r="5" :data-handle="key" />
  </g>
</template>
