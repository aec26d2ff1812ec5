<script setup lang="ts">
import type { Axis, Range } from "../../../solver/figures";
import NumberField from "../../controls/NumberField.vue";
import PropertyRow from "../../controls/PropertyRow.vue";
import TextField from "../../controls/TextField.vue";
import { between, keptText, positive } from "./checks";
import SwitchRow from "./SwitchRow.vue";

/** `automatic` is the range that applies while none is set. */
const { axis = {}, automatic } = defineProps<{
  name: string;
  axis?: Axis;
  unit?: string;
  automatic?: Range;
  linearOnly?: boolean;
}>();
const emit = defineEmits<{ change: [axis: Axis] }>();

const change = (changes: Axis): void => emit("change", { ...axis, ...changes });
const rounded = (value: number): number => Number(value.toPrecision(4));

/** Emptying either end returns both to automatic. */
function setEnd(end: number, value?: number): void {
  const range = axis.range ?? automatic?.map(rounded) ?? [0, 1];
  change({ range: value === undefined ? undefined : (range.with(end, value) as Range) });
}

const setScale = (by?: number, symbol = axis.scale?.symbol ?? "H"): void =>
  change({ scale: by ? { by, symbol } : undefined });
</script>

<template>
  <PropertyRow label="Range" wide>
    <NumberField
      v-for="(end, k) in ['from', 'to']"
      :key="end"
      :label="`${name} ${end}`"
      :prefix="end"
      optional
      :unit
      :placeholder="automatic ? rounded(automatic[k]) : 'Auto'"
      :model-value="axis.range?.[k]"
      :check="axis.log ? positive : undefined"
      @update:model-value="setEnd(k, $event)"
    />
  </PropertyRow>
  <SwitchRow
    v-if="!linearOnly"
    label="Logarithmic"
    :model-value="axis.log"
    @update:model-value="change({ log: $event })"
  />
  <PropertyRow
    label="Label"
    help="Write _x or _{xx} for a subscript, ^2 for a power and \tau for τ. The unit is added."
  >
    <TextField
      :label="`${name} label`"
      placeholder="Auto"
      :model-value="axis.label"
      @update:model-value="change({ label: keptText($event) })"
    />
  </PropertyRow>
  <PropertyRow label="Divide by" help="Shows the numbers relative to a reference, as in x/H.">
    <NumberField
      :label="`${name} reference`"
      optional
      placeholder="None"
      :unit
      :model-value="axis.scale?.by"
      :check="between(1e-30, 1e30)"
      @update:model-value="setScale($event)"
    />
  </PropertyRow>
  <PropertyRow v-if="axis.scale" label="Its symbol">
    <TextField
      :label="`${name} reference symbol`"
      :model-value="axis.scale.symbol"
      @update:model-value="setScale(axis.scale.by, keptText($event))"
    />
  </PropertyRow>
</template>
