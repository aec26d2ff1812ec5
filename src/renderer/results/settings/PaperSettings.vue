<script setup lang="ts">
import { computed } from "vue";
import { COLUMN_WIDTHS, PAPER_FONT_SIZE } from "../../../figure/style";
import { PAPER_LIMITS, type Figure, type Paper } from "../../../solver/figures";
import NumberField from "../../controls/NumberField.vue";
import PropertyRow from "../../controls/PropertyRow.vue";
import { between } from "./checks";
import SelectRow from "./SelectRow.vue";
import SwitchRow from "./SwitchRow.vue";

const { figure } = defineProps<{ figure: Figure }>();
const emit = defineEmits<{ change: [figure: Figure] }>();

const [AUTOMATIC, CUSTOM] = [0, -1];
const PRESETS = [
  { value: AUTOMATIC, label: "Automatic" },
  { value: COLUMN_WIDTHS.one, label: "One column" },
  { value: COLUMN_WIDTHS.oneAndAHalf, label: "1½ columns" },
  { value: COLUMN_WIDTHS.two, label: "Two columns" },
  { value: CUSTOM, label: "Custom", disabled: true },
];
const SIZES = [
  { key: "width", name: "Width", unit: "mm", placeholder: "Auto" },
  { key: "height", name: "Height", unit: "mm", placeholder: "Auto" },
  { key: "fontSize", name: "Font size", unit: "pt", placeholder: PAPER_FONT_SIZE },
] as const;

const paper = computed(() => figure.paper ?? {});
const preset = computed(() => PRESETS.find(({ value }) => value === (paper.value.width ?? AUTOMATIC))?.value ?? CUSTOM);
const change = (changes: Paper): void => emit("change", { ...figure, paper: { ...paper.value, ...changes } });
</script>

<template>
  <SelectRow label="Size" :options="PRESETS" :value="preset" @choose="change({ width: $event || undefined })" />
  <PropertyRow v-for="{ key, name, unit, placeholder } in SIZES" :key :label="`${name} (${unit})`">
    <NumberField
      :label="name"
      optional
      :placeholder
      :model-value="paper[key]"
      :check="between(...PAPER_LIMITS[key])"
      @update:model-value="change({ [key]: $event })"
    />
  </PropertyRow>
  <SwitchRow label="Grey scale" :model-value="paper.grey" @update:model-value="change({ grey: $event })" />
  <SwitchRow
    label="Print the title"
    help="Journals want it in the caption instead."
    :model-value="paper.showTitle"
    @update:model-value="change({ showTitle: $event })"
  />
</template>
