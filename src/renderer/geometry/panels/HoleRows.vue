<script setup lang="ts">
import { computed } from "vue";
import type { Combination } from "../../../solver/geometry/combining";
import { loopOf, moveVertices, removeHole, verticesOf } from "../../../solver/geometry/editing";
import type { OutlineGeometry } from "../../../solver/geometry/schema";
import { minus, type Point } from "../../../solver/geometry/vector";
import TextButton from "../../controls/TextButton.vue";
import SchemaForm from "../../form/SchemaForm.vue";
import PointRow from "../../results/settings/PointRow.vue";
import { circleOf, verticesIn, type Part } from "../selection";
import { useDrawing } from "../store";
import { withLoopCombined } from "../tools/shapes";
import DimensionRow from "./DimensionRow.vue";
import MirrorRows from "./MirrorRows.vue";
import PositionRow from "./PositionRow.vue";

const { geometry, part } = defineProps<{ geometry: OutlineGeometry; part: Part }>();
const drawing = useDrawing();

const circle = computed(() => circleOf(geometry, part.loop));
const radius = computed(() => circle.value && drawing.dimensioning?.ofVertex(part)[0]);
const overlaps = computed(() =>
  drawing.faults.some(({ kind, edges }) => kind === "crossing" && edges.some(({ loop }) => loop === part.loop)),
);

const first = computed(() => verticesOf(geometry, part.loop)[0].at);
const moveTo = (at: Point): void =>
  drawing.apply({ geometry: moveVertices(geometry, verticesIn(geometry, [part]), minus(at, first.value)) });

const combine = (combination: Combination): void =>
  drawing.attempt(withLoopCombined(removeHole(geometry, part.loop), loopOf(geometry, part.loop), combination));
</script>

<template>
  <PositionRow v-if="circle" label="Centre" :geometry :holder="circle" />
  <PointRow v-else label="First vertex" :point="first" @change="moveTo" />
  <DimensionRow v-if="radius" :dimension="radius" />
  <SchemaForm v-else-if="circle" :path="['geometry', 'holes', part.loop - 1]" :only="['radius']" />
  <MirrorRows :geometry :parts="[part]" />
  <div v-if="overlaps" class="row">
    <TextButton @click="combine('subtract')">Cut from the fluid</TextButton>
    <TextButton @click="combine('unite')">Add to the fluid</TextButton>
  </div>
</template>
