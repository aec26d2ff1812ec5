<script setup lang="ts">
import { FilePlus2 } from "lucide-vue-next";
import { computed } from "vue";
import { tidy } from "../../../solver/geometry/dimensions/formulas";
import { STARTING_SHAPES } from "../../../solver/geometry/starting-shapes";
import { TEMPLATES, type TemplateGeometry } from "../../../solver/geometry/templates";
import IconButton from "../../controls/IconButton.vue";
import ItemList from "../../controls/ItemList.vue";
import PanelSection from "../../controls/PanelSection.vue";
import { capitalised } from "../../form/words";
import { useDocument } from "../../state/document";
import { useCamera } from "../canvas/camera";
import { asOutline, withStartingShape, withTemplate } from "../case-edits";
import { lookTitle } from "../conditions";
import { circleOf, wholeLoop } from "../selection";
import { useDrawing } from "../store";
import ConditionIcon from "./ConditionIcon.vue";
import ShapeIcon from "./ShapeIcon.vue";

const document = useDocument();
const drawing = useDrawing();
const camera = useCamera();

const shapes = computed(() => [
  ...Object.keys(TEMPLATES).map((name) => ({ value: name, label: capitalised(name) })),
  { value: "outline", label: "Free outline" },
  ...(drawing.isImported ? [{ value: "imported", label: "Imported mesh" }] : []),
]);
const shape = computed(() => drawing.template?.template ?? (drawing.isImported ? "imported" : "outline"));

/** In a case with units, a shape starts in millimetres. */
const unit = computed(() => (document.units === "none" ? 1 : 1e-3));

function example(name: keyof typeof TEMPLATES): TemplateGeometry {
  const fields = Object.entries(TEMPLATES[name].example);
  return Object.fromEntries(
    fields.map(([field, value]) => [field, field === "template" ? value : tidy(Number(value) * unit.value)]),
  ) as TemplateGeometry;
}

function chooseShape(name?: string): void {
  if (!name || name === shape.value) return;
  if (name !== "outline") drawing.replace(withTemplate(document.case, example(name as keyof typeof TEMPLATES)));
  else drawing.replace(drawing.template && asOutline(document.case));
}

const STARTS = Object.entries(STARTING_SHAPES).map(([value, { title }]) => ({ value, label: title }));

function startFrom(name?: string): void {
  if (!name) return;
  drawing.replace(withStartingShape(document.case, STARTING_SHAPES[name as keyof typeof STARTING_SHAPES], unit.value));
  camera.frameRegion();
}

const boundaries = computed(() =>
  drawing.boundaries.map(({ name, look }) => ({ value: name, label: name, detail: lookTitle(look) })),
);
const looks = computed(() => new Map(drawing.boundaries.map(({ name, look }) => [name, look])));
const holes = computed(() =>
  (drawing.outline?.holes ?? []).map((_, k) => ({
    value: k + 1,
    label: `Hole ${k + 1}`,
    detail: circleOf(drawing.outline!, k + 1) ? "Circle" : "Outline",
  })),
);
</script>

<template>
  <PanelSection title="Shape">
    <template #actions>
      <IconButton
        :icon="FilePlus2"
        label="Draw on an empty page"
        :disabled="drawing.isEmpty"
        @click="drawing.replace()"
      />
    </template>
    <ItemList label="Shapes" :items="shapes" :model-value="shape" @update:model-value="chooseShape">
      <template #before="{ item }"><ShapeIcon :shape="item.value" /></template>
    </ItemList>
  </PanelSection>
  <PanelSection title="Outlines to start from">
    <ItemList label="Outlines to start from" :items="STARTS" model-value="" @update:model-value="startFrom">
      <template #before="{ item }"><ShapeIcon :shape="item.value" /></template>
    </ItemList>
  </PanelSection>
  <PanelSection v-if="boundaries.length > 0" title="Boundaries">
    <ItemList
      label="Boundaries"
      :items="boundaries"
      :model-value="drawing.selection?.is === 'boundary' ? drawing.selection.name : ''"
      @update:model-value="drawing.selection = $event ? { is: 'boundary', name: $event } : undefined"
    >
      <template #before="{ item }"><ConditionIcon :look="looks.get(item.value) ?? 'wall'" /></template>
    </ItemList>
  </PanelSection>
  <PanelSection v-if="holes.length > 0" title="Holes">
    <ItemList
      label="Holes"
      :items="holes"
      :model-value="drawing.selection?.is === 'loop' ? drawing.selection.loop : 0"
      @update:model-value="drawing.selection = $event ? wholeLoop($event) : undefined"
    />
  </PanelSection>
</template>
