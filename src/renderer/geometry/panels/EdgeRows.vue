<script setup lang="ts">
import { computed } from "vue";
import { pointAt, sweepOf } from "../../../solver/geometry/curve";
import { edgeAt, insertVertex, withBulge } from "../../../solver/geometry/editing";
import { mirroredAcross } from "../../../solver/geometry/mirroring";
import type { OutlineGeometry } from "../../../solver/geometry/schema";
import NumberField from "../../controls/NumberField.vue";
import PropertyRow from "../../controls/PropertyRow.vue";
import TextButton from "../../controls/TextButton.vue";
import type { Part } from "../selection";
import { useDrawing } from "../store";
import { asFillet } from "../tools/corner";
import DimensionRow from "./DimensionRow.vue";

const { geometry, part } = defineProps<{ geometry: OutlineGeometry; part: Part }>();
const drawing = useDrawing();

const edge = computed(() => edgeAt(geometry, part));
const fillet = computed(() => asFillet(geometry, part));

const setAngle = (degrees = 0): void =>
  drawing.apply({ geometry: withBulge(geometry, part, Math.tan((degrees * Math.PI) / 720)) });

const split = (): void =>
  drawing.apply({
    geometry: insertVertex(geometry, part, pointAt(edge.value, 0.5)),
    selection: { is: "vertex", loop: part.loop, index: part.index + 1 },
  });

function mirror(): void {
  const whole = mirroredAcross(geometry, part.index);
  drawing.attempt("problem" in whole ? whole : { geometry: whole, selection: null });
}
</script>

<template>
  <DimensionRow v-for="dimension in drawing.dimensioning?.ofEdge(part)" :key="dimension.kind" :dimension />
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
  <TextButton v-if="fillet" @click="drawing.apply(fillet)">Make it the fillet of a corner</TextButton>
  <TextButton @click="split">Add a vertex halfway</TextButton>
  <TextButton v-if="part.loop === 0 && edge.bulge === 0" @click="mirror">Mirror the fluid across it</TextButton>
</template>
