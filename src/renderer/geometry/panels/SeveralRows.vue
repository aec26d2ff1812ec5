<script setup lang="ts">
import { shallowRef } from "vue";
import { moveVertices } from "../../../solver/geometry/editing";
import type { OutlineGeometry } from "../../../solver/geometry/schema";
import type { Point } from "../../../solver/geometry/vector";
import TextButton from "../../controls/TextButton.vue";
import PointRow from "../../results/settings/PointRow.vue";
import { verticesIn, type Part } from "../selection";
import { useDrawing } from "../store";
import MirrorRows from "./MirrorRows.vue";

const { geometry, parts } = defineProps<{ geometry: OutlineGeometry; parts: Part[] }>();
const drawing = useDrawing();
const by = shallowRef<Point>([0, 0]);
</script>

<template>
  <PointRow label="Move by" :point="by" @change="by = $event" />
  <TextButton @click="drawing.apply({ geometry: moveVertices(geometry, verticesIn(geometry, parts), by) })"
    >Move</TextButton
  >
  <MirrorRows :geometry :parts />
</template>
