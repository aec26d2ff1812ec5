<script setup lang="ts">
import { BookmarkPlus, Undo2, X } from "lucide-vue-next";
import { computed } from "vue";
import { sameProblem } from "../../files/project/project";
import IconButton from "../controls/IconButton.vue";
import PanelSection from "../controls/PanelSection.vue";
import TextField from "../controls/TextField.vue";
import { useDocument } from "../state/document";
import { keepRun, renameRun } from "./runs";

const document = useDocument();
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
  </PanelSection>
</template>

<style scoped>
.run {
  gap: 2px;
}
</style>
