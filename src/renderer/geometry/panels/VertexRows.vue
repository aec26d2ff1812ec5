<script setup lang="ts">
import { computed } from "vue";
import { CUTS, cutOf } from "../../../solver/geometry/corners";
import { DIMENSION_TITLES } from "../../../solver/geometry/dimensions/dimension";
import { evaluate } from "../../../solver/geometry/dimensions/formulas";
import { isCorner, verticesOf, withCut } from "../../../solver/geometry/editing";
import type { Cut, Formula, OutlineGeometry } from "../../../solver/geometry/outline";
import { cornersOf } from "../../../solver/geometry/shape";
import NumberField from "../../controls/NumberField.vue";
import PropertyRow from "../../controls/PropertyRow.vue";
import type { Part } from "../selection";
import { useDrawing } from "../store";
import DimensionRow from "./DimensionRow.vue";
import PositionRow from "./PositionRow.vue";

const { geometry, part } = defineProps<{ geometry: OutlineGeometry; part: Part }>();
const drawing = useDrawing();

const vertices = computed(() => verticesOf(geometry, part.loop));
const vertex = computed(() => vertices.value[part.index]);
const dimensions = computed(() => drawing.dimensioning?.ofVertex(part) ?? []);
const otherCuts = computed(() =>
  isCorner(geometry, part) || cutOf(vertex.value)
    ? CUTS.filter((cut) => dimensions.value.every(({ kind }) => kind !== cut))
    : [],
);

function problemWith(cut: Cut, size: number): string | undefined {
  if (size <= 0) return size < 0 ? "Must be 0 or more." : undefined;
  const most = cornersOf(vertices.value).largest(part.index, cut, size);
  return most < size * (1 - 1e-7) ? `The most that fits is ${drawing.lengthText(most)}.` : undefined;
}

function set(cut: Cut, wanted: Formula): void {
  drawing.apply({ geometry: withCut(geometry, part, cut, evaluate(wanted, drawing.values), wanted) });
}
</script>

<template>
  <PositionRow label="Position" :geometry :holder="vertex" />
  <DimensionRow v-for="dimension in dimensions" :key="dimension.kind" :dimension />
  <PropertyRow v-for="cut in otherCuts" :key="cut" :label="DIMENSION_TITLES[cut]">
    <NumberField
      :label="DIMENSION_TITLES[cut]"
      unit="m"
      optional
      placeholder="None"
      :model-value="vertex[cut]"
      :check="(size) => problemWith(cut, size)"
      @update:model-value="set(cut, $event ?? 0)"
      @update:formula="set(cut, $event)"
    />
  </PropertyRow>
</template>
