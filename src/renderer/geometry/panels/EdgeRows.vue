<script setup lang="ts">
import { computed } from "vue";
import { lengthOf, pointAt, radiusOf, sweepOf } from "../../../solver/geometry/curve";
import { edgeAt, insertVertex, moveVertex } from "../../../solver/geometry/editing";
import type { OutlineGeometry } from "../../../solver/geometry/schema";
import { outlinesOf } from "../../../solver/geometry/shape";
import { between, distance } from "../../../solver/geometry/vector";
import NumberField from "../../controls/NumberField.vue";
import PropertyRow from "../../controls/PropertyRow.vue";
import TextButton from "../../controls/TextButton.vue";
import type { Part } from "../selection";
import { useDrawing } from "../store";
import { cutCorner, sharpened } from "../tools/corner";
import { withBulge } from "../tools/reshape";
import type { Edit } from "../tools/tool";

const { geometry, part } = defineProps<{ geometry: OutlineGeometry; part: Part }>();
const drawing = useDrawing();

const edge = computed(() => edgeAt(geometry, part));
const rounded = computed(() => sharpened(geometry, part));

/** A fillet stays tangent to its edges, and any other arc keeps its ends. Undefined if that cannot be. */
function withRadius(radius: number): Edit | undefined {
  if (rounded.value) {
    const { geometry: sharp, corner } = rounded.value;
    return radius === 0
      ? { geometry: sharp, selection: { is: "vertex", ...corner } }
      : cutCorner(sharp, corner, "fillet", radius);
  }
  const { from, to, bulge } = edge.value;
  const minor = Math.tan(Math.asin(distance(from, to) / (2 * radius)) / 2);
  if (!(minor > 0)) return undefined;
  return { geometry: withBulge(geometry, part, Math.sign(bulge) * (Math.abs(bulge) > 1 ? 1 / minor : minor)) };
}

function setLength(length = 0): void {
  const end = { loop: part.loop, index: (part.index + 1) % outlinesOf(geometry)[part.loop].length };
  drawing.apply({
    geometry: moveVertex(geometry, end, between(edge.value.from, edge.value.to, length / lengthOf(edge.value))),
  });
}

const setAngle = (degrees = 0): void =>
  drawing.apply({ geometry: withBulge(geometry, part, Math.tan((degrees * Math.PI) / 720)) });

const split = (): void =>
  drawing.apply({
    geometry: insertVertex(geometry, part, pointAt(edge.value, 0.5)),
    selection: { is: "vertex", loop: part.loop, index: part.index + 1 },
  });
</script>

<template>
  <PropertyRow v-if="edge.bulge === 0" label="Length" help="The start of the edge stays where it is.">
    <NumberField
      label="Length"
      unit="m"
      :model-value="lengthOf(edge)"
      :check="(length) => (length > 0 && lengthOf(edge) > 0 ? undefined : 'Must be above 0.')"
      @update:model-value="setLength"
    />
  </PropertyRow>
  <PropertyRow v-else label="Radius" :help="rounded && 'The fillet stays tangent to its edges. 0 restores the corner.'">
    <NumberField
      label="Radius"
      unit="m"
      :model-value="radiusOf(edge)"
      :check="(radius) => (withRadius(radius) ? undefined : 'An arc of that radius does not fit here.')"
      @update:model-value="drawing.apply(withRadius($event ?? 0) ?? {})"
    />
  </PropertyRow>
  <PropertyRow label="Arc angle" help="In degrees, positive anticlockwise. 0 is straight.">
    <NumberField
      label="Arc angle"
      unit="°"
      system="si"
      :model-value="(sweepOf(edge) * 180) / Math.PI"
      :check="(degrees) => (Math.abs(degrees) <= 359 ? undefined : 'Must lie between −359 and 359.')"
      @update:model-value="setAngle"
    />
  </PropertyRow>
  <TextButton @click="split">Add a vertex halfway</TextButton>
</template>
