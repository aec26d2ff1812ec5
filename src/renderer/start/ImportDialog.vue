<script setup lang="ts">
import { computed } from "vue";
import type { Imported } from "../../host/api";
import type { Geometry } from "../../solver/geometry/schema";
import { boundingBox } from "../../solver/geometry/box";
import { LENGTH_UNITS, USUAL_UNITS, type LengthUnit } from "../../solver/geometry/file-units";
import { advance } from "../../solver/geometry/vector";
import { cellCount } from "../../solver/mesh/mesh";
import { byBoundary, segmentsOf } from "../../solver/problem/segments";
import { formatValue } from "../../solver/units";
import ModalDialog from "../controls/ModalDialog.vue";
import NoticeBox from "../controls/NoticeBox.vue";
import PropertyRow from "../controls/PropertyRow.vue";
import SelectField from "../controls/SelectField.vue";
import TextButton from "../controls/TextButton.vue";
import { useDocument } from "../state/document";
import { useFiles } from "../state/files";
import { useFlow } from "../state/flow";
import { useWorkbench } from "../state/workbench";
import { useImportChoices } from "./import-choices";
import ImportParts from "./ImportParts.vue";
import ImportPreview from "./ImportPreview.vue";

const { imported: first } = defineProps<{ imported: Imported }>();
const emit = defineEmits<{ close: [] }>();
const document = useDocument();
const files = useFiles();
const flow = useFlow();
const workbench = useWorkbench();

const { choices, imported, problem, isReading, choose, pick } = useImportChoices(first);
const offer = computed(() => imported.value.offer);
const isReady = computed(() => !isReading.value && !problem.value);

const MOST_NAMED = 12;
const NO_UNIT = "none";
const unitOptions = [
  ...(first.offer.unit ? [] : [{ value: NO_UNIT, label: "none: keep the numbers" }]),
  ...[...new Set([...USUAL_UNITS, first.offer.unit ?? "m"])].map((value) => ({
    value,
    label: LENGTH_UNITS[value].name,
  })),
];
const setUnit = (unit?: string): Promise<void> => choose({ unit: unit === NO_UNIT ? undefined : (unit as LengthUnit) });
const surfaces = first.offer.surfaces.map(({ name }) => name);
const fluidSurfaces = first.offer.surfaces.filter(({ isFluid }) => isFluid).map(({ name }) => name);

const segments = computed(() => segmentsOf(imported.value.case.geometry as Geometry, imported.value.importedMesh));
const boundaries = computed(() => {
  const perMetre = offer.value.unit ? 1 / LENGTH_UNITS[offer.value.unit].metres : 1;
  return [...byBoundary(segments.value)].map(([name, segments], index) => ({
    name,
    colour: `oklch(0.62 0.16 ${255 + 137.5 * index})`,
    lines: segments.map(({ from, to }) => [from, to].map((point) => advance([0, 0], point, perMetre))),
  }));
});
const extent = computed(() => {
  const { left, right, bottom, top } = boundingBox(segments.value.flatMap(({ from }) => from));
  const lengths = [right - left, top - bottom].map((length) =>
    formatValue(length, "m", offer.value.unit ? "si" : "none", 4),
  );
  const mesh = imported.value.importedMesh;
  return lengths.join(" × ") + (mesh ? `, ${cellCount(mesh).toLocaleString("en")} cells` : "");
});

async function startCase(): Promise<void> {
  const { case: input, importedMesh } = imported.value;
  emit("close");
  await files.create(input, { importedMesh });
}

/** Keeps the fluid, and the condition of each boundary whose name lives on. */
function replaceGeometry(): void {
  const kept = Object.entries(flow.input?.boundaries ?? {}).filter(([name]) =>
    boundaries.value.some((boundary) => boundary.name === name),
  );
  const { case: input, importedMesh } = imported.value;
  document.update({ importedMesh });
  document.set(["geometry"], input.geometry);
  document.set(["boundaries"], { ...(input.boundaries as object), ...Object.fromEntries(kept) });
  document.set(["mesh"], undefined);
  if (input.units === "si") document.set(["units"], "si");
  workbench.goTo("geometry");
  emit("close");
}
</script>

<template>
  <ModalDialog :title="`Import ${imported.fileName}`" :width="680" @close="emit('close')">
    <div class="stack">
      <p v-if="offer.regions.length > 1" class="muted">
        Click the fluid. Shift-click adds a region or takes one away, and the wheel zooms.
      </p>
      <ImportPreview :key="String(choices.layers)" :regions="offer.regions" :boundaries @pick="pick" />
      <div class="row legend">
        <span v-for="{ name, colour } in boundaries.slice(0, MOST_NAMED)" :key="name" class="row"
          ><i :style="{ background: colour }" />{{ name }}</span
        >
        <span v-if="boundaries.length > MOST_NAMED" class="muted">and {{ boundaries.length - MOST_NAMED }} more</span>
        <span class="muted extent">{{ extent }}</span>
      </div>
      <div class="choices">
        <PropertyRow label="Unit of the file" wide>
          <SelectField
            label="Unit of the file"
            :options="unitOptions"
            :model-value="choices.unit ?? first.offer.unit ?? NO_UNIT"
            @update:model-value="setUnit"
          />
        </PropertyRow>
        <ImportParts
          label="Layers"
          :names="first.offer.layers"
          :model-value="choices.layers ?? first.offer.layers"
          @update:model-value="choose({ layers: $event, onlyLayers: true, picked: undefined })"
        />
        <ImportParts
          label="Fluid surfaces"
          :names="surfaces"
          :model-value="choices.regions ?? fluidSurfaces"
          @update:model-value="choose({ regions: $event })"
        />
      </div>
      <!-- Of one height, so that the picture stays under the pointer as the report changes. -->
      <div class="report">
        <NoticeBox v-if="problem" tone="error" role="alert">{{ problem }}</NoticeBox>
        <NoticeBox v-else-if="imported.warnings.length > 0"
          ><p v-for="line in imported.warnings" :key="line">{{ line }}</p></NoticeBox
        >
      </div>
    </div>
    <template #footer>
      <TextButton @click="emit('close')">Cancel</TextButton>
      <TextButton v-if="document.studyName === 'flow'" :disabled="!isReady" @click="replaceGeometry"
        >Use in this case</TextButton
      >
      <TextButton variant="primary" autofocus :disabled="!isReady" @click="startCase">Start a new case</TextButton>
    </template>
  </ModalDialog>
</template>

<style scoped>
.choices {
  display: grid;
  grid-template-columns: 180px 1fr;
  align-items: start;
  gap: 24px;
  margin-bottom: 6px;
}

.report {
  display: grid;
  height: 140px;
  overflow: auto;
}

.legend {
  flex-wrap: wrap;
  gap: 2px 14px;
  margin-bottom: 6px;
}

i {
  width: 12px;
  height: 3px;
  border-radius: 2px;
}

.extent {
  margin-left: auto;
}
</style>
