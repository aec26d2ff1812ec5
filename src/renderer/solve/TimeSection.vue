<script setup lang="ts">
import { computed } from "vue";
import PanelSection from "../controls/PanelSection.vue";
import SegmentedControl from "../controls/SegmentedControl.vue";
import SchemaForm from "../form/SchemaForm.vue";
import { useDocument } from "../state/document";
import { edited } from "../state/edit";
import { useFlow } from "../state/flow";

const document = useDocument();
const flow = useFlow();

const kinds = computed(() => [
  { value: "steady", label: "Steady" },
  { value: "time", label: document.case.stability ? "In time, from the mode" : "In time, from rest" },
]);

/** With stability, a run in time is the one that follows the least stable mode. */
function choose(kind?: string): void {
  const timed = edited(document.case, ["time"], kind === "time" ? { end: likelyEnd() } : undefined);
  document.update({ case: timed.stability ? edited(timed, ["stability"], timed.time ? { follow: true } : {}) : timed });
}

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
      :options="kinds"
      :model-value="document.case.time ? 'time' : 'steady'"
      @update:model-value="choose"
    />
    <SchemaForm v-if="document.case.time" :path="['time']" />
  </PanelSection>
</template>
