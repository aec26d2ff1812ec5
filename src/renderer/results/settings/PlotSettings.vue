<script setup lang="ts">
import { Plus, X } from "lucide-vue-next";
import { computed } from "vue";
import { MAXIMUM_ITEMS, type Curve, type PlotFigure, type Profile } from "../../../solver/figures";
import type { Result } from "../../../solver/result";
import IconButton from "../../controls/IconButton.vue";
import PanelSection from "../../controls/PanelSection.vue";
import PropertyRow from "../../controls/PropertyRow.vue";
import TextField from "../../controls/TextField.vue";
import { replacedAt } from "../lists";
import { useResults } from "../store";
import { keptText } from "./checks";
import CurveSettings from "./CurveSettings.vue";
import ProfileSettings from "./ProfileSettings.vue";

/** A section for each curve and profile of a plot. */
const { figure } = defineProps<{ figure: PlotFigure; result: Result }>();

type Item = Curve | Profile;

/** With more, their sections start closed. */
const FEW = 2;

const results = useResults();
const items = computed<Item[]>(() => [...figure.curves, ...(figure.profiles ?? [])]);
const titleOf = (item: Item, index: number): string =>
  ("table" in item ? "Curve" : "Profile") + (items.value.length > 1 ? ` ${index + 1}` : "");

function save(all: Item[], changes?: Partial<PlotFigure>): void {
  results.save({
    ...figure,
    ...changes,
    curves: all.filter((item) => "table" in item),
    profiles: all.filter((item) => "along" in item),
  });
}

const change = (index: number, item?: Item): void => save(replacedAt(items.value, index, item));

/** When a plot's only curve is turned to something else, what was set for its axes no longer applies. */
function turn(index: number, axis: "x" | "y", item: Item): void {
  const fresh = { y: undefined, ...(axis === "x" && { x: undefined, rules: undefined }) };
  save(replacedAt(items.value, index, item), items.value.length === 1 ? fresh : {});
}
</script>

<template>
  <PanelSection
    v-for="(item, index) in items"
    :key="index"
    :title="titleOf(item, index)"
    :collapsible="items.length > FEW"
  >
    <template #actions>
      <IconButton
        :icon="Plus"
        label="Add another like it"
        :disabled="items.length >= MAXIMUM_ITEMS"
        @click="save([...items, { ...item, label: undefined }])"
      />
      <IconButton
        v-if="items.length > 1"
        :icon="X"
        :label="`Remove ${titleOf(item, index).toLowerCase()}`"
        @click="change(index)"
      />
    </template>
    <CurveSettings
      v-if="'table' in item"
      :curve="item"
      :result
      @change="change(index, $event)"
      @turn="(axis, curve) => turn(index, axis, curve)"
    />
    <ProfileSettings
      v-else
      :profile="item"
      :result
      @change="change(index, $event)"
      @turn="(axis, profile) => turn(index, axis, profile)"
    />
    <PropertyRow v-if="items.length > 1 || figure.measured?.length" label="In the legend">
      <TextField
        label="In the legend"
        placeholder="Auto"
        :model-value="item.label"
        @update:model-value="change(index, { ...item, label: keptText($event) })"
      />
    </PropertyRow>
  </PanelSection>
</template>
