<script setup lang="ts">
import { computed, ref, useTemplateRef } from "vue";
import type { RegionPreview } from "../../files/dxf/read";
import { boundingBox } from "../../solver/geometry/box";
import { extentOf } from "../../solver/geometry/shape";
import { clamp, type Point } from "../../solver/geometry/vector";

/** The picture's own size, whatever that of the drawing. */
const SIZE = 1000;
/** The largest regions, which come first, can be reached by the keyboard. */
const TAB_STOPS = 24;
const DEEPEST_ZOOM = 2000;

/** Both are in the file's numbers. */
const { regions, boundaries } = defineProps<{
  regions: RegionPreview[];
  boundaries: { name: string; colour: string; lines: Point[][] }[];
}>();
const emit = defineEmits<{ pick: [regions: number[]] }>();

const box = computed(() =>
  boundingBox([...regions.flatMap(({ loops }) => loops[0]), ...boundaries.flatMap(({ lines }) => lines.flat())].flat()),
);
const scale = computed(() => SIZE / extentOf(box.value));
const place = ([x, y]: Point): string => `${(x - box.value.left) * scale.value} ${(box.value.top - y) * scale.value}`;
const pathOf = (lines: Point[][], ending = ""): string =>
  lines.map((line) => `M${line.map(place).join("L")}${ending}`).join("");
const areas = computed(() => regions.map((region) => ({ ...region, path: pathOf(region.loops, "Z") })));
const edges = computed(() => boundaries.map((boundary) => ({ ...boundary, path: pathOf(boundary.lines) })));

const picture = useTemplateRef<SVGSVGElement>("picture");
const WHOLE = { x: 0, y: 0, zoom: 1 };
const view = ref(WHOLE);
const viewBox = computed(() => {
  const [{ left, right, bottom, top }, { x, y, zoom }] = [box.value, view.value];
  return [x, y, ((right - left) * scale.value) / zoom, ((top - bottom) * scale.value) / zoom].join(" ");
});

/** The point under the pointer stays there. */
function zoomAt({ clientX, clientY, deltaY }: WheelEvent): void {
  const at = new DOMPoint(clientX, clientY).matrixTransform(picture.value?.getScreenCTM()?.inverse());
  const { x, y, zoom: before } = view.value;
  const zoom = clamp(before * Math.exp(-deltaY / 400), 1, DEEPEST_ZOOM);
  const kept = before / zoom;
  view.value = zoom === 1 ? WHOLE : { x: at.x + (x - at.x) * kept, y: at.y + (y - at.y) * kept, zoom };
}

function pick({ number, isFluid }: RegionPreview, { shiftKey, ctrlKey, metaKey }: MouseEvent | KeyboardEvent): void {
  const adds = shiftKey || ctrlKey || metaKey;
  const others = regions.filter((region) => adds && region.isFluid && region.number !== number);
  emit("pick", [...others.map((region) => region.number), ...(isFluid && others.length > 0 ? [] : [number])]);
}
</script>

<template>
  <svg ref="picture" :viewBox role="group" aria-label="The imported shape" @wheel.prevent="zoomAt">
    <path
      v-for="(area, rank) in areas"
      :key="area.number"
      class="region"
      :d="area.path"
      role="checkbox"
      :aria-label="`Region ${rank + 1}`"
      :aria-checked="area.isFluid"
      :tabindex="rank < TAB_STOPS && areas.length > 1 ? 0 : undefined"
      @click="pick(area, $event)"
      @keydown.space.enter.prevent="pick(area, $event)"
    />
    <path v-for="{ name, path, colour } in edges" :key="name" class="boundary" :d="path" :stroke="colour" />
  </svg>
</template>

<style scoped>
svg {
  width: 100%;
  height: 270px;
  padding: 20px;
  overflow: visible;
  clip-path: inset(0 round var(--radius));
  background: var(--surface-sunken);
  user-select: none;
}

path {
  vector-effect: non-scaling-stroke;
}

.region {
  --tint: 0%;
  fill: color-mix(in srgb, var(--accent) var(--tint), transparent);
  fill-rule: evenodd;
  stroke: var(--border-strong);
  stroke-width: 1;
  outline: none;
  cursor: pointer;

  &:hover,
  &:focus-visible {
    --tint: 9%;
  }

  &:focus-visible {
    stroke: var(--text);
    stroke-width: 5;
  }

  &[aria-checked="true"] {
    --tint: 22%;
  }
}

.boundary {
  fill: none;
  stroke-width: 2;
  stroke-linecap: round;
  pointer-events: none;
}
</style>
