<script setup lang="ts">
import { ChartSpline } from "lucide-vue-next";
import { computed } from "vue";
import { plainText } from "../../figure/text/markup";
import { figuresFor } from "../../files/export/sources";
import EmptyState from "../controls/EmptyState.vue";
import TabBar from "../controls/TabBar.vue";
import FigureView from "../results/FigureView.vue";
import { useDocument } from "../state/document";
import { useRun } from "../state/run";
import { useWorkbench } from "../state/workbench";

const document = useDocument();
const run = useRun();
const workbench = useWorkbench();

const IN_DOCK = /^(sweep$|meshes-)/;

const subject = computed(() => run.shown ?? { case: document.case });
/** The result, or until there is one, the drawing of what is to be solved. */
const figures = computed(() => {
  const all = document.study ? figuresFor(document.study, subject.value, document.figures) : [];
  const solved = all.filter(({ kind, id }) => kind === "field" || (kind === "plot" && !IN_DOCK.test(id)));
  return run.shown && solved.length > 0 ? solved : all.filter(({ kind }) => kind === "geometry");
});
const figure = computed(() => figures.value.find(({ id }) => id === workbench.liveFigure) ?? figures.value.at(0));
</script>

<template>
  <template v-if="figure">
    <div class="toolbar">
      <TabBar
        label="Figures"
        :tabs="figures.map(({ id, title }) => ({ value: id, label: plainText(title) }))"
        :model-value="figure.id"
        @update:model-value="workbench.liveFigure = $event"
      />
    </div>
    <FigureView :figure :run="subject" :mesh="document.importedMesh" :named-runs="document.namedRuns" />
  </template>
  <EmptyState v-else :icon="ChartSpline" :title="run.running ? 'Solving…' : 'No result yet'" />
</template>
