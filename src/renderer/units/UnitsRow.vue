<script setup lang="ts">
import { SlidersHorizontal } from "lucide-vue-next";
import IconButton from "../controls/IconButton.vue";
import PropertyRow from "../controls/PropertyRow.vue";
import SegmentedControl from "../controls/SegmentedControl.vue";
import { useDocument } from "../state/document";
import { useWorkbench } from "../state/workbench";
import { useGoingToSI } from "./going-to-si";

const document = useDocument();
const goingToSI = useGoingToSI();
const workbench = useWorkbench();

const SYSTEMS = [
  { value: "none", label: "None" },
  { value: "si", label: "SI" },
];

function choose(system?: string): void {
  if (system === "si") goingToSI.begin();
  else document.set(["units"], system);
}
</script>

<template>
  <PropertyRow
    label="Units"
    help="With none, numbers are in any consistent units. With SI, you can type “0.4 mm” or “5 kg/h”."
  >
    <SegmentedControl
      label="Units"
      :options="SYSTEMS"
      :model-value="document.units === 'none' && !goingToSI.asking ? 'none' : 'si'"
      @update:model-value="choose"
    />
    <IconButton
      v-if="document.units !== 'none'"
      :icon="SlidersHorizontal"
      label="Choose the units on show"
      @click="workbench.dialog = 'units'"
    />
  </PropertyRow>
</template>
