<script setup lang="ts">
import type { Point } from "../../../solver/geometry/vector";
import NumberField from "../../controls/NumberField.vue";
import PropertyRow from "../../controls/PropertyRow.vue";

defineProps<{ label: string; point: Point }>();
const emit = defineEmits<{ change: [point: Point] }>();
</script>

<template>
  <PropertyRow :label wide>
    <NumberField
      v-for="(name, k) in ['x', 'y']"
      :key="name"
      :label="`${label} ${name}`"
      :prefix="name"
      unit="m"
      :model-value="point[k]"
      @update:model-value="emit('change', point.with(k, $event ?? 0) as Point)"
    />
  </PropertyRow>
</template>
