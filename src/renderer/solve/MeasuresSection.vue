<script setup lang="ts">
import { Minus, Plus } from "lucide-vue-next";
import { computed } from "vue";
import { isRecord } from "../../solver/case/paths";
import { FIELD_NAMES, fieldLabel } from "../../solver/solution/field-labels";
import IconButton from "../controls/IconButton.vue";
import MenuButton from "../controls/MenuButton.vue";
import PanelSection from "../controls/PanelSection.vue";
import PropertyRow from "../controls/PropertyRow.vue";
import TextField from "../controls/TextField.vue";
import ToggleSwitch from "../controls/ToggleSwitch.vue";
import { useCaseForm } from "../form/case-form";
import FieldGroup from "../form/FieldGroup.vue";
import { branchesOf, starterOf } from "../form/schema-node";
import SchemaForm from "../form/SchemaForm.vue";
import { useDocument } from "../state/document";
import { renamed, unusedName } from "../state/edit";
import { useFlow } from "../state/flow";
import { likelyPlaces } from "./places";

const document = useDocument();
const form = useCaseForm();
const flow = useFlow();

const measures = computed(() => (isRecord(document.case.measure) ? document.case.measure : {}));
const kinds = computed(() =>
  branchesOf(form.node(["measure", ""]) ?? {})
    .filter((node) => document.case.thermal || node.properties?.kind.const !== "heatFlow")
    .map((node) => ({
      value: String(node.properties?.kind.const),
      label: node.title ?? "",
      node,
    })),
);
const choices = computed(() => ({
  field: FIELD_NAMES.filter((name) => document.case.thermal || name !== "temperature").map((value) => ({
    value,
    label: fieldLabel(value, false).title,
  })),
  boundary: [...new Set(flow.segments.map(({ boundary }) => boundary))].map((value) => ({ value, label: value })),
}));

function add(kind: string): void {
  const { node, label } = kinds.value.find(({ value }) => value === kind)!;
  const places = likelyPlaces(flow.segments);
  const crossed =
    ["flowRate", "bulk"].includes(kind) && choices.value.boundary.find(({ value }) => /^out/i.test(value));
  const likely = Object.entries({ ...places, about: [0, 0], ...(crossed && { boundary: crossed.value }) }).filter(
    ([name]) => node.required?.includes(name),
  );
  const field = kind === "difference" ? "p" : "speed";
  document.set(
    ["measure", unusedName(label, Object.keys(measures.value))],
    starterOf(node, { field, ...Object.fromEntries(likely) }),
  );
}

const measureOf = (name: string): Record<string, unknown> => ({ ...(measures.value[name] as object) });
const isExtreme = (name: string): boolean => ["minimum", "maximum"].includes(String(measureOf(name).kind));
const isEverywhere = (name: string): boolean => isExtreme(name) && !measureOf(name).from && !measureOf(name).to;

function restrict(name: string, toLine: boolean): void {
  const { from, to } = toLine ? likelyPlaces(flow.segments) : { from: undefined, to: undefined };
  document.set(["measure", name], { ...measureOf(name), from, to });
}

function remove(name: string): void {
  document.set(Object.keys(measures.value).length > 1 ? ["measure", name] : ["measure"], undefined);
}
</script>

<template>
  <PanelSection title="Measures">
    <template #actions>
      <MenuButton :items="kinds" @choose="add">
        <button type="button" class="icon-button" aria-label="Add a measure"><Plus aria-hidden="true" /></button>
      </MenuButton>
    </template>
    <FieldGroup v-for="(name, index) in Object.keys(measures)" :key="index" :label="name">
      <template #title>
        <TextField
          class="name"
          label="Name"
          :model-value="name"
          @update:model-value="document.set(['measure'], renamed(measures, name, $event))"
        />
      </template>
      <template #actions><IconButton :icon="Minus" :label="`Remove ${name}`" @click="remove(name)" /></template>
      <SchemaForm :path="['measure', name]" :choices :omit="isEverywhere(name) ? ['from', 'to'] : []" />
      <PropertyRow v-if="isExtreme(name)" label="Along a line" help="Otherwise over the whole domain.">
        <ToggleSwitch
          label="Along a line"
          :model-value="!isEverywhere(name)"
          @update:model-value="restrict(name, $event)"
        />
      </PropertyRow>
    </FieldGroup>
  </PanelSection>
</template>

<style scoped>
.name {
  margin-left: -6px;
  padding: 0 5px;
  font-weight: 500;

  &:not(:focus) {
    background: none;
  }
}
</style>
