<script setup lang="ts">
import { Download, FileText } from "lucide-vue-next";
import { computed, watch } from "vue";
import { reportHtml } from "../../files/export/report/report";
import { inputOf } from "../../files/export/sources";
import EmptyState from "../controls/EmptyState.vue";
import TextButton from "../controls/TextButton.vue";
import { exportShown } from "../results/exporting";
import { paperMeasure } from "../results/paper-font";
import { useResults } from "../results/store";
import { useDocument } from "../state/document";
import { useHook } from "../state/hooks";
import { useRun } from "../state/run";

const document = useDocument();
const results = useResults();
const run = useRun();

/** The very page that an export writes. */
const page = computed(() => {
  const { study } = document;
  const input = study && inputOf(study, results.subject.case);
  if (!study || !input) return undefined;
  const sources = { ...results.sources, mesh: results.subject.result?.mesh ?? results.mesh };
  return reportHtml({
    study,
    input,
    sources,
    figures: results.figures,
    caption: document.case,
    stale: run.stale,
    measure: paperMeasure.value,
  });
});

watch(() => results.subject, results.loadMesh, { immediate: true });
useHook("export", () => exportShown("html"));
</script>

<template>
  <template v-if="page">
    <div class="toolbar">
      <span class="muted truncate note">One HTML file that needs nothing else. Print it from a browser for a PDF.</span>
      <TextButton :icon="Download" @click="exportShown('html')">Export report</TextButton>
    </div>
    <div class="desk"><iframe title="Report" sandbox="" :srcdoc="page" /></div>
  </template>
  <EmptyState v-else :icon="FileText" title="No report yet" text="The case has mistakes. Correct them first." />
</template>

<style scoped>
.note {
  flex: 1;
  padding-left: 4px;
}

.desk {
  display: flex;
  flex: 1;
  justify-content: center;
  min-height: 0;
  padding: 20px 20px 0;
  background: var(--surface-sunken);
}

iframe {
  width: min(100%, 215mm);
  border: 0;
  background: white;
  box-shadow: var(--shadow-small);
  color-scheme: light;
}
</style>
