<script setup lang="ts">
import { Trash2 } from "lucide-vue-next";
import { computed } from "vue";
import type { KeptMeasurements } from "../../files/project/project";
import { inCelsius } from "../../solver/rheology/fit/master-curve";
import IconButton from "../controls/IconButton.vue";
import PanelSection from "../controls/PanelSection.vue";
import { useDocument } from "../state/document";

const { measurements } = defineProps<{ measurements: KeptMeasurements }>();
const document = useDocument();

const summary = computed(() => {
  const { flowCurve, oscillation, thermal, source } = measurements;
  const parts = [
    flowCurve && `${flowCurve.rate.length} viscosities`,
    oscillation && `${oscillation.frequency.length} pairs of moduli`,
  ].filter(Boolean);
  return `${parts.join(" and ")} from ${source}${thermal ? `, shifted to ${inCelsius(thermal.referenceTemperature)}` : ""}.`;
});
</script>

<template>
  <PanelSection title="Measurements">
    <template #actions>
      <IconButton
        :icon="Trash2"
        label="Remove the measurements"
        @click="document.update({ measurements: undefined })"
      />
    </template>
    <p class="muted summary">{{ summary }}</p>
  </PanelSection>
</template>

<style scoped>
.summary {
  font-size: var(--text-small);
  overflow-wrap: anywhere;
}
</style>
