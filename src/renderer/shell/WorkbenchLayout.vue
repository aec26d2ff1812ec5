<script setup lang="ts">
import DockPanel from "../dock/DockPanel.vue";
import KeyNumbers from "../numbers/KeyNumbers.vue";
import ParametersSection from "../parameters/ParametersSection.vue";
import { editsCase } from "../state/workbench";
import type { Step } from "../step";

defineProps<{ step: Step }>();
</script>

<template>
  <div class="workbench">
    <aside
      v-if="step.parts"
      :key="step.id"
      class="scrolling parts"
      :class="{ wide: step.wideParts }"
      aria-label="Parts"
    >
      <component :is="step.parts" />
      <ParametersSection v-if="step.wideParts" />
    </aside>
    <main class="centre">
      <div class="canvas"><component :is="step.canvas" /></div>
      <DockPanel v-if="step.showsResults" />
    </main>
    <aside v-if="step.properties || step.showsResults" class="right" aria-label="Properties">
      <div v-if="step.properties" :key="step.id" class="scrolling properties">
        <component :is="step.properties" /> <ParametersSection v-if="editsCase(step) && !step.wideParts" />
      </div>
      <KeyNumbers v-if="step.showsResults" class="scrolling numbers" :brief="step.properties !== undefined" />
    </aside>
  </div>
</template>

<style scoped>
.workbench {
  --form-width: clamp(308px, 19vw, 368px);
  display: flex;
  min-height: 0;
}

.scrolling {
  position: relative;
  overflow: hidden auto;
}

.parts {
  flex: none;
  width: clamp(208px, 14vw, 260px);
  border-right: 1px solid var(--border);

  &.wide {
    width: var(--form-width);
  }
}

.right {
  display: flex;
  flex: none;
  flex-direction: column;
  width: var(--form-width);
  border-left: 1px solid var(--border);
}

.properties,
.numbers {
  flex: 1;
}

.properties + .numbers {
  flex: none;
  max-height: 38%;
  border-top: 1px solid var(--border);
}

.centre,
.canvas {
  position: relative;
  display: flex;
  flex: 1;
  flex-direction: column;
  min-width: 0;
  min-height: 0;
}

.canvas {
  overflow: hidden;
  background: var(--surface-canvas);
}
</style>
