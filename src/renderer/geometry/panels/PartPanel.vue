<script setup lang="ts">
import { ChevronLeft, ChevronRight, Trash2 } from "lucide-vue-next";
import { computed } from "vue";
import type { OutlineGeometry } from "../../../solver/geometry/schema";
import IconButton from "../../controls/IconButton.vue";
import PanelSection from "../../controls/PanelSection.vue";
import { neighbour, type Part } from "../selection";
import { useDrawing } from "../store";
import EdgeRows from "./EdgeRows.vue";
import HoleRows from "./HoleRows.vue";
import VertexRows from "./VertexRows.vue";

const { geometry, part } = defineProps<{ geometry: OutlineGeometry; part?: Part }>();
const drawing = useDrawing();

const ROWS = { vertex: VertexRows, edge: EdgeRows, loop: HoleRows };

const title = computed(() => {
  if (!part) return "Outline";
  if (part.is === "loop") return `Hole ${part.loop}`;
  return `${part.is === "vertex" ? "Vertex" : "Edge"} ${part.index + 1}${part.loop > 0 ? ` of hole ${part.loop}` : ""}`;
});
</script>

<template>
  <PanelSection :title>
    <template #actions>
      <IconButton
        :icon="ChevronLeft"
        label="Previous part"
        shortcut="["
        @click="drawing.selection = neighbour(geometry, part, -1)"
      />
      <IconButton
        :icon="ChevronRight"
        label="Next part"
        shortcut="]"
        @click="drawing.selection = neighbour(geometry, part, 1)"
      />
      <IconButton :icon="Trash2" label="Delete" shortcut="Del" :disabled="!part" @click="drawing.deleteSelection" />
    </template>
    <component :is="ROWS[part.is]" v-if="part" :key="title" :geometry :part />
    <p v-else class="muted">Click a vertex or an edge to change it. Double-click an edge to add a vertex.</p>
  </PanelSection>
</template>
