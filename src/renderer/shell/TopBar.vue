<script setup lang="ts">
import { CircleHelp, House, Moon, Play, Redo2, Save, Square, Sun, Undo2 } from "lucide-vue-next";
import HoverTip from "../controls/HoverTip.vue";
import TextButton from "../controls/TextButton.vue";
import { useDocument } from "../state/document";
import { useRun } from "../state/run";
import { theme } from "../state/theme";
import { useWorkbench } from "../state/workbench";
import AppMenu from "./AppMenu.vue";
import CommandButton from "./CommandButton.vue";
import { isEnabled, perform } from "./commands";
import { shortcutOf } from "./keys";
import StepBar from "./StepBar.vue";

const OTHER_THEME = {
  light: { command: "theme-dark", label: "Dark theme", icon: Moon },
  dark: { command: "theme-light", label: "Light theme", icon: Sun },
} as const;

const document = useDocument();
const workbench = useWorkbench();
const run = useRun();
</script>

<template>
  <header class="top-bar">
    <div class="row side">
      <AppMenu />
      <CommandButton v-if="document.study" command="new" label="Start page" :icon="House" />
      <h1 v-if="document.study" class="row">
        <HoverTip text="Name, description and units"
          ><button type="button" class="truncate" @click="workbench.dialog = 'case'">
            {{ document.title }}
          </button></HoverTip
        >
      </h1>
      <h1 v-else class="product">Vena</h1>
      <span v-if="document.dirty" class="muted edited">Edited</span>
    </div>
    <StepBar v-if="document.study" />
    <div class="row side end">
      <template v-if="document.study">
        <CommandButton command="undo" label="Undo" :icon="Undo2" />
        <CommandButton command="redo" label="Redo" :icon="Redo2" />
        <CommandButton command="save" label="Save" :icon="Save" />
      </template>
      <CommandButton v-bind="OTHER_THEME[theme]" />
      <CommandButton command="help" label="Manual" :icon="CircleHelp" />
      <template v-if="document.study">
        <HoverTip text="Stop the solver" :shortcut="shortcutOf('stop')">
          <TextButton class="solver" :icon="Square" :disabled="!run.busy" @click="perform('stop')">Stop</TextButton>
        </HoverTip>
        <HoverTip text="Solve the case" :shortcut="shortcutOf('run')">
          <TextButton
            class="solver"
            variant="primary"
            :icon="Play"
            :aria-disabled="run.busy && !isEnabled('run')"
            @click="perform('run')"
            >Run</TextButton
          >
        </HoverTip>
      </template>
    </div>
    <div v-if="run.busy" class="progress" :style="{ scale: `${run.fraction ?? 0} 1` }" />
  </header>
</template>

<style scoped>
.progress {
  position: absolute;
  inset: auto 0 -1px;
  z-index: 1;
  height: 2px;
  background: var(--accent);
  transform-origin: left;
}

.top-bar {
  position: relative;
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto minmax(max-content, 1fr);
  align-items: center;
  gap: 16px;
  height: 44px;
  padding: 0 var(--gutter) 0 8px;
  border-bottom: 1px solid var(--border);
}

.side {
  gap: 2px;
}

.end {
  grid-column: 3;
  justify-content: flex-end;
}

h1 {
  min-width: 0;
  font-size: 13px;

  &.product,
  button {
    padding: 4px 6px;
    border-radius: var(--radius);
  }

  button:hover {
    background: var(--surface-hover);
  }
}

.edited {
  font-size: var(--text-small);
}

.top-bar .solver {
  width: 68px;
  height: 28px;
  margin-left: 6px;

  &[aria-disabled="true"] {
    opacity: 0.55;
  }
}

.solver :deep(svg) {
  width: 10px;
  fill: currentColor;
}
</style>
