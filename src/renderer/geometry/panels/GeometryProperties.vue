<script setup lang="ts">
import { computed } from "vue";
import PanelSection from "../../controls/PanelSection.vue";
import GroupProblems from "../../form/GroupProblems.vue";
import SchemaForm from "../../form/SchemaForm.vue";
import { useDocument } from "../../state/document";
import UnitsRow from "../../units/UnitsRow.vue";
import { useDrawing } from "../store";
import BoundaryPanel from "./BoundaryPanel.vue";
import PartPanel from "./PartPanel.vue";
import PenPanel from "./PenPanel.vue";
import TaperRows from "./TaperRows.vue";

const document = useDocument();
const drawing = useDrawing();

const hasDepth = computed(() => document.case.axisymmetric !== true || document.case.depth !== undefined);
const isContraction = computed(() => document.get(["geometry", "template"]) === "contraction");
const names = computed(() => drawing.boundaries.map(({ name }) => name));
const hasStrays = computed(() =>
  Object.keys(document.case.boundaries ?? {}).some((name) => !names.value.includes(name)),
);
</script>

<template>
  <PenPanel v-if="drawing.tool === 'pen' && !drawing.selection" />
  <PartPanel v-else-if="drawing.outline" :geometry="drawing.outline" />
  <BoundaryPanel
    v-if="drawing.selection && drawing.selection.is !== 'vertex' && drawing.selection.is !== 'several'"
    :selection="drawing.selection"
  />
  <PanelSection v-if="document.get(['geometry', 'template'])" title="Dimensions">
    <SchemaForm :path="['geometry']" :omit="isContraction ? ['template', 'taperLength', 'coneAngle'] : ['template']" />
    <TaperRows v-if="isContraction" />
  </PanelSection>
  <PanelSection v-else-if="drawing.isImported" title="Imported mesh">
    <p class="muted">
      The shape is that of {{ document.get(["geometry", "meshFile"]) }}. Click a boundary to set its condition.
    </p>
  </PanelSection>
  <PanelSection title="Domain">
    <SchemaForm :path="[]" :only="hasDepth ? ['axisymmetric', 'depth'] : ['axisymmetric']" />
    <UnitsRow />
    <GroupProblems v-if="hasStrays" :path="['boundaries']" :known="names" />
  </PanelSection>
</template>
