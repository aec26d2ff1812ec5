<script setup lang="ts">
import { Sigma, Trash2, X } from "lucide-vue-next";
import { computed } from "vue";
import type { Probe } from "../../../files/project/project";
import IconButton from "../../controls/IconButton.vue";
import PanelSection from "../../controls/PanelSection.vue";
import { addMeasure } from "../measures";
import { moveProbe, readingsAt, removeProbe } from "../probes";
import { useResults } from "../store";
import PointRow from "./PointRow.vue";

const { probe } = defineProps<{ probe: Probe; index: number }>();

const results = useResults();
const readings = computed(() => readingsAt(probe.at));
const measure = (field: string): void =>
  addMeasure(`${field} at ${probe.name}`, { kind: "point", field, at: probe.at });
</script>

<template>
  <PanelSection :title="`Probe ${probe.name}`">
    <template #actions>
      <IconButton :icon="Trash2" label="Remove this probe" @click="removeProbe(index)" />
      <IconButton :icon="X" label="Close this probe" @click="results.probeIndex = undefined" />
    </template>
    <PointRow label="Position" :point="probe.at" @change="moveProbe(index, $event)" />
    <ul v-if="readings.length > 0" aria-label="Values at the probe">
      <li v-for="{ name, title, text } in readings" :key="name" class="row">
        <span class="muted truncate title">{{ title }}</span>
        <span class="value">{{ text }}</span>
        <IconButton
          v-if="results.sources.input.geometry"
          :icon="Sigma"
          :label="`Make a measure of ${title.toLowerCase()}`"
          @click="measure(name)"
        />
      </li>
    </ul>
    <p v-else class="muted">This point lies outside the fluid.</p>
  </PanelSection>
</template>

<style scoped>
li {
  min-height: 24px;
}

.title {
  flex: 1;
}

.value {
  font-variant-numeric: tabular-nums;
}
</style>
