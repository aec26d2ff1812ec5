<script setup lang="ts">
import { computed } from "vue";
import { evaluate } from "../../../solver/geometry/dimensions/formulas";
import { mapHolders, placedAt, positionOf, writing, type Holder } from "../../../solver/geometry/dimensions/written";
import type { Formula, OutlineGeometry } from "../../../solver/geometry/outline";
import type { Point } from "../../../solver/geometry/vector";
import NumberField from "../../controls/NumberField.vue";
import PropertyRow from "../../controls/PropertyRow.vue";
import { useDrawing } from "../store";

/** A vertex or a circle's centre. A number moves it and leaves its formula to follow; a formula takes the old one's place. */
const { geometry, holder } = defineProps<{ label: string; geometry: OutlineGeometry; holder: Holder }>();
const drawing = useDrawing();

const coordinates = computed(() =>
  (["x", "y"] as const).map((name, k) => ({ name, value: positionOf(holder)[k], formula: holder.written?.[name] })),
);

function set(axis: number, wanted: Formula): void {
  const at = positionOf(holder).with(axis, evaluate(wanted, drawing.values)) as Point;
  const formulas = typeof wanted === "string" ? { ["xy"[axis]]: wanted } : {};
  drawing.apply({
    geometry: mapHolders(geometry, (one) => (one === holder ? writing(placedAt(one, at), formulas) : one)),
  });
}
</script>

<template>
  <PropertyRow :label wide :class="{ stacked: holder.written }">
    <NumberField
      v-for="({ name, value, formula }, k) in coordinates"
      :key="name"
      :label="`${label} ${name}`"
      :prefix="name"
      unit="m"
      :model-value="value"
      :formula="formula?.toString()"
      @update:model-value="set(k, $event ?? 0)"
      @update:formula="set(k, $event)"
    />
  </PropertyRow>
</template>

<style scoped>
.stacked :deep(.value) {
  flex-wrap: wrap;

  & > * {
    flex-basis: 100%;
  }
}
</style>
