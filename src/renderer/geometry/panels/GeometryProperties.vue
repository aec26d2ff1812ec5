<script setup lang="ts">
import { computed } from "vue";
import PanelSection from "../../controls/PanelSection.vue";
import PropertyRow from "../../controls/PropertyRow.vue";
import SegmentedControl from "../../controls/SegmentedControl.vue";
import GroupProblems from "../../form/GroupProblems.vue";
import SchemaForm from "../../form/SchemaForm.vue";
import { useDocument } from "../../state/document";
import { useDrawing } from "../store";
import BoundaryPanel from "./BoundaryPanel.vue";
import PartPanel from "./PartPanel.vue";
import PenPanel from "./PenPanel.vue";

const document = useDocument();
const drawing = useDrawing();

const UNITS = [
  { value: "none", label: "None" },
  { value: "si", label: "SI" },
];
const part = computed(() => (drawing.selection?.is === "boundary" ? undefined : drawing.selection));
const names = computed(() => drawing.boundaries.map(({ name }) => name));
const hasStrays = computed(() =>
  Object.keys(document.case.boundaries ?? {}).some((name) => !names.value.includes(name)),
);
</script>

<template>
  <PenPanel v-if="drawing.tool === 'pen' && !drawing.selection" />
  <PartPanel v-else-if="drawing.outline" :geometry="drawing.outline" :part />
  <BoundaryPanel v-if="drawing.selection && drawing.selection.is !== 'vertex'" :selection="drawing.selection" />
  <PanelSection v-if="document.get(['geometry', 'template'])" title="Dimensions">
    <SchemaForm :path="['geometry']" :omit="['template']" />
  </PanelSection>
  <PanelSection v-else-if="drawing.isImported" title="Imported mesh">
    <p class="muted">
      The shape is that of {{ document.get(["geometry", "meshFile"]) }}. Click a boundary to set its condition.
    </p>
  </PanelSection>
  <PanelSection title="Domain">
    <SchemaForm :path="[]" :only="['axisymmetric']" />
    <PropertyRow label="Units" help="With SI, you can type “0.4 mm”. Switching changes no number: 1 becomes 1 m.">
      <SegmentedControl
        label="Units"
        :options="UNITS"
        :model-value="document.units"
        @update:model-value="document.set(['units'], $event)"
      />
    </PropertyRow>
    <GroupProblems v-if="hasStrays" :path="['boundaries']" :known="names" />
  </PanelSection>
</template>
