<script setup lang="ts">
import { Ruler } from "lucide-vue-next";
import PanelSection from "../controls/PanelSection.vue";
import TextButton from "../controls/TextButton.vue";
import AccuracyRows from "../design/AccuracyRows.vue";
import SchemaForm from "../form/SchemaForm.vue";
import { solveWith } from "../shell/commands";
import { useDocument } from "../state/document";
import { useRun } from "../state/run";
import { useWorkbench } from "../state/workbench";

const document = useDocument();
const workbench = useWorkbench();
const run = useRun();

function estimate(): Promise<void> {
  document.set(["estimateError"], true);
  return solveWith(async () => (await run.start())?.is === "finished" && workbench.showDock("error"));
}
</script>

<template>
  <PanelSection title="How wrong are the numbers?">
    <AccuracyRows v-if="document.case.accuracy" />
    <p v-else class="muted">Three related meshes give each number an error bar, in several times the time of a run.</p>
    <SchemaForm v-if="document.case.estimateError" :path="[]" :only="['estimateError']" />
    <TextButton v-else-if="!document.case.accuracy" :icon="Ruler" :disabled="run.running" @click="estimate"
      >Estimate the error</TextButton
    >
  </PanelSection>
</template>
