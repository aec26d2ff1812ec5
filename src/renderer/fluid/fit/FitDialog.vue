<script setup lang="ts">
import { ChartSpline, FolderOpen } from "lucide-vue-next";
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
import ColumnChoices from "./ColumnChoices.vue";
import EstimateTable from "./EstimateTable.vue";
import { fitPlot } from "./plot";
import { useFitting } from "./store";
import TablePreview from "./TablePreview.vue";

const fitting = useFitting();

const fitted = computed(() => fitting.outcome?.value);
const plot = computed(() => fitted.value && fitPlot(fitted.value.data, fitted.value.fit.fluid));
const models = computed(() => fitting.models.map((name) => ({ value: name, label: MODELS[name].title })));
const checkModes = (count: number): string | undefined =>
  count >= 1 && count <= MAXIMUM_MODES ? undefined : `Choose from 1 to ${MAXIMUM_MODES}.`;

async function chooseFile(): Promise<void> {
  const file = await host.chooseFile({ name: "Tables", extensions: ["csv", "tsv", "txt", "dat", "osc", "tts"] });
  if (file) fitting.load(file.bytes, file.name);
}
</script>

<template>
  <ModalDialog title="Fit a fluid to measurements" :width="1040" flush @close="fitting.open = false">
    <div v-if="fitting.table" class="fit">
      <div class="picture">
        <div class="plot">
          <FigureView v-if="plot" still v-bind="plot" />
          <EmptyState v-else role="alert" title="No fit yet" :text="fitting.outcome?.problem" />
        </div>
        <NoticeBox v-if="fitted?.warnings.length" tone="warning" class="warnings">
          <p v-for="warning in fitted.warnings" :key="warning">{{ warning }}</p>
        </NoticeBox>
        <TablePreview :table="fitting.table" :used="fitting.roles.map((role) => fitting.columns[role]?.column)" />
      </div>
      <div class="settings">
        <ColumnChoices :table="fitting.table" />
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
          <EstimateTable v-if="fitted" :fit="fitted.fit" />
        </PanelSection>
      </div>
    </div>
    <div v-else class="fit">
      <EmptyState
        :icon="ChartSpline"
        title="Drop or paste a table"
        text="Shear rate with viscosity or stress, or frequency with G′ and G″, as a rheometer or a spreadsheet writes it."
      />
    </div>
    <template #footer>
      <TextButton :icon="FolderOpen" @click="chooseFile">Open a table…</TextButton>
      <p class="muted truncate summary">
        <template v-if="fitting.table">{{ fitting.table.name }} · {{ fitting.table.lines.length }} rows</template>
        <template v-if="fitted">
          · {{ formatNumber(100 * fitted.fit.relativeError, 2) }} % root-mean-square error</template
        >
      </p>
      <TextButton @click="fitting.open = false">Cancel</TextButton>
      <TextButton variant="primary" :disabled="!fitted" @click="fitting.accept">Use this fluid</TextButton>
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

.plot {
  position: relative;
  display: flex;
  flex: 1;
  min-height: 0;
  margin: 8px;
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
