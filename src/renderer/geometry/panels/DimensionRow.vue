<script setup lang="ts">
import { computed } from "vue";
import type { DimensionKind, OutlineDimension } from "../../../solver/geometry/dimensions/dimension";
import PropertyRow from "../../controls/PropertyRow.vue";
import { useDimensionEntries } from "../dimension-entries";
import DimensionFields from "./DimensionFields.vue";

const { dimension } = defineProps<{ dimension: OutlineDimension }>();
const { ofOutline } = useDimensionEntries();

const HELP: Partial<Record<DimensionKind, string>> = {
  length: "The other edges keep their directions, and what lies beyond moves along.",
  run: "The edge keeps its rise, and turns.",
  angle: "From the x axis. The edge keeps its rise, and what lies beyond moves along.",
  gap: "Across the fluid, to the edge that faces this one.",
  arc: "The arc keeps its angle, and its neighbours their directions.",
};

const entry = computed(() => ofOutline(dimension));
</script>

<template>
  <PropertyRow :label="entry.title" :help="HELP[dimension.kind]" wide
    ><DimensionFields :entry :label="entry.title"
  /></PropertyRow>
</template>
