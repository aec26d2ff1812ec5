<script setup lang="ts">
import { PanelBottomClose, PanelBottomOpen } from "lucide-vue-next";
import { computed, ref, watch } from "vue";
import TabBar from "../controls/TabBar.vue";
import CommandButton from "../shell/CommandButton.vue";
import { useRun } from "../state/run";
import { useWorkbench } from "../state/workbench";
import DockHandle from "./DockHandle.vue";
import { useDockTabs } from "./tabs";

const workbench = useWorkbench();
const run = useRun();
const tabs = useDockTabs();
const tab = computed(() => tabs.value.find(({ value }) => value === workbench.dockTab) ?? tabs.value[0]);
const height = ref(Math.round(0.27 * innerHeight));

watch(
  () => run.busy,
  (busy) => busy && (workbench.dockTab = undefined),
);
</script>

<template>
  <section class="dock" aria-label="Lower panel">
    <DockHandle v-if="workbench.dockOpen" v-model="height" />
    <div class="row heading">
      <TabBar
        label="Lower panel"
        :tabs
        :model-value="workbench.dockOpen ? tab.value : undefined"
        @update:model-value="workbench.showDock($event!)"
      />
      <div id="dock-tools" class="row tools" />
      <CommandButton
        command="toggle-dock"
        :label="workbench.dockOpen ? 'Hide the lower panel' : 'Show the lower panel'"
        :icon="workbench.dockOpen ? PanelBottomClose : PanelBottomOpen"
      />
    </div>
    <div
      v-if="workbench.dockOpen"
      class="body"
      role="tabpanel"
      :aria-label="tab.label"
      :style="{ height: `${height}px` }"
    >
      <component :is="tab.view" />
    </div>
  </section>
</template>

<style scoped>
.dock {
  position: relative;
  flex: none;
  border-top: 1px solid var(--border);
  background: var(--surface-canvas);
}

.heading {
  container-type: inline-size;
  height: 36px;
  padding: 0 8px;
}

.tools {
  min-width: 0;
  white-space: nowrap;
}

.tools :deep(select) {
  width: auto;
  max-width: 220px;
}

.body {
  display: flex;
  max-height: calc(100vh - 260px);
}

.body > :deep(*) {
  flex: 1;
  min-width: 0;
}
</style>
