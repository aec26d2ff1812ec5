<script setup lang="ts">
import { ChartLine, SlidersHorizontal, X } from "lucide-vue-next";
import { computed, defineAsyncComponent, ref, shallowRef, useTemplateRef, watch, watchEffect } from "vue";
import { moves } from "../../figure/film";
import type { FileContent } from "../../host/api";
import { InputError } from "../../solver/errors";
import EmptyState from "../controls/EmptyState.vue";
import IconButton from "../controls/IconButton.vue";
import TextButton from "../controls/TextButton.vue";
import { perform } from "../shell/commands";
import { useDocument } from "../state/document";
import { useHook } from "../state/hooks";
import FieldOverlay from "./FieldOverlay.vue";
import FigureView from "./FigureView.vue";
import FrameBar from "./FrameBar.vue";
import MarkupText from "./MarkupText.vue";
import ResultsToolbar from "./ResultsToolbar.vue";
import { useResults } from "./store";

const ExportDialog = defineAsyncComponent(() => import("./ExportDialog.vue"));
const MeasuredDialog = defineAsyncComponent(() => import("./MeasuredDialog.vue"));
const PaperPreview = defineAsyncComponent(() => import("./PaperPreview.vue"));

const document = useDocument();
const results = useResults();
const view = useTemplateRef("view");
const exporting = ref(false);
const dropped = shallowRef<FileContent>();

const drawnFrom = computed(() => ({ run: results.subject, namedRuns: document.namedRuns, mesh: results.mesh }));
const profile = computed(() => {
  const plot = results.figures.find(({ id }) => id === results.profileId);
  return results.selected?.kind === "field" && results.medium === "screen" && plot?.kind === "plot" ? plot : undefined;
});
const plot = computed(() => (results.selected?.kind === "plot" ? results.selected : profile.value));
const series = computed(() => {
  const { selected, sources } = results;
  const { result } = sources;
  return selected && result?.series && moves(selected, sources) ? { result, series: result.series } : undefined;
});

watch(() => results.subject, results.loadMesh, { immediate: true });
watchEffect(() => (results.viewed = view.value?.box));
useHook("export", () => (exporting.value = results.selected !== undefined));
useHook("drop", (file) => {
  if (!plot.value) throw new InputError("Select a plot first, then drop the measured points on it.");
  dropped.value = file;
});
</script>

<template>
  <template v-if="results.selected && results.shown">
    <ResultsToolbar
      :figure="results.selected"
      :movable="view?.viewport !== undefined"
      @zoom="view?.zoom($event)"
      @fit="view?.reset()"
      @export="exporting = true"
    />
    <PaperPreview v-if="results.medium === 'paper'" :figure="results.shown" :sources="results.sources" />
    <FigureView v-else ref="view" v-slot="{ viewport }" :figure="results.shown" v-bind="drawnFrom">
      <FieldOverlay
        v-if="results.shown.kind === 'field' && results.result?.mesh"
        :viewport
        :figure="results.shown"
        :mesh="results.result.mesh"
      />
    </FigureView>
    <section v-if="profile" class="profile" aria-label="Profile">
      <div class="row">
        <MarkupText class="truncate title" :markup="profile.title" />
        <IconButton :icon="SlidersHorizontal" label="Open this profile" @click="results.selectedId = profile.id" />
        <IconButton :icon="X" label="Hide this profile" @click="results.profileId = undefined" />
      </div>
      <FigureView :figure="results.atSlider({ ...profile, frame: results.shown.frame })" v-bind="drawnFrom" />
    </section>
    <FrameBar v-if="series" :figure="results.selected" v-bind="series" :held="exporting || dropped !== undefined" />
    <ExportDialog v-if="exporting" :figure="results.selected" @close="exporting = false" />
    <MeasuredDialog v-if="dropped && plot" :file="dropped" :figure="plot" @close="dropped = undefined" />
  </template>
  <EmptyState v-else :icon="ChartLine" title="No result yet" text="Run the case, and its figures appear here.">
    <TextButton @click="perform('run')">Run the case</TextButton>
  </EmptyState>
</template>

<style scoped>
.profile {
  display: flex;
  flex: 0 0 42%;
  flex-direction: column;
  min-height: 0;
  border-top: 1px solid var(--border);

  > .row {
    gap: 2px;
    padding: 4px 8px 0 var(--gutter);
  }
}

.title {
  flex: 1;
  font-weight: 600;
}
</style>
