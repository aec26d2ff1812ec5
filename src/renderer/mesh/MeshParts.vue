<script setup lang="ts">
import { Plus } from "lucide-vue-next";
import { computed } from "vue";
import IconButton from "../controls/IconButton.vue";
import ItemList from "../controls/ItemList.vue";
import MenuButton from "../controls/MenuButton.vue";
import PanelSection from "../controls/PanelSection.vue";
import TextButton from "../controls/TextButton.vue";
import { useCamera } from "../geometry/canvas/camera";
import { gridStep } from "../geometry/canvas/view";
import { useDrawing } from "../geometry/store";
import { rounded } from "../geometry/tools/snap";
import QualitySection from "./QualitySection.vue";
import { useMeshing } from "./store";
import { toolsFor } from "./tool-list";
import { added, type Handle, type MeshTool } from "./tools";

const meshing = useMeshing();
const drawing = useDrawing();
const camera = useCamera();

function describe({ field, position }: Handle): { label: string; detail: string } {
  const { grid, refinements = [] } = meshing.controls;
  if (!grid) return { label: `Point ${position + 1}`, detail: drawing.lengthText(refinements[position].size) };
  if (field === "pointAttractions") {
    const { xiIndex, etaIndex } = grid.attractions.points[position];
    return { label: "Point", detail: `ξ ${xiIndex}, η ${etaIndex}` };
  }
  const { direction, index } = grid.attractions.lines[position];
  return direction === "xi"
    ? { label: "Line across", detail: `ξ ${index}` }
    : { label: "Line along", detail: `η ${index}` };
}

const title = computed(() => (meshing.controls.grid ? "Attractions" : "Refinements"));
const items = computed(() => meshing.handles.map((handle, value) => ({ value, ...describe(handle) })));
const additions = computed(() =>
  toolsFor(meshing.controls)
    .filter(({ needs }) => needs)
    .map(({ name, title: label, icon }) => ({ value: name, label, icon })),
);

/** In the middle of the view, from where it can be dragged or typed into place. */
function add(tool: MeshTool): void {
  const step = gridStep(camera.view);
  const [x, y] = camera.view.centre.map((value) => rounded(value, step));
  meshing.apply(added(meshing.controls, tool, [x, y], 2 * step));
}
</script>

<template>
  <QualitySection />
  <PanelSection v-if="additions.length > 0" :title>
    <template #actions>
      <IconButton v-if="additions.length === 1" :icon="Plus" label="Add a refinement" @click="add('refinement')" />
      <MenuButton v-else :items="additions" @choose="add"
        ><TextButton variant="quiet" :icon="Plus">Add</TextButton></MenuButton
      >
    </template>
    <ItemList
      v-if="items.length > 0"
      :label="title"
      :items
      :model-value="meshing.selected ? meshing.handles.indexOf(meshing.selected) : -1"
      @update:model-value="meshing.chosen = meshing.handles[$event ?? -1]"
    />
    <p v-else class="muted">Add one where you want smaller cells.</p>
  </PanelSection>
</template>
