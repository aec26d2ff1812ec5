<script setup lang="ts">
import { ChartLine, Grid3x3, Layers, Plus, Ruler, Slash, Spline } from "lucide-vue-next";
import { computed } from "vue";
import { usualLook } from "../../figure/field/look";
import { escaped, plainText } from "../../figure/text/markup";
import type { Figure } from "../../solver/figures";
import type { Choice } from "../controls/choice";
import ItemList from "../controls/ItemList.vue";
import MenuButton from "../controls/MenuButton.vue";
import PanelSection from "../controls/PanelSection.vue";
import * as make from "./new-figures";
import { useResults } from "./store";

const ICONS = { field: Layers, plot: ChartLine, geometry: Ruler, mesh: Grid3x3 };

const results = useResults();
const items = computed(() =>
  results.figures.map(({ id, title, kind }): Choice => ({
    value: id,
    label: plainText(title) || id,
    icon: ICONS[kind],
  })),
);

const additions = computed((): (Omit<Choice, "value"> & { stem: string; figure(): Figure })[] => {
  const { result, sources, selected, figures } = results;
  if (!result) return [];
  const like = [selected, ...figures].find((figure) => figure?.kind === "field");
  const [field] = make.fieldChoices(result);
  const tables = make.plottableTables(result).map(({ value, label }) => ({
    label: `Plot: ${label}`,
    icon: ChartLine,
    stem: "plot",
    figure: (): Figure => ({ kind: "plot", id: "", title: escaped(label), curves: [make.firstCurve(result, value)] }),
  }));
  if (!field || !result.mesh) return tables;
  const boundaries = (sources.input.geometry ? result.mesh.boundaries : []).map(({ name }) => ({
    label: `Profile along ${name}`,
    icon: Spline,
    stem: "profile",
    figure: () => make.boundaryProfile(name, sources.input, result, like),
  }));
  const picture: Figure = {
    ...usualLook(sources.input, result),
    kind: "field",
    id: "",
    title: escaped(field.label),
    field: field.value,
    x: like?.x,
    y: like?.y,
    trueAspect: like?.trueAspect,
  };
  return [
    { label: "Field", icon: Layers, stem: "field", figure: () => picture },
    {
      label: "Profile along a line",
      icon: Slash,
      stem: "profile",
      figure: () => make.profileFigure(make.crossProfile(result, like), "Profile"),
    },
    ...boundaries.slice(0, 12),
    ...tables,
  ];
});

function add(index: number): void {
  const { figure, stem } = additions.value[index];
  results.selectedId = results.add(figure(), stem);
}

function removeSelected(): void {
  if (results.selected && !results.isDefault(results.selected.id)) results.discard(results.selected.id);
}
</script>

<template>
  <PanelSection title="Figures">
    <template #actions>
      <MenuButton :items="additions.map(({ label, icon }, value) => ({ label, icon, value }))" @choose="add">
        <button
          type="button"
          class="icon-button"
          aria-label="Add a figure"
          title="Add a figure"
          :disabled="additions.length === 0"
        >
          <Plus aria-hidden="true" />
        </button>
      </MenuButton>
    </template>
    <ItemList
      v-if="items.length > 0"
      label="Figures"
      :items
      :model-value="results.selected?.id"
      @update:model-value="results.selectedId = $event"
      @keydown.delete="removeSelected"
    />
    <p v-else class="muted">Figures appear here after a run.</p>
  </PanelSection>
</template>
