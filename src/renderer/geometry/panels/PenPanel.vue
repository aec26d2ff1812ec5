<script setup lang="ts">
import { computed, shallowRef } from "vue";
import type { Point } from "../../../solver/geometry/vector";
import PanelSection from "../../controls/PanelSection.vue";
import TextButton from "../../controls/TextButton.vue";
import PointRow from "../../results/settings/PointRow.vue";
import { useCamera } from "../canvas/camera";
import { useDrawing } from "../store";

/** Draws by typed coordinates, with no need of a pointer. */
const drawing = useDrawing();
const camera = useCamera();
const next = shallowRef<Point>([0, 0]);
const count = computed(() => (drawing.pen.is === "drawing" ? drawing.pen.points.length : 0));

function close(): void {
  drawing.draw({ is: "close" });
  camera.frameRegion();
}
</script>

<template>
  <PanelSection :title="drawing.isEmpty ? 'New outline' : 'New hole'">
    <PointRow label="Next point" :point="next" @change="next = $event" />
    <div class="row">
      <TextButton @click="drawing.draw({ is: 'point', at: next })">Add point</TextButton>
      <TextButton :disabled="count < 3" @click="close">Close the loop</TextButton>
    </div>
  </PanelSection>
</template>
