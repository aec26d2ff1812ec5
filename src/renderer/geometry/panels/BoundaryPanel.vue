<script setup lang="ts">
import { computed } from "vue";
import { edgeAt } from "../../../solver/geometry/editing";
import { LONGEST_NAME } from "../../../solver/geometry/outline";
import PanelSection from "../../controls/PanelSection.vue";
import PropertyRow from "../../controls/PropertyRow.vue";
import SelectField from "../../controls/SelectField.vue";
import TextField from "../../controls/TextField.vue";
import SchemaForm from "../../form/SchemaForm.vue";
import { useDocument } from "../../state/document";
import { edgeNames, withCondition, withEdgeCondition, withEdgesNamed } from "../case-edits";
import { CONDITIONS, HEAT_FIELDS, typeOf, type ConditionType } from "../conditions";
import { edgesIn, type Selection } from "../selection";
import { useDrawing } from "../store";
import HeatRows from "./HeatRows.vue";
import InflowRows from "./InflowRows.vue";
import WallVelocity from "./WallVelocity.vue";

/** The name and condition of the selected edges. */
const { selection } = defineProps<{ selection: Exclude<Selection, { is: "several" }> }>();
const document = useDocument();
const drawing = useDrawing();

const TYPES = Object.entries(CONDITIONS).map(([type, { title }]) => ({ value: type as ConditionType, label: title }));

const name = computed(() =>
  selection.is === "boundary" ? selection.name : edgeAt(drawing.outline!, selection).boundary,
);
const condition = computed(() => drawing.boundaries.find((boundary) => boundary.name === name.value)?.condition);
const others = computed(() =>
  drawing.outline && selection.is === "edge"
    ? edgeNames(drawing.outline).filter((other) => other === name.value).length - 1
    : 0,
);

function rename(typed: string): void {
  const [{ outline }, to] = [drawing, typed.trim()];
  if (!outline || !to) return;
  drawing.setCase(withEdgesNamed(document.case, outline, edgesIn(outline, selection), [name.value, to]));
  if (selection.is === "boundary") drawing.selection = { is: "boundary", name: to };
}

function setType(type?: ConditionType): void {
  if (!type) return;
  const { outline } = drawing;
  drawing.setCase(
    outline && selection.is === "edge"
      ? withEdgeCondition(document.case, outline, selection, type)
      : withCondition(document.case, name.value, type),
  );
}
</script>

<template>
  <PanelSection :title="drawing.outline ? 'Boundary' : `Boundary “${name}”`">
    <PropertyRow v-if="drawing.outline" label="Name" help="Edges of one name are one boundary, with one condition.">
      <TextField label="Boundary name" :maxlength="LONGEST_NAME" :model-value="name" @update:model-value="rename" />
    </PropertyRow>
    <PropertyRow label="Condition">
      <SelectField label="Condition" :options="TYPES" :model-value="typeOf(condition)" @update:model-value="setType" />
    </PropertyRow>
    <InflowRows v-if="typeOf(condition) === 'inflow'" :key="name" :name :condition />
    <SchemaForm v-else-if="condition" :key="name" :path="['boundaries', name]" :omit="['type', ...HEAT_FIELDS]" />
    <WallVelocity v-else :name />
    <HeatRows v-if="document.case.thermal && typeOf(condition) !== 'symmetry'" :name :condition />
    <p v-if="others > 0" class="muted">
      {{ others === 1 ? "One other edge shares" : `${others} other edges share` }} this boundary. A new name or
      condition parts this edge from it.
    </p>
  </PanelSection>
</template>
