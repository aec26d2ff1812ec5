<script setup lang="ts">
import { ChartSpline } from "lucide-vue-next";
import { FLUID_LIBRARY } from "../../solver/rheology/library";
import { POLYMER_MODELS, VISCOUS_MODELS, type ModelName } from "../../solver/rheology/models";
import ItemList from "../controls/ItemList.vue";
import PanelSection from "../controls/PanelSection.vue";
import TextButton from "../controls/TextButton.vue";
import { useFitting } from "./fit/store";
import { useFluid } from "./store";

const store = useFluid();
const fitting = useFitting();

const models = [...VISCOUS_MODELS, ...POLYMER_MODELS].map(({ name, title }) => ({ value: name, label: title }));
const library = FLUID_LIBRARY.map(({ name }) => ({ value: name, label: name }));

function chooseModel(name?: ModelName): void {
  if (name && name !== store.model?.name) store.chooseModel(name);
}

function chooseFluid(name?: string): void {
  const entry = FLUID_LIBRARY.find((each) => each.name === name);
  if (entry) store.adopt(entry.fluid, entry.thermal);
}
</script>

<template>
  <PanelSection title="Model">
    <ItemList
      label="Models"
      :items="models"
      :model-value="store.model?.name as ModelName"
      @update:model-value="chooseModel"
    />
  </PanelSection>
  <PanelSection title="Library">
    <TextButton :icon="ChartSpline" @click="fitting.open = true">Fit to measurements…</TextButton>
    <ItemList
      label="Library"
      :items="library"
      :model-value="store.libraryEntry?.name ?? ''"
      @update:model-value="chooseFluid"
    />
  </PanelSection>
</template>
