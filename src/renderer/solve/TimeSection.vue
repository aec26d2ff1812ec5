<script setup lang="ts">
import PanelSection from "../controls/PanelSection.vue";
import SegmentedControl from "../controls/SegmentedControl.vue";
import SchemaForm from "../form/SchemaForm.vue";
import { useDocument } from "../state/document";
import { useFlow } from "../state/flow";

const document = useDocument();
const flow = useFlow();

const KINDS = [
  { value: "steady", label: "Steady" },
  { value: "time", label: "In time, from rest" },
];

/** Long enough for the fluid to pass several lengths, and for its stress to relax. */
function likelyEnd(): number {
  if (!flow.scales) return 1;
  const { length, velocity, relaxationTime } = flow.scales;
  return Number((5 * Math.max(length.value / velocity.value, relaxationTime.value)).toPrecision(1));
}
</script>

<template>
  <PanelSection title="Time">
    <SegmentedControl
      label="Time"
      :options="KINDS"
      :model-value="document.case.time ? 'time' : 'steady'"
      @update:model-value="document.set(['time'], $event === 'time' ? { end: likelyEnd() } : undefined)"
    />
    <SchemaForm v-if="document.case.time" :path="['time']" />
  </PanelSection>
</template>
