<script setup lang="ts">
import { computed, inject, ref, watch } from "vue";
import { displayUnit, formatNumber, inUnit } from "../../solver/units";
import { TYPING_ERROR, UNIT_SYSTEM } from "../controls/context";
import { useDraft } from "../controls/draft";
import { messageOf } from "../controls/toasts";
import UnitName from "../controls/UnitName.vue";
import { parseNumberList } from "./number-list";

const { unit } = defineProps<{ label: string; unit?: string; placeholder?: string }>();
const model = defineModel<number[]>({ required: true });
const system = inject(UNIT_SYSTEM, ref("none"));
const rowError = inject(TYPING_ERROR, ref());

const shownUnit = computed(() => displayUnit(unit, system.value, Math.max(0, ...model.value.map(Math.abs))));

function read(typed: string): { values?: number[]; error?: string } {
  try {
    return { values: parseNumberList(typed, system.value === "none" ? undefined : unit, shownUnit.value) };
  } catch (error) {
    return { error: messageOf(error) };
  }
}

const { draft, text, listeners } = useDraft(
  () => model.value.map((value) => formatNumber(inUnit(value, shownUnit.value), 8)).join(", "),
  (typed) => {
    const { values } = read(typed);
    if (values) model.value = values;
    return values !== undefined;
  },
);
watch(draft, (typed) => (rowError.value = typed === undefined ? undefined : read(typed).error));
</script>

<template>
  <label class="control row">
    <input
      :value="text"
      :placeholder
      :aria-label="label"
      :aria-invalid="rowError !== undefined"
      spellcheck="false"
      v-on="listeners"
    />
    <UnitName v-if="shownUnit.name" class="unit" :name="shownUnit.name" :si="unit" />
  </label>
</template>

<style scoped>
.unit {
  font-size: var(--text-small);
}
</style>
