<script setup lang="ts">
import { computed, inject, ref, watch } from "vue";
import { displayUnit, formatNumber, inUnit } from "../../solver/units";
import { TYPICAL_SIZE, TYPING_ERROR, UNIT_SYSTEM } from "../controls/context";
import { useDraft } from "../controls/draft";
import { messageOf } from "../controls/toasts";
import { parseNumberList } from "./number-list";

const { unit } = defineProps<{ label: string; unit?: string; placeholder?: string }>();
const model = defineModel<number[]>({ required: true });
const system = inject(UNIT_SYSTEM, ref("none"));
const typicalSize = inject(TYPICAL_SIZE, () => 0);
const rowError = inject(TYPING_ERROR, ref());

const shownUnit = computed(() =>
  displayUnit(unit, system.value, Math.max(0, ...model.value.map(Math.abs)) || typicalSize(unit)),
);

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
    <span v-if="shownUnit.name" class="muted">{{ shownUnit.name }}</span>
  </label>
</template>
