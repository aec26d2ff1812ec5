<script setup lang="ts">
import { ChevronLeft, ChevronRight, Trash2 } from "lucide-vue-next";
import { computed } from "vue";
import { MOST_DIMENSIONED } from "../../../solver/geometry/dimensions/dimensioning";
import type { OutlineGeometry } from "../../../solver/geometry/schema";
import IconButton from "../../controls/IconButton.vue";
import PanelSection from "../../controls/PanelSection.vue";
import TextButton from "../../controls/TextButton.vue";
import { neighbour, partsOf, type Part } from "../selection";
import { useDrawing } from "../store";
import { withArcsAsFillets } from "../tools/corner";
import EdgeRows from "./EdgeRows.vue";
import HoleRows from "./HoleRows.vue";
import SeveralRows from "./SeveralRows.vue";
import VertexRows from "./VertexRows.vue";

const { geometry } = defineProps<{ geometry: OutlineGeometry }>();
const drawing = useDrawing();

const ROWS = { vertex: VertexRows, edge: EdgeRows, loop: HoleRows };

const parts = computed(() => partsOf(drawing.selection));
const filleted = computed(() => parts.value.length === 0 && drawing.dimensioning && withArcsAsFillets(geometry));
const part = computed(() => (drawing.selection?.is === "several" ? undefined : parts.value.at(0)));

function titleOf(part?: Part): string {
  if (!part) return parts.value.length > 1 ? `${parts.value.length} parts` : "Outline";
  if (part.is === "loop") return `Hole ${part.loop}`;
  return `${part.is === "vertex" ? "Vertex" : "Edge"} ${part.index + 1}${part.loop > 0 ? ` of hole ${part.loop}` : ""}`;
}
const title = computed(() => titleOf(part.value));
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
      <IconButton
        :icon="Trash2"
        label="Delete"
        shortcut="Del"
        :disabled="parts.length === 0"
        @click="drawing.deleteSelection"
      />
    </template>
    <component :is="ROWS[part.is]" v-if="part" :key="title" :geometry :part />
    <SeveralRows v-else-if="parts.length > 0" :geometry :parts />
    <p v-else class="muted">
      Click a dimension to change it or name it, or drag an edge. Hold Shift to select several parts.
    </p>
    <TextButton v-if="filleted" @click="drawing.apply({ geometry: filleted })"
      >Make fillets of the tangent arcs</TextButton
    >
    <p v-if="!drawing.dimensioning" class="muted">
      An outline of more than {{ MOST_DIMENSIONED }} vertices has no dimensions.
    </p>
  </PanelSection>
</template>
