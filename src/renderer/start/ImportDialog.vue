<script setup lang="ts">
import { computed } from "vue";
import type { Imported } from "../../host/api";
import type { Geometry } from "../../solver/geometry/schema";
import { boundingBox } from "../../solver/geometry/box";
import { cellCount } from "../../solver/mesh/mesh";
import { byBoundary, segmentsOf } from "../../solver/problem/segments";
import { formatValue } from "../../solver/units";
import ModalDialog from "../controls/ModalDialog.vue";
import NoticeBox from "../controls/NoticeBox.vue";
import TextButton from "../controls/TextButton.vue";
import { useDocument } from "../state/document";
import { useFiles } from "../state/files";
import { useFlow } from "../state/flow";
import { useWorkbench } from "../state/workbench";

const { imported } = defineProps<{ imported: Imported }>();
const emit = defineEmits<{ close: [] }>();
const document = useDocument();
const files = useFiles();
const flow = useFlow();
const workbench = useWorkbench();

const segments = computed(() => segmentsOf(imported.case.geometry as Geometry, imported.importedMesh));
const box = computed(() => boundingBox(segments.value.flatMap(({ from }) => from)));
const size = computed(() => [box.value.right - box.value.left, box.value.top - box.value.bottom]);

/** Drawn a thousand wide, whatever its own size. */
const scale = computed(() => 1000 / size.value[0]);
const boundaries = computed(() => {
  const place = ([x, y]: number[]): string =>
    `${(x - box.value.left) * scale.value} ${(box.value.top - y) * scale.value}`;
  return [...byBoundary(segments.value)].map(([name, segments], index) => ({
    name,
    colour: `oklch(0.62 0.16 ${255 + 137.5 * index})`,
    path: segments.map(({ from, to }) => `M${place(from)}L${place(to)}`).join(""),
  }));
});
const extent = computed(() => {
  const lengths = size.value.map((length) => formatValue(length, "m", imported.case.units === "si" ? "si" : "none", 4));
  return (
    lengths.join(" × ") +
    (imported.importedMesh ? `, ${cellCount(imported.importedMesh).toLocaleString("en")} cells` : "")
  );
});

async function startCase(): Promise<void> {
  const { case: input, importedMesh } = imported;
  emit("close");
  await files.create(input, { importedMesh });
}

/** Keeps the fluid, and the condition of each boundary whose name lives on. */
function replaceGeometry(): void {
  const kept = Object.entries(flow.input?.boundaries ?? {}).filter(([name]) =>
    boundaries.value.some((boundary) => boundary.name === name),
  );
  document.update({ importedMesh: imported.importedMesh });
  document.set(["geometry"], imported.case.geometry);
  document.set(["boundaries"], { ...(imported.case.boundaries as object), ...Object.fromEntries(kept) });
  document.set(["mesh"], undefined);
  if (imported.case.units === "si") document.set(["units"], "si");
  workbench.goTo("geometry");
  emit("close");
}
</script>

<template>
  <ModalDialog :title="`Import ${imported.fileName}`" :width="680" @close="emit('close')">
    <div class="stack">
      <svg :viewBox="`0 0 1000 ${size[1] * scale}`" role="img" aria-label="The imported shape">
        <path v-for="{ name, path, colour } in boundaries" :key="name" :d="path" :stroke="colour" />
      </svg>
      <div class="row legend">
        <span v-for="{ name, colour } in boundaries" :key="name" class="row"
          ><i :style="{ background: colour }" />{{ name }}</span
        >
        <span class="muted extent">{{ extent }}</span>
      </div>
      <NoticeBox v-if="imported.warnings.length > 0"
        ><p v-for="line in imported.warnings" :key="line">{{ line }}</p></NoticeBox
      >
    </div>
    <template #footer>
      <TextButton @click="emit('close')">Cancel</TextButton>
      <TextButton v-if="document.studyName === 'flow'" @click="replaceGeometry">Use in this case</TextButton>
      <TextButton variant="primary" autofocus @click="startCase">Start a new case</TextButton>
    </template>
  </ModalDialog>
</template>

<style scoped>
.stack > svg {
  width: 100%;
  height: 260px;
  padding: 20px;
  overflow: visible;
  border-radius: var(--radius);
  background: var(--surface-sunken);
}

path {
  stroke-width: 2;
  stroke-linecap: round;
  vector-effect: non-scaling-stroke;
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
