<script setup lang="ts">
import { displayUnit, type DisplayUnits } from "../../solver/units";
import { KINDS, offeredUnits } from "../../solver/units/kinds";
import ModalDialog from "../controls/ModalDialog.vue";
import PropertyRow from "../controls/PropertyRow.vue";
import SelectField from "../controls/SelectField.vue";
import TextButton from "../controls/TextButton.vue";
import { useDocument } from "../state/document";
import { chooseUnit } from "./choose";
import { suggestedUnits } from "./suggest";

const emit = defineEmits<{ close: [] }>();
const document = useDocument();

// prettier-ignore
const CUSTOMARY: DisplayUnits = {
  length: "in", area: "in²", volume: "in³", velocity: "in/s", acceleration: "ft/s²", flowRate: "in³/min",
  massFlowRate: "lb/h", areaPerTime: "in²/s", stress: "psi", viscosity: "cP", density: "lb/ft³", force: "lbf",
  forcePerLength: "lbf/in", torque: "lbf·in", temperature: "°F", temperatureDifference: "°F", heatFlux: "W/in²",
  conductivity: "Btu/(h·ft·°F)", heatTransfer: "Btu/(h·ft²·°F)", heatCapacity: "Btu/(lb·°F)",
};
const SETS: Record<string, () => DisplayUnits> = {
  "Suit this case": () => suggestedUnits(document.project, document.study!),
  "Plain SI": () => ({}),
  "Inches and pounds": () => CUSTOMARY,
};

const kinds = Object.values(KINDS)
  .map((kind) => ({ ...kind, options: offeredUnits(kind).map((value) => ({ value, label: value })) }))
  .filter(({ options }) => options.length > 1);
</script>

<template>
  <ModalDialog title="Units on show" :width="660" @close="emit('close')">
    <p class="muted">
      Numbers are shown and typed in these units throughout the project. Changing one changes no value.
    </p>
    <div class="kinds">
      <PropertyRow v-for="{ title, si, options } in kinds" :key="si" :label="title">
        <SelectField
          :label="title"
          :options
          :model-value="displayUnit(si, document.units).name"
          @update:model-value="chooseUnit(si, $event!)"
        />
      </PropertyRow>
    </div>
    <template #footer>
      <div class="row sets">
        <TextButton v-for="(units, name) in SETS" :key="name" @click="document.set(['displayUnits'], units())">{{
          name
        }}</TextButton>
      </div>
      <TextButton variant="primary" @click="emit('close')">Done</TextButton>
    </template>
  </ModalDialog>
</template>

<style scoped>
.kinds {
  display: grid;
  grid-auto-flow: column;
  grid-template: repeat(13, auto) / 1fr 1fr;
  gap: 6px 28px;
  margin-top: 12px;
}

.sets {
  margin-right: auto;
}
</style>
