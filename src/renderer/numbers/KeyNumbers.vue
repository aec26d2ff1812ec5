<script setup lang="ts">
import { Copy, TriangleAlert } from "lucide-vue-next";
import { computed } from "vue";
import { PHASE } from "../../solver/analyses/stability/verdict";
import type { Column } from "../../solver/result";
import { formatValue } from "../../solver/units";
import IconButton from "../controls/IconButton.vue";
import NoticeBox from "../controls/NoticeBox.vue";
import PanelSection from "../controls/PanelSection.vue";
import TextButton from "../controls/TextButton.vue";
import { toast } from "../controls/toasts";
import RefineButton from "../design/RefineButton.vue";
import { useDesign } from "../design/store";
import { useCaseForm } from "../form/case-form";
import StabilityNotice from "../stability/StabilityNotice.vue";
import { useStability } from "../stability/store";
import { useFlow } from "../state/flow";
import { host } from "../state/host";
import { useRun } from "../state/run";
import { useShown } from "../state/shown";
import { useWorkbench } from "../state/workbench";
import NumberTable from "./NumberTable.vue";
import OutcomeNotice from "./OutcomeNotice.vue";
import { numberRows } from "./rows";

/** `brief` leaves out the numbers that describe the computation. */
defineProps<{ brief: boolean }>();
const design = useDesign();
const flow = useFlow();
const form = useCaseForm();
const run = useRun();
const shown = useShown();
const stability = useStability();
const workbench = useWorkbench();

const MOST_WARNINGS = 2;

const warnings = computed(() => shown.warnings.filter((warning) => !stability.notice?.summary.startsWith(warning)));
const rows = computed(() => numberRows(shown.quantities, shown.units));
const physical = computed(() => rows.value.filter((row) => !row.numerical));
const numerical = computed(() => rows.value.filter((row) => row.numerical));
const place = computed(() => {
  const parameter = run.shown?.result.series?.parameter;
  if (parameter?.name === PHASE.name) return undefined;
  if (!parameter || !shown.frame) return undefined;
  const at = ({ title, unit }: Column, value: unknown): string =>
    `${title} = ${formatValue(Number(value), unit, shown.units)}`;
  // The frames of a map are those of its second number's last value.
  const { map } = shown.tables;
  return [at(parameter, shown.frame.value), ...(map ? [at(map.columns[1], map.rows.at(-1)?.[1])] : [])].join(", ");
});

async function copy(): Promise<void> {
  await host.copyText(
    rows.value.map(({ title, value, unit, error }) => [title, value, unit, error].join("\t").trimEnd()).join("\n"),
  );
  toast("Copied the numbers");
}
</script>

<template>
  <section aria-label="Key numbers" tabindex="-1">
    <PanelSection title="Key numbers" :class="{ last: brief }">
      <template #actions>
        <span v-if="place" class="muted truncate place">{{ place }}</span>
        <IconButton v-if="run.shown" :icon="Copy" label="Copy the numbers" @click="copy" />
      </template>
      <OutcomeNotice />
      <StabilityNotice />
      <NoticeBox v-if="flow.caution && (!run.shown || run.stale)" tone="warning">{{
        form.relabelled(flow.caution)
      }}</NoticeBox>
      <NumberTable v-if="physical.length > 0" :rows="physical" class="numbers">
        <template v-if="design.isSteady" #action="{ row }"><RefineButton :row /></template>
      </NumberTable>
      <p v-else-if="!run.shown" class="muted">{{ run.running ? "Solving…" : "They come with the result." }}</p>
      <NoticeBox v-for="warning in warnings.slice(0, brief ? 0 : MOST_WARNINGS)" :key="warning" tone="warning">{{
        warning
      }}</NoticeBox>
      <TextButton
        v-if="warnings.length > (brief ? 0 : MOST_WARNINGS)"
        :icon="TriangleAlert"
        @click="workbench.showDock('messages')"
      >
        Read {{ warnings.length === 1 ? "the warning" : `all ${warnings.length} warnings` }}
      </TextButton>
    </PanelSection>
    <PanelSection v-if="!brief && flow.numbers.length > 0 && (!run.shown || run.stale)" title="The case as it stands"
      ><NumberTable :rows="flow.numbers"
    /></PanelSection>
    <PanelSection v-if="!brief && numerical.length > 0" title="Computation"
      ><NumberTable :rows="numerical"
    /></PanelSection>
  </section>
</template>

<style scoped>
.place {
  max-width: 55%;
  font-size: var(--text-small);
}

.last {
  border-bottom: 0;
}

.numbers:not(:first-child) {
  margin-top: 0;
}
</style>
