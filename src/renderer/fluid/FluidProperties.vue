<script setup lang="ts">
import { computed } from "vue";
import { isPolymerModel } from "../../solver/rheology/models";
import PanelSection from "../controls/PanelSection.vue";
import SchemaForm from "../form/SchemaForm.vue";
import { useDocument } from "../state/document";
import { useFlow } from "../state/flow";
import FlowNumbers from "./FlowNumbers.vue";
import HeatSection from "./HeatSection.vue";
import MeasuredSource from "./MeasuredSource.vue";
import ModeTable from "./ModeTable.vue";
import { useFluid } from "./store";

const document = useDocument();
const flow = useFlow();
const store = useFluid();

const polymer = computed(() => (store.model && isPolymerModel(store.model) ? store.model : undefined));
/** With a list of modes, a field that they hold is shown here only if the case also has it beside the list. */
const omitted = computed(() => {
  const modes = document.get(["fluid", "modes"]);
  if (!Array.isArray(modes)) return ["model", "modes"];
  const own = Object.keys(polymer.value?.parameters ?? {});
  const perMode = own.filter((name) => modes.some((_, k) => document.get(["fluid", "modes", k, name]) !== undefined));
  const ofModes = ["polymerViscosity", "relaxationTime", ...perMode];
  return ["model", "modes", ...ofModes.filter((name) => document.get(["fluid", name]) === undefined)];
});
</script>

<template>
  <PanelSection :title="store.libraryEntry?.name ?? 'Parameters'">
    <p v-if="store.libraryEntry" class="muted origin">
      {{ store.libraryEntry.description }}
      {{ store.libraryEntry.source ? `Source: ${store.libraryEntry.source}.` : "Illustrative: not a measured sample." }}
    </p>
    <SchemaForm :path="['fluid']" :omit="omitted" />
  </PanelSection>
  <ModeTable v-if="polymer" :model="polymer" />
  <MeasuredSource v-if="document.project.measurements" :measurements="document.project.measurements" />
  <HeatSection />
  <FlowNumbers v-if="flow.throat" :scales="flow.throat" />
</template>

<style scoped>
.origin {
  margin-bottom: 4px;
  font-size: var(--text-small);
}
</style>
