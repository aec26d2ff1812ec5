<script setup lang="ts">
import { computed, ref } from "vue";
import { entry } from "../../figure/sources";
import type { Column } from "../../solver/result";
import SelectField from "../controls/SelectField.vue";
import { useShown } from "../state/shown";

/** Puts a choice among a table's quantities in the dock's heading, and gives the slot the one chosen. */
const { columns, initial } = defineProps<{ columns: readonly Column[]; initial?: string }>();
const shown = useShown();

const chosen = ref<string>();
const offered = computed(() => columns.filter(({ name }) => entry(shown.quantities, name)));
const column = computed(
  () =>
    offered.value.find(({ name }) => name === (chosen.value ?? initial)) ??
    offered.value.find(({ name }) => !shown.quantities[name].numerical) ??
    offered.value.at(0),
);
</script>

<template>
  <template v-if="column">
    <Teleport defer to="#dock-tools">
      <SelectField
        label="Quantity"
        :options="offered.map(({ name, title }) => ({ value: name, label: title }))"
        :model-value="column.name"
        @update:model-value="chosen = $event"
      />
    </Teleport>
    <slot :column />
  </template>
</template>
