<script setup lang="ts">
import { useElementSize } from "@vueuse/core";
import { ChartSpline, ChevronLeft, ChevronRight } from "lucide-vue-next";
import { computed, useTemplateRef } from "vue";
import { plainText } from "../../figure/text/markup";
import { figuresFor } from "../../files/export/sources";
import type { Figure } from "../../solver/figures";
import EmptyState from "../controls/EmptyState.vue";
import IconButton from "../controls/IconButton.vue";
import SelectField from "../controls/SelectField.vue";
import TabBar from "../controls/TabBar.vue";
import FigureView from "../results/FigureView.vue";
import { useDocument } from "../state/document";
import { useRun } from "../state/run";
import { useWorkbench } from "../state/workbench";

const document = useDocument();
const run = useRun();
const workbench = useWorkbench();

/** In pixels. */
const [LETTER_WIDTH, TAB_MARGINS] = [6, 20];
/** The lower panel plots these itself. */
const DOCK_TABLES = ["sweep", "map", "meshes", "residuals", "convergence"];
const isInDock = (figure: Figure): boolean =>
  figure.kind === "plot" && document.studyName === "flow"
    ? DOCK_TABLES.includes(figure.curves[0]?.table)
    : figure.id === "sweep";

const subject = computed(() => run.shown ?? { case: document.case });
/** The result, or until there is one, the drawing of what is to be solved. */
const figures = computed(() => {
  const all = document.study ? figuresFor(document.study, subject.value, document.figures) : [];
  const solved = all.filter((each) => (each.kind === "field" || each.kind === "plot") && !isInDock(each));
  return run.shown && solved.length > 0 ? solved : all.filter(({ kind }) => kind === "geometry");
});
const figure = computed(() => figures.value.find(({ id }) => id === workbench.liveFigure) ?? figures.value.at(0));
const tabs = computed(() => figures.value.map(({ id, title }) => ({ value: id, label: plainText(title) })));

const { width } = useElementSize(useTemplateRef("toolbar"));
const tabsFit = computed(
  () => tabs.value.reduce((sum, { label }) => sum + LETTER_WIDTH * label.length + TAB_MARGINS, 0) <= width.value,
);

function turn(by: number): void {
  workbench.liveFigure = figures.value.at((figures.value.indexOf(figure.value!) + by) % figures.value.length)?.id;
}
</script>

<template>
  <template v-if="figure">
    <div ref="toolbar" class="toolbar">
      <TabBar
        v-if="tabsFit"
        label="Figures"
        :tabs
        :model-value="figure.id"
        @update:model-value="workbench.liveFigure = $event"
      />
      <template v-else>
        <SelectField
          class="choice"
          label="Figure"
          :options="tabs"
          :model-value="figure.id"
          @update:model-value="workbench.liveFigure = $event"
        />
        <IconButton :icon="ChevronLeft" label="Previous figure" @click="turn(-1)" />
        <IconButton :icon="ChevronRight" label="Next figure" @click="turn(1)" />
        <span class="muted count">{{ figures.indexOf(figure) + 1 }} of {{ figures.length }}</span>
      </template>
    </div>
    <FigureView :figure :run="subject" :mesh="document.importedMesh" :named-runs="document.namedRuns" />
  </template>
  <EmptyState v-else :icon="ChartSpline" :title="run.running ? 'Solving…' : 'No result yet'" />
</template>

<style scoped>
.toolbar .choice {
  max-width: 300px;
  font-weight: 500;
}

.count {
  white-space: nowrap;
}
</style>
