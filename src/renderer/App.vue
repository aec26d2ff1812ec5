<script setup lang="ts">
import { useTitle } from "@vueuse/core";
import { TooltipProvider } from "reka-ui";
import { computed, defineAsyncComponent, provide, ref } from "vue";
import { CHOOSE_UNIT, PARAMETERS, UNIT_SYSTEM } from "./controls/context";
import NoticeBox from "./controls/NoticeBox.vue";
import QuestionDialog from "./controls/QuestionDialog.vue";
import { toastError } from "./controls/toasts";
import ToastStack from "./controls/ToastStack.vue";
import AboutDialog from "./help/AboutDialog.vue";
import ShortcutsDialog from "./help/ShortcutsDialog.vue";
import { useParameters } from "./parameters/store";
import CaseDialog from "./shell/CaseDialog.vue";
import DropZone from "./shell/DropZone.vue";
import { useCommands } from "./shell/keys";
import StatusBar from "./shell/StatusBar.vue";
import TopBar from "./shell/TopBar.vue";
import WorkbenchLayout from "./shell/WorkbenchLayout.vue";
import ImportDialog from "./start/ImportDialog.vue";
import StartPage from "./start/StartPage.vue";
import { useDocument } from "./state/document";
import { useFiles } from "./state/files";
import { host } from "./state/host";
import { useWorkbench } from "./state/workbench";
import { chooseUnit } from "./units/choose";
import { useGoingToSI } from "./units/going-to-si";
import RealSizeDialog from "./units/RealSizeDialog.vue";
import UnitsDialog from "./units/UnitsDialog.vue";

const HelpPanel = defineAsyncComponent(() => import("./help/HelpPanel.vue"));

const DIALOGS = {
  case: CaseDialog,
  units: UnitsDialog,
  shortcuts: ShortcutsDialog,
  about: AboutDialog,
};

const document = useDocument();
const workbench = useWorkbench();
const files = useFiles();
const goingToSI = useGoingToSI();
const connected = ref(true);
const step = computed(() => document.study && workbench.step);

provide(
  UNIT_SYSTEM,
  computed(() => document.units),
);
provide(CHOOSE_UNIT, chooseUnit);
provide(PARAMETERS, useParameters());
useTitle(() => (document.study ? `${document.dirty ? "• " : ""}${document.title} – Vena` : "Vena"));
useCommands();
host.on("connection", (state) => (connected.value = state));
files.refresh().catch(toastError);
</script>

<template>
  <TooltipProvider :delay-duration="450">
    <div class="app">
      <TopBar />
      <NoticeBox v-if="!connected" tone="error" role="alert" class="lost">
        The connection to <code>vena serve</code> is lost. Start it again: its start page offers your unsaved work.
      </NoticeBox>
      <div class="pages">
        <WorkbenchLayout v-if="step" :key="document.generation" class="page" :step />
        <StartPage v-else class="page" />
        <HelpPanel v-if="workbench.helpOpen" />
      </div>
      <StatusBar v-if="step" />
    </div>
    <component :is="DIALOGS[workbench.dialog]" v-if="workbench.dialog" @close="workbench.dialog = undefined" />
    <ImportDialog v-if="files.imported" :imported="files.imported" @close="files.imported = undefined" />
    <RealSizeDialog v-if="goingToSI.asking" />
    <QuestionDialog />
    <DropZone />
    <ToastStack />
  </TooltipProvider>
</template>

<style scoped>
.app {
  display: flex;
  flex-direction: column;
  height: 100%;

  > * {
    flex: none;
  }

  > .pages {
    position: relative;
    display: flex;
    flex: 1;
    min-height: 0;

    > .page {
      flex: 1;
      min-width: 0;
    }
  }

  > .lost {
    border-radius: 0;
  }
}
</style>
