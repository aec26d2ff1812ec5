<script setup lang="ts">
import { edgeAt, moveVertex } from "../../../solver/geometry/editing";
import type { OutlineGeometry } from "../../../solver/geometry/schema";
import NumberField from "../../controls/NumberField.vue";
import PropertyRow from "../../controls/PropertyRow.vue";
import PointRow from "../../results/settings/PointRow.vue";
import type { Part } from "../selection";
import { useDrawing } from "../store";
import { cutCorner, isCorner, type Cut } from "../tools/corner";

const { geometry, part } = defineProps<{ geometry: OutlineGeometry; part: Part }>();
const drawing = useDrawing();

const CUTS: Record<Cut, string> = { fillet: "Fillet radius", chamfer: "Chamfer" };
</script>

<template>
  <PointRow
    label="Position"
    :point="edgeAt(geometry, part).from"
    @change="drawing.apply({ geometry: moveVertex(geometry, part, $event) })"
  />
  <template v-if="isCorner(geometry, part)">
    <PropertyRow v-for="(label, cut) in CUTS" :key="cut" :label>
      <NumberField
        :label
        unit="m"
        optional
        placeholder="None"
        :check="
          (size) => (cutCorner(geometry, part, cut, size) ? undefined : 'That does not fit between the two edges.')
        "
        @update:model-value="drawing.apply(cutCorner(geometry, part, cut, $event ?? 0) ?? {})"
      />
    </PropertyRow>
  </template>
</template>
