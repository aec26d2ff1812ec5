<script setup lang="ts">
import { computed } from "vue";
import { atOneTemperature } from "../../../files/rheometry/choice";
import type { Step } from "../../../files/rheometry/steps";
import { inCelsius, toTenths } from "../../../solver/rheology/fit/master-curve";
import { SHIFT_MODELS, type ShiftName } from "../../../solver/rheology/shift";
import PanelSection from "../../controls/PanelSection.vue";
import PropertyRow from "../../controls/PropertyRow.vue";
import SelectField from "../../controls/SelectField.vue";
import ToggleSwitch from "../../controls/ToggleSwitch.vue";
import { useFitting } from "./store";

const fitting = useFitting();

const SHIFTS = Object.entries(SHIFT_MODELS).map(([name, { title }]) => ({ value: name as ShiftName, label: title }));

const details = ({ holds, temperature }: Step): string =>
  temperature ? `${holds}, ${inCelsius(temperature.kelvin)}` : holds;

const sweeps = computed(() =>
  fitting.steps.filter((step) => step.isSweep && step.kind === fitting.kind && step.temperature),
);
const canShift = computed(() => sweeps.value.some((step) => !atOneTemperature(step, sweeps.value[0])));
const master = computed(() => fitting.fitted?.master);
const references = computed(() =>
  [...new Set(fitting.steps.flatMap(({ temperature }) => (temperature ? toTenths(temperature.kelvin) : [])))]
    .sort((a, b) => a - b)
    .map((kelvin) => ({ value: kelvin, label: inCelsius(kelvin) })),
);
</script>

<template>
  <PanelSection title="Steps">
    <div class="steps" role="group" aria-label="Steps">
      <label v-for="step in fitting.steps" :key="step.number" class="row" :title="step.name">
        <input
          type="checkbox"
          :checked="fitting.chosen.includes(step.number)"
          @change="fitting.chooseStep(step.number, ($event.target as HTMLInputElement).checked)"
        />
        <span class="muted number">{{ step.number }}</span>
        <span class="truncate name">{{ step.name }}</span>
        <span class="muted details">{{ details(step) }}</span>
      </label>
    </div>
    <PropertyRow
      v-if="canShift"
      label="Master curve"
      help="Shifts a sweep from each temperature onto one curve, and fits the shift."
    >
      <ToggleSwitch
        label="Master curve"
        :model-value="fitting.selection.masterCurve || master !== undefined"
        @update:model-value="fitting.selection = { masterCurve: $event }"
      />
    </PropertyRow>
    <template v-if="master || fitting.selection.shift">
      <PropertyRow label="Reference" symbol="T_0">
        <SelectField
          label="Reference temperature"
          :options="references"
          :model-value="fitting.selection.referenceTemperature ?? master?.referenceTemperature"
          @update:model-value="fitting.selection = { ...fitting.selection, referenceTemperature: $event }"
        />
      </PropertyRow>
      <PropertyRow label="Shift">
        <SelectField
          label="Shift"
          :options="SHIFTS"
          :model-value="fitting.selection.shift ?? master?.shift.model"
          @update:model-value="fitting.selection = { ...fitting.selection, shift: $event }"
        />
      </PropertyRow>
    </template>
  </PanelSection>
</template>

<style scoped>
.steps {
  max-height: 156px;
  overflow-y: auto;

  label {
    height: 24px;
  }
}

input {
  flex: none;
  margin: 0 0 0 2px;
  accent-color: var(--accent);
}

.number {
  flex: none;
  font-variant-numeric: tabular-nums;
}

.name {
  flex: 1;
}

.details {
  flex: none;
  font-size: var(--text-small);
}
</style>
