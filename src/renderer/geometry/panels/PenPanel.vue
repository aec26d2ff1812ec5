<script setup lang="ts">
import { computed, shallowRef } from "vue";
import type { Point } from "../../../solver/geometry/vector";
import NumberField from "../../controls/NumberField.vue";
import PanelSection from "../../controls/PanelSection.vue";
import PropertyRow from "../../controls/PropertyRow.vue";
import TextButton from "../../controls/TextButton.vue";
import PointRow from "../../results/settings/PointRow.vue";
import { useCamera } from "../canvas/camera";
import { useDrawing } from "../store";
import { endOf } from "../tools/pen";

/** Draws by typed coordinates, or by lengths and angles, with no need of a pointer. */
const drawing = useDrawing();
const camera = useCamera();
const next = shallowRef<Point>([0, 0]);
const length = shallowRef<number>();
const angle = shallowRef<number | undefined>(0);
const points = computed(() => (drawing.pen.is === "drawing" ? drawing.pen.points : []));

const addEdge = (): void =>
  drawing.draw({ is: "point", at: endOf(points.value.at(-1)!, { length: length.value!, angle: angle.value ?? 0 }) });

function close(): void {
  drawing.draw({ is: "close" });
  camera.frameRegion();
}
</script>

<template>
  <PanelSection :title="drawing.isEmpty ? 'New outline' : 'New loop'">
    <PointRow label="Next point" :point="next" @change="next = $event" />
    <TextButton @click="drawing.draw({ is: 'point', at: next })">Add point</TextButton>
    <template v-if="points.length > 0">
      <PropertyRow label="Next edge" help="Its length, and its angle anticlockwise from the x axis." wide>
        <NumberField v-model="length" label="Next edge's length" placeholder="Length" unit="m" optional />
        <NumberField v-model="angle" label="Next edge's angle" unit="°" system="si" />
      </PropertyRow>
      <div class="row">
        <TextButton :disabled="!length" @click="addEdge">Add edge</TextButton>
        <TextButton :disabled="points.length < 3" @click="close">Close the loop</TextButton>
      </div>
    </template>
  </PanelSection>
</template>
