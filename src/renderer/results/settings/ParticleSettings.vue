<script setup lang="ts">
import { MAXIMUM_ITEMS, type Particles } from "../../../solver/figures";
import NumberField from "../../controls/NumberField.vue";
import PropertyRow from "../../controls/PropertyRow.vue";
import { useDocument } from "../../state/document";
import { positive } from "./checks";
import SwitchRow from "./SwitchRow.vue";

const { particles } = defineProps<{ particles: Particles }>();
const emit = defineEmits<{ change: [particles: Particles] }>();

const document = useDocument();

function startAtProbes(wanted: boolean): void {
  const from = wanted ? document.probes.slice(0, MAXIMUM_ITEMS).map(({ at }) => at) : undefined;
  emit("change", { ...particles, from });
}
</script>

<template>
  <PropertyRow label="A dot every" help="A tag at the start of a path gives its whole time within the frame.">
    <NumberField
      label="Time between dots"
      optional
      placeholder="Auto"
      unit="s"
      :model-value="particles.interval"
      :check="positive"
      @update:model-value="emit('change', { ...particles, interval: $event })"
    />
  </PropertyRow>
  <SwitchRow
    v-if="document.probes.length > 0 || particles.from"
    label="Start at the probes"
    :model-value="particles.from !== undefined"
    @update:model-value="startAtProbes($event === true)"
  />
</template>
