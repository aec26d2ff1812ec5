<script setup lang="ts">
import { computed } from "vue";
import type { EllipticGrid } from "../../solver/mesh/elliptic/grid";
import NumberField from "../controls/NumberField.vue";
import PropertyRow from "../controls/PropertyRow.vue";
import { useCaseForm } from "../form/case-form";
import { boundProblem } from "../form/schema-node";
import { useDocument } from "../state/document";
import type { Slot } from "./tools";

/** An attraction may stand by default only, so its values come from the grid until one of them is changed. */
const { grid, handle } = defineProps<{ grid: EllipticGrid; handle: Slot }>();
const document = useDocument();
const form = useCaseForm();

const list = computed(() => {
  const inForce = handle.field === "lineAttractions" ? grid.attractions.lines : grid.attractions.points;
  return (document.get(["mesh", handle.field]) as object[] | undefined) ?? inForce;
});

const rows = computed(() => {
  const entry: Record<string, unknown> = { ...list.value[handle.position] };
  const lines = { xiIndex: grid.numbering.xi, etaIndex: grid.numbering.eta };
  const counts: Record<string, number[]> = {
    ...lines,
    index: entry.direction === "xi" ? lines.xiIndex : lines.etaIndex,
  };
  return Object.entries(form.node(["mesh", handle.field, handle.position])?.properties ?? {})
    .filter(([name]) => name !== "direction")
    .map(([name, node]) => ({
      name,
      label: node.title ?? name,
      node: name in counts ? { ...node, maximum: counts[name].length } : node,
      value: Number(entry[name] ?? node.default),
    }));
});

const set = (name: string, value?: number): void =>
  document.set(
    ["mesh", handle.field],
    list.value.with(handle.position, { ...list.value[handle.position], [name]: value } as never),
  );
</script>

<template>
  <PropertyRow
    v-for="{ name, label, node, value } in rows"
    :key="name"
    :label
    :symbol="node.symbol"
    :help="node.description"
  >
    <NumberField
      :label
      :model-value="value"
      :integer="node.type === 'integer'"
      :check="(typed) => boundProblem(node, typed)"
      @update:model-value="set(name, $event)"
    />
  </PropertyRow>
</template>
