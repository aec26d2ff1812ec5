<script setup lang="ts">
import { MapPin, Plus } from "lucide-vue-next";
import { computed } from "vue";
import type { Choice } from "../controls/choice";
import IconButton from "../controls/IconButton.vue";
import ItemList from "../controls/ItemList.vue";
import PanelSection from "../controls/PanelSection.vue";
import { useDocument } from "../state/document";
import { crossProfile } from "./new-figures";
import { addProbe, readingsAt, removeProbe } from "./probes";
import { useResults } from "./store";

const document = useDocument();
const results = useResults();

const items = computed(() =>
  document.probes.map(({ name, at }, value): Choice<number> => {
    const readings = readingsAt(at);
    const field = results.selected?.kind === "field" ? results.selected.field : readings[0]?.name;
    return {
      value,
      label: name,
      icon: MapPin,
      detail: readings.find((reading) => reading.name === field)?.text ?? "Outside",
    };
  }),
);

/** Without a pointer, a probe starts low in the middle of the domain, and its place is then typed. */
function addInMiddle(): void {
  const along = results.result && crossProfile(results.result, results.selected).along;
  if (along && "from" in along) addProbe([along.from[0], 0.875 * along.from[1] + 0.125 * along.to[1]]);
}
</script>

<template>
  <PanelSection v-if="results.result?.fields" title="Probes">
    <template #actions><IconButton :icon="Plus" label="Add a probe" @click="addInMiddle" /></template>
    <ItemList
      v-if="items.length > 0"
      v-model="results.probeIndex"
      label="Probes"
      :items
      @keydown.delete="results.probeIndex !== undefined && removeProbe(results.probeIndex)"
    />
    <p v-else class="muted">Press P, then click the field to pin its values.</p>
  </PanelSection>
</template>
