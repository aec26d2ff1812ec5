<script setup lang="ts">
import type { Viewport } from "../../figure/frame/viewport";
import type { Range } from "../../solver/figures";
import FigureView from "../results/FigureView.vue";
import type { Pane } from "./curves";

/** `marked` is a range of shear rates. */
const { marked } = defineProps<{ pane: Pane; marked?: Range }>();

function band(viewport: Viewport, rates: Range): Record<string, string> {
  const { x, y, width, height } = viewport.area;
  const [left, right] = rates.map((rate) => Math.min(x + width, Math.max(x, viewport.toPixel([rate, 1])[0])));
  return { left: `${left}px`, top: `${y}px`, width: `${Math.max(2, right - left)}px`, height: `${height}px` };
}
</script>

<template>
  <section class="pane">
    <div class="row heading">
      <h3 class="truncate">{{ pane.title }}</h3>
      <span v-if="pane.plot && pane.note" class="muted truncate">{{ pane.note }}</span>
    </div>
    <div v-if="pane.plot" class="plot">
      <FigureView v-slot="{ viewport }" still v-bind="pane.plot">
        <div v-if="marked && pane.inShear" class="band" :style="band(viewport, marked)" />
      </FigureView>
    </div>
    <p v-else class="muted absent">{{ pane.note }}</p>
  </section>
</template>

<style scoped>
.pane {
  display: grid;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
  background: var(--surface-canvas);
}

.heading {
  justify-content: space-between;
  padding: 10px 16px 0;

  h3 {
    flex: none;
    max-width: 100%;
  }
}

.plot {
  position: relative;
  display: flex;
  margin: 0 4px 4px;
}

.band {
  position: absolute;
  background: var(--flow-band);
  pointer-events: none;
}

.absent {
  place-self: center;
  max-width: 264px;
  padding: 0 12px 24px;
  text-align: center;
}
</style>
