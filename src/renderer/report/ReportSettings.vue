<script setup lang="ts">
import { plainText } from "../../figure/text/markup";
import PanelSection from "../controls/PanelSection.vue";
import PropertyRow from "../controls/PropertyRow.vue";
import TextField from "../controls/TextField.vue";
import ToggleSwitch from "../controls/ToggleSwitch.vue";
import { useResults } from "../results/store";
import { useDocument } from "../state/document";

const CAPTIONS = { name: "Title", description: "Summary" };

const document = useDocument();
const results = useResults();
</script>

<template>
  <div>
    <PanelSection title="Report">
      <PropertyRow v-for="(label, field) in CAPTIONS" :key="field" :label wide>
        <TextField
          :label
          :multiline="field === 'description'"
          :rows="field === 'description' ? 6 : undefined"
          :model-value="String(document.get([field]) ?? '')"
          @update:model-value="document.set([field], $event.trim() || undefined)"
        />
      </PropertyRow>
    </PanelSection>
    <PanelSection v-if="results.figures.length > 0" title="Figures to include">
      <label v-for="figure in results.figures" :key="figure.id" class="row figure">
        <span class="truncate">{{ plainText(figure.title) || figure.id }}</span>
        <ToggleSwitch
          :label="plainText(figure.title) || figure.id"
          :model-value="figure.inReport ?? true"
          @update:model-value="results.save({ ...figure, inReport: $event })"
        />
      </label>
    </PanelSection>
  </div>
</template>

<style scoped>
.figure {
  justify-content: space-between;
  height: 24px;
}
</style>
