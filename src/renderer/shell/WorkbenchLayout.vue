<script setup lang="ts">
import type { Step } from "../step";

defineProps<{ step: Step }>();
</script>

<template>
  <div class="workbench">
    <aside v-if="step.parts" class="panel parts" aria-label="Parts"><component :is="step.parts" /></aside>
    <main class="centre">
      <div class="canvas"><component :is="step.canvas" /></div>
    </main>
    <aside v-if="step.properties" class="panel properties" aria-label="Properties">
      <component :is="step.properties" />
    </aside>
  </div>
</template>

<style scoped>
.workbench {
  display: flex;
  min-height: 0;
}

.panel {
  flex: none;
  overflow: hidden auto;
}

.parts {
  width: clamp(208px, 14vw, 260px);
  border-right: 1px solid var(--border);
}

.properties {
  width: clamp(296px, 18vw, 340px);
  border-left: 1px solid var(--border);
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
