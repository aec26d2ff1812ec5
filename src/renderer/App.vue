<script setup lang="ts">
import { useTitle } from "@vueuse/core";
import { TooltipProvider } from "reka-ui";
import { computed, provide } from "vue";
import { UNIT_SYSTEM } from "./controls/context";
import QuestionDialog from "./controls/QuestionDialog.vue";
import { toastError } from "./controls/toasts";
import ToastStack from "./controls/ToastStack.vue";
import { useCommands } from "./shell/keys";
import TopBar from "./shell/TopBar.vue";
import WorkbenchLayout from "./shell/WorkbenchLayout.vue";
import StartPage from "./start/StartPage.vue";
import { useDocument } from "./state/document";
import { useFiles } from "./state/files";
import { host } from "./state/host";
import { useWorkbench } from "./state/workbench";

const document = useDocument();
const workbench = useWorkbench();
const files = useFiles();

provide(
  UNIT_SYSTEM,
  computed(() => document.units),
);
useTitle(() => (document.study ? `${document.dirty ? "• " : ""}${document.title} – Vena` : "Vena"));
useCommands();
host.on("openRequested", ({ id }) => void files.openRecent(id).catch(toastError));
files.refresh().catch(toastError);
</script>

<template>
  <TooltipProvider :delay-duration="450">
    <div class="app">
      <TopBar />
      <WorkbenchLayout v-if="document.study && workbench.step" :key="document.generation" :step="workbench.step" />
      <StartPage v-else />
    </div>
    <QuestionDialog />
    <ToastStack />
  </TooltipProvider>
</template>

<style scoped>
.app {
  display: grid;
  grid-template: auto minmax(0, 1fr) auto / minmax(0, 1fr);
  height: 100%;
}
</style>
