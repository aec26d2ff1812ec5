<script setup lang="ts">
import { ChevronRight } from "lucide-vue-next";
import type { Step } from "../step";
import { useProblems } from "../state/problems";
import { useWorkbench } from "../state/workbench";

const workbench = useWorkbench();
const problems = useProblems();

const hasMistake = (step: Step): boolean => problems.errors.some(({ path }) => workbench.stepOf(path) === step);
</script>

<template>
  <nav class="row step-bar" aria-label="Steps">
    <template v-for="(step, index) in workbench.steps" :key="step.id">
      <ChevronRight v-if="index > 0" aria-hidden="true" />
      <button
        type="button"
        :class="{ mistaken: hasMistake(step) }"
        :aria-current="step === workbench.step ? 'step' : undefined"
        :title="hasMistake(step) ? 'This step has a mistake' : undefined"
        @click="workbench.goTo(step.id)"
      >
        {{ step.title }}
      </button>
    </template>
  </nav>
</template>

<style scoped>
.step-bar {
  gap: 1px;
}

svg {
  width: 12px;
  color: var(--border-strong);
}

button {
  position: relative;
  height: 28px;
  padding: 0 11px;
  border-radius: var(--radius);
  color: var(--text-muted);
  font-size: 13px;
  font-weight: 500;
  white-space: nowrap;

  &:hover {
    background: var(--surface-control);
    color: var(--text);
  }

  &[aria-current] {
    background: var(--surface-selected);
    color: var(--accent-text);
  }
}

.mistaken::after {
  position: absolute;
  top: 4px;
  right: 3px;
  width: 6px;
  height: 6px;
  border-radius: 50%;
  background: var(--danger);
  content: "";
}
</style>
