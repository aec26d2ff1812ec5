<script setup lang="ts">
import { BookmarkPlus, Table2, Undo2, X } from "lucide-vue-next";
import { computed } from "vue";
import { sameProblem } from "../../files/project/project";
import IconButton from "../controls/IconButton.vue";
import PanelSection from "../controls/PanelSection.vue";
import TextButton from "../controls/TextButton.vue";
import TextField from "../controls/TextField.vue";
import { useDocument } from "../state/document";
import { useWorkbench } from "../state/workbench";
import { keepRun, renameRun } from "./runs";

const document = useDocument();
const workbench = useWorkbench();
const canKeep = computed(
  () => document.run !== undefined && document.namedRuns.every(({ id }) => id !== document.run?.id),
);

function restoreCase(index: number): void {
  const { name, description } = document.case;
  document.update({ case: JSON.parse(JSON.stringify({ ...document.namedRuns[index].case, name, description })) });
}
</script>

<template>
  <PanelSection title="Runs">
    <template #actions
      ><IconButton :icon="BookmarkPlus" label="Keep this run" :disabled="!canKeep" @click="keepRun"
    /></template>
    <div v-for="(run, index) in document.namedRuns" :key="run.id" class="row run">
      <TextField
        :label="`Name of run ${index + 1}`"
        :model-value="run.name"
        @update:model-value="renameRun(index, $event)"
      />
      <IconButton
        :icon="Undo2"
        :label="`Return to the case of ${run.name}`"
        :disabled="sameProblem(run.case, document.case)"
        @click="restoreCase(index)"
      />
      <IconButton :icon="X" :label="`Remove ${run.name}`" @click="renameRun(index)" />
    </div>
    <p v-if="document.namedRuns.length === 0" class="muted">Keep a run to compare later ones with it.</p>
    <TextButton v-else :icon="Table2" @click="workbench.showDock('runs')">Compare the runs</TextButton>
  </PanelSection>
</template>

<style scoped>
.run {
  gap: 2px;
}
</style>
