<script setup lang="ts">
import { FilePlus2, X } from "lucide-vue-next";
import { defineAsyncComponent, shallowRef } from "vue";
import { showsFrame } from "../../../figure/plot/scene";
import type { FileContent } from "../../../host/api";
import type { PlotFigure } from "../../../solver/figures";
import IconButton from "../../controls/IconButton.vue";
import PanelSection from "../../controls/PanelSection.vue";
import TextButton from "../../controls/TextButton.vue";
import TextField from "../../controls/TextField.vue";
import { useDocument } from "../../state/document";
import { host } from "../../state/host";
import { replacedAt } from "../lists";
import { useResults } from "../store";
import { keptText } from "./checks";
import SwitchRow from "./SwitchRow.vue";

/** What is laid over a plot: other frames, other runs and measured points. */
const { figure } = defineProps<{ figure: PlotFigure }>();

const MeasuredDialog = defineAsyncComponent(() => import("../MeasuredDialog.vue"));
const TABLES = { name: "Tables", extensions: ["csv", "tsv", "txt", "dat"] };

const document = useDocument();
const results = useResults();
const file = shallowRef<FileContent>();
const change = (changes: Partial<PlotFigure>): void => results.save({ ...figure, ...changes });

function overlay(name: string, shown: boolean): void {
  const names = document.namedRuns.map((run) => run.name);
  change({ runs: names.filter((each) => (each === name ? shown : figure.runs?.includes(each))) });
}

function rename(index: number, label?: string): void {
  const { measured = [] } = figure;
  change({ measured: replacedAt(measured, index, label === undefined ? undefined : { ...measured[index], label }) });
}

async function choose(): Promise<void> {
  file.value = await host.chooseFile(TABLES);
}
</script>

<template>
  <PanelSection title="Compare">
    <SwitchRow
      v-if="showsFrame(figure, results.sources)"
      label="All frames"
      :model-value="figure.everyFrame"
      @update:model-value="change({ everyFrame: $event })"
    />
    <SwitchRow
      v-for="{ id, name } in document.namedRuns"
      :key="id"
      :label="name"
      :model-value="figure.runs?.includes(name)"
      @update:model-value="overlay(name, $event)"
    />
    <div v-for="({ label }, index) in figure.measured" :key="index" class="row">
      <TextField
        :label="`Name of measured points ${index + 1}`"
        :model-value="label"
        @update:model-value="rename(index, keptText($event) ?? label)"
      />
      <IconButton :icon="X" :label="`Remove ${label}`" @click="rename(index)" />
    </div>
    <TextButton :icon="FilePlus2" @click="choose">Add measured points…</TextButton>
    <MeasuredDialog v-if="file" :file :figure @close="file = undefined" />
  </PanelSection>
</template>
