<script setup lang="ts">
import { ChartSpline, FilePlus, FolderOpen } from "lucide-vue-next";
import { computed } from "vue";
import { MODELS } from "../../../solver/rheology/models";
import { MAXIMUM_MODES } from "../../../solver/rheology/schema";
import { formatNumber } from "../../../solver/units";
import EmptyState from "../../controls/EmptyState.vue";
import ModalDialog from "../../controls/ModalDialog.vue";
import NoticeBox from "../../controls/NoticeBox.vue";
import NumberField from "../../controls/NumberField.vue";
import PanelSection from "../../controls/PanelSection.vue";
import PropertyRow from "../../controls/PropertyRow.vue";
import SelectField from "../../controls/SelectField.vue";
import TextButton from "../../controls/TextButton.vue";
import FigureView from "../../results/FigureView.vue";
import { host } from "../../state/host";
import { measuredPlot } from "../measured-plot";
import ColumnChoices from "./ColumnChoices.vue";
import EstimateTable from "./EstimateTable.vue";
import StepChoices from "./StepChoices.vue";
import { useFitting } from "./store";
import TablePreview from "./TablePreview.vue";

const fitting = useFitting();

const fitted = computed(() => fitting.fitted);
const plots = computed(() => {
  const { data, fit } = fitted.value ?? {};
  return fit
    ? [data?.oscillation, data?.flowCurve].flatMap((each) => (each ? measuredPlot(each, fit.fluid, "si") : []))
    : [];
});
const summary = computed(() => {
  const points = fitted.value?.used.reduce((sum, { reading }) => sum + reading.rows.length, 0);
  const error =
    fitted.value &&
    `${points} points · ${formatNumber(100 * fitted.value.fit.relativeError, 2)} % root-mean-square error`;
  return [fitting.files.map(({ name }) => name).join(", "), fitting.busy ? "Fitting…" : error]
    .filter(Boolean)
    .join(" · ");
});
const models = computed(() => fitting.models.map((name) => ({ value: name, label: MODELS[name].title })));
const checkModes = (count: number): string | undefined =>
  count >= 1 && count <= MAXIMUM_MODES ? undefined : `Choose from 1 to ${MAXIMUM_MODES}.`;

const EXTENSIONS = ["csv", "tsv", "txt", "dat", "osc", "tts", "xlsx", "xls", "xlsm", "ods"];

async function chooseFile(beside: boolean): Promise<void> {
  const file = await host.chooseFile({ name: "Tables and workbooks", extensions: EXTENSIONS });
  if (file) await fitting.load(file.bytes, file.name, beside);
}
</script>

<template>
  <ModalDialog title="Fit a fluid to measurements" :width="1040" flush @close="fitting.open = false">
    <div v-if="fitting.files.length > 0" class="fit" :aria-busy="fitting.busy">
      <div class="picture">
        <div class="plots">
          <div v-for="(plot, k) in plots" :key="k" class="plot"><FigureView still v-bind="plot" /></div>
          <EmptyState v-if="fitting.problem" role="alert" title="No fit yet" :text="fitting.problem" />
          <EmptyState v-else-if="!fitted" title="Fitting…" />
        </div>
        <NoticeBox v-if="fitted?.warnings.length" tone="warning" class="warnings">
          <p v-for="warning in fitted.warnings" :key="warning">{{ warning }}</p>
        </NoticeBox>
        <TablePreview
          v-if="fitting.table"
          :table="fitting.table"
          :used="fitting.roles.map((role) => fitting.columns[role]?.column)"
        />
      </div>
      <div class="settings">
        <StepChoices v-if="fitting.steps.length > 1" />
        <ColumnChoices v-if="fitting.table" :table="fitting.table" />
        <PanelSection title="Fit">
          <PropertyRow label="Model"
            ><SelectField v-model="fitting.model" label="Model" :options="models"
          /></PropertyRow>
          <PropertyRow
            v-if="fitting.kind === 'oscillation'"
            label="Modes"
            help="Each mode adds to the time that a flow takes."
          >
            <NumberField
              v-model="fitting.modes"
              label="Modes"
              integer
              optional
              placeholder="As few as fit"
              :check="checkModes"
            />
          </PropertyRow>
          <EstimateTable v-if="fitted" :fit="fitted.fit" :master="fitted.master" />
        </PanelSection>
      </div>
    </div>
    <div v-else class="fit">
      <EmptyState
        :icon="ChartSpline"
        title="Drop or paste a table"
        text="Shear rate with viscosity or stress, or frequency with G′ and G″, as a rheometer writes it or in a workbook."
      />
    </div>
    <template #footer>
      <TextButton :icon="FolderOpen" @click="chooseFile(false)">Open a file…</TextButton>
      <TextButton v-if="fitting.files.length > 0" :icon="FilePlus" @click="chooseFile(true)">Add a file…</TextButton>
      <p class="muted truncate summary" role="status">{{ summary }}</p>
      <TextButton @click="fitting.open = false">Cancel</TextButton>
      <TextButton variant="primary" :disabled="!fitted || fitting.busy" @click="fitting.accept"
        >Use this fluid</TextButton
      >
    </template>
  </ModalDialog>
</template>

<style scoped>
.fit {
  display: flex;
  height: min(640px, 100vh - 170px);
}

.picture {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-width: 0;
  background: var(--surface-canvas);
}

.plots {
  display: flex;
  flex: 1;
  min-height: 0;
  margin: 8px;
  transition: opacity 0.15s 0.3s;

  [aria-busy="true"] & {
    opacity: 0.5;
  }
}

.plot {
  position: relative;
  display: flex;
  flex: 1;
  min-width: 0;
}

.warnings {
  margin: 0 16px 12px;
}

.settings {
  flex: none;
  width: 380px;
  overflow: hidden auto;
  border-left: 1px solid var(--border);

  :deep(.property-row) {
    grid-template-columns: 116px minmax(0, 1fr);
  }
}

.summary {
  flex: 1;
  padding-left: 6px;
}
</style>
