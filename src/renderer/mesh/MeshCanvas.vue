<script setup lang="ts">
import { computed, shallowRef, useTemplateRef } from "vue";
import { tidy } from "../../solver/geometry/dimensions/formulas";
import { advance, type Point } from "../../solver/geometry/vector";
import IconButton from "../controls/IconButton.vue";
import NoticeBox from "../controls/NoticeBox.vue";
import { useCamera } from "../geometry/canvas/camera";
import CanvasView from "../geometry/canvas/CanvasView.vue";
import type { Grip, Pointer } from "../geometry/canvas/drag";
import { ARROWS, isDeleteKey, useLetterKeys } from "../geometry/canvas/keys";
import { gridStep } from "../geometry/canvas/view";
import ZoomButtons from "../geometry/canvas/ZoomButtons.vue";
import BoundaryLayer from "../geometry/layers/BoundaryLayer.vue";
import FlowLayer from "../geometry/layers/FlowLayer.vue";
import { useDrawing } from "../geometry/store";
import { anchorsOf } from "../geometry/tools/snap";
import { useDocument } from "../state/document";
import { useProblems } from "../state/problems";
import HandleLayer from "./HandleLayer.vue";
import { useLiveMesh } from "./live-mesh";
import MeshPicture from "./MeshPicture.vue";
import { useMeshing } from "./store";
import { TOOL_KEYS, toolsFor } from "./tool-list";
import { changed, handleUnder, meshGrip, type MeshEdit, type MeshTool } from "./tools";

const document = useDocument();
const drawing = useDrawing();
const meshing = useMeshing();
const camera = useCamera();
const problems = useProblems();
const picture = useLiveMesh();
const canvas = useTemplateRef("canvas");

const hover = shallowRef<Pointer>();
const tools = computed(() => toolsFor(meshing.controls));
const anchors = computed(() => anchorsOf(drawing.drawn));
const grab = (pointer: Pointer): Grip<MeshEdit> | undefined =>
  meshGrip(meshing.tool, meshing.controls, pointer, anchors.value);

function choose(name?: MeshTool): void {
  meshing.tool = name ?? meshing.tool;
  canvas.value?.focus();
}
useLetterKeys(
  Object.fromEntries(TOOL_KEYS.map((key) => [key, () => choose(tools.value.find((tool) => tool.key === key)?.name)])),
);

function key(event: KeyboardEvent): void {
  const [{ selected }, arrow] = [meshing, ARROWS[event.key]];
  if (event.key === "Escape") [meshing.tool, meshing.chosen] = ["select", undefined];
  if (isDeleteKey(event)) meshing.deleteSelected();
  if (!arrow || selected?.field !== "refinements") return;
  event.preventDefault();
  const at = advance(selected.path[0], arrow, gridStep(camera.view)).map(tidy) as Point;
  meshing.apply(changed(meshing.controls, selected, { at }));
}

/** Why there is no mesh of the case as it stands. */
const obstacle = computed(() => {
  if (drawing.isEmpty) return "There is nothing to mesh yet. Draw a shape in Geometry.";
  return document.faults.length > 0 ? problems.errors[0].text : meshing.refusal;
});
const invalid = computed(() => meshing.survey?.quantities.invalidCells.value ?? 0);
</script>

<template>
  <div class="toolbar" role="group" aria-label="Mesh tools">
    <IconButton
      v-for="tool in tools"
      :key="tool.name"
      :icon="tool.icon"
      :label="tool.title"
      :shortcut="tool.key"
      :pressed="meshing.tool === tool.name"
      @click="choose(tool.name)"
    />
    <ZoomButtons />
  </div>
  <CanvasView
    ref="canvas"
    label="Mesh"
    :grab
    @edit="meshing.apply"
    @end="[meshing.tool, hover] = ['select', undefined]"
    @hover="hover = $event"
    @tap="meshing.chosen = undefined"
    @key="key"
  >
    <template #under><MeshPicture v-if="picture" :picture :class="{ outdated: obstacle }" /></template>
    <FlowLayer v-if="!meshing.measure || !picture" />
    <BoundaryLayer plain />
    <HandleLayer :hovered="hover && handleUnder(meshing.handles, hover)" />
    <template #over>
      <NoticeBox v-if="obstacle" class="floating top" :tone="drawing.isEmpty ? 'info' : 'error'" role="status">{{
        obstacle
      }}</NoticeBox>
      <NoticeBox v-else-if="invalid > 0" class="floating top" tone="error" role="status">
        {{ invalid === 1 ? "One cell is" : `${invalid} cells are` }} folded or flat, and marked in red. No flow is
        solved on this mesh.
      </NoticeBox>
      <p v-if="meshing.isBusy" class="floating bottom pill muted late">Meshing…</p>
    </template>
  </CanvasView>
</template>

<style scoped>
.outdated {
  opacity: 0.25;
}

/* A quick mesh comes without a flash of this. */
.late {
  animation: appear 0.15s 0.4s backwards;
}

@keyframes appear {
  from {
    opacity: 0;
  }
}
</style>
