<script setup lang="ts">
import { Sigma } from "lucide-vue-next";
import { computed } from "vue";
import { WALL_SHEAR, WALL_SHEAR_LABEL, withinFluid } from "../../../figure/plot/profile";
import { boundaryType } from "../../../figure/sources";
import type { Profile } from "../../../solver/figures";
import type { Result } from "../../../solver/result";
import MenuButton from "../../controls/MenuButton.vue";
import TextButton from "../../controls/TextButton.vue";
import { addMeasure } from "../measures";
import { crossProfile, fieldChoices, including } from "../new-figures";
import { useResults } from "../store";
import PointRow from "./PointRow.vue";
import SelectRow from "./SelectRow.vue";

const { profile, result } = defineProps<{ profile: Profile; result: Result }>();
const emit = defineEmits<{ change: [profile: Profile]; turn: [axis: "x" | "y", profile: Profile] }>();

const A_LINE = "";
const ABSCISSAE = [
  { value: "automatic", label: "Automatic" },
  { value: "x", label: "x" },
  { value: "y", label: "y" },
  { value: "distance", label: "Distance" },
] as const;

const results = useResults();
const boundary = computed(() => ("boundary" in profile.along ? profile.along.boundary : A_LINE));
const isWall = (name: string): boolean => name !== A_LINE && boundaryType(results.sources.input, name) === "wall";
const fields = computed(() => [
  ...(isWall(boundary.value) ? [{ value: WALL_SHEAR, label: WALL_SHEAR_LABEL.title }] : []),
  ...fieldChoices(result),
]);
const places = computed(() => [
  { value: A_LINE, label: "A line" },
  ...(result.mesh?.boundaries ?? []).map(({ name }) => ({ value: name, label: name })),
]);

function moveTo(name: string): void {
  const line = crossProfile(result);
  const field = profile.field === WALL_SHEAR && !isWall(name) ? line.field : profile.field;
  emit("turn", "x", { field, along: name === A_LINE ? line.along : { boundary: name } });
}

const measures = computed(() => {
  const { field, along } = profile;
  if ("boundary" in along)
    return ["x", "y"].map((component) => ({
      label: `Force along ${component}`,
      add: () => addMeasure(`Force ${component} on ${along.boundary}`, { kind: "force", ...along, component }),
    }));
  const inside = result.mesh && withinFluid(result.mesh, along.from, along.to);
  const kinds = { maximum: "Maximum", minimum: "Minimum", difference: "Difference" };
  return (inside ? (["maximum", "minimum", "difference"] as const) : []).map((kind) => ({
    label: kind === "difference" ? "Difference between the ends" : `${kinds[kind]} on the line`,
    add: () => addMeasure(`${kinds[kind]} of ${field}`, { kind, field, ...inside }),
  }));
});
</script>

<template>
  <SelectRow
    label="Quantity"
    :options="including(fields, profile.field)"
    :value="profile.field"
    @choose="emit('turn', 'y', { ...profile, field: $event, label: undefined })"
  />
  <SelectRow label="Along" :options="including(places, boundary)" :value="boundary" @choose="moveTo" />
  <template v-if="'from' in profile.along">
    <PointRow
      label="From"
      :point="profile.along.from"
      @change="emit('change', { ...profile, along: { ...profile.along, from: $event } })"
    />
    <PointRow
      label="To"
      :point="profile.along.to"
      @change="emit('change', { ...profile, along: { ...profile.along, to: $event } })"
    />
  </template>
  <SelectRow
    label="Against"
    :options="ABSCISSAE"
    :value="profile.against ?? 'automatic'"
    @choose="emit('turn', 'x', { ...profile, against: $event === 'automatic' ? undefined : $event })"
  />
  <MenuButton
    v-if="results.sources.input.geometry && measures.length > 0"
    :items="measures.map(({ label }, value) => ({ label, value }))"
    @choose="measures[$event].add()"
  >
    <TextButton :icon="Sigma">Make a measure</TextButton>
  </MenuButton>
</template>
