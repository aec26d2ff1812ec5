<script setup lang="ts">
import { computed } from "vue";
import { edgeAt } from "../../../solver/geometry/editing";
import type { OutlineGeometry } from "../../../solver/geometry/schema";
import { minus } from "../../../solver/geometry/vector";
import PointRow from "../../results/settings/PointRow.vue";
import SchemaForm from "../../form/SchemaForm.vue";
import { circleOf, movedPart, type Part } from "../selection";
import { useDrawing } from "../store";

const { geometry, part } = defineProps<{ geometry: OutlineGeometry; part: Part }>();
const drawing = useDrawing();

const circle = computed(() => circleOf(geometry, part.loop));
const point = computed(() => circle.value?.centre ?? edgeAt(geometry, part).from);
</script>

<template>
  <PointRow
    :label="circle ? 'Centre' : 'First vertex'"
    :point
    @change="drawing.apply({ geometry: movedPart(geometry, part, minus($event, point)) })"
  />
  <SchemaForm v-if="circle" :path="['geometry', 'holes', part.loop - 1]" :only="['radius']" />
</template>
