<script setup lang="ts">
import { computed, ref } from "vue";
import { numbersOf } from "../../solver/problem/scales";
import { constitution } from "../../solver/rheology/constitution";
import { formatNumber, formatValue, type DisplayUnits } from "../../solver/units";
import ModalDialog from "../controls/ModalDialog.vue";
import NoticeBox from "../controls/NoticeBox.vue";
import NumberField from "../controls/NumberField.vue";
import PropertyRow from "../controls/PropertyRow.vue";
import TextButton from "../controls/TextButton.vue";
import { capitalised } from "../form/words";
import { useGoingToSI } from "./going-to-si";
import { extentOf, hasInflow, proposedDepth, proposedSpeed, sectionOf } from "./real-flow";

const going = useGoingToSI();
const { problem } = going.subject!;
const { scales } = problem;
const adopted = going.asking?.fluid;
const fluid = adopted ?? problem.input.fluid;

const SHOWN: DisplayUnits = { length: "mm", velocity: "mm/s", flowRate: "mL/min" };
const isMeshFile = "meshFile" in problem.input.geometry;
const positive = (value: number): string | undefined =>
  value >= 1e-20 && value <= 1e20 ? undefined : "Type a size above 0, and below 1e20.";
const field = { system: SHOWN, check: positive };

const unit = ref(isMeshFile ? 1 : 1e-3);
/** Until they are typed, these follow the size. */
const typedSpeed = ref<number>();
const typedDepth = ref<number>();
const size = computed(() => ({
  unit: unit.value,
  speed: typedSpeed.value ?? proposedSpeed(fluid, scales.length.value * unit.value, scales),
  depth: typedDepth.value ?? proposedDepth(problem, unit.value),
}));
const section = computed(() => sectionOf(problem, size.value));

const summary = computed(() => {
  const extent = extentOf(problem).map((length) => formatValue(length * unit.value, "m", SHOWN, 4));
  const real = numbersOf(constitution(fluid), size.value.speed, scales.length.value * unit.value);
  const compared = (symbol: string, name: keyof typeof real): string => {
    const [now, was] = [real, scales].map((numbers) => formatNumber(numbers[name], 2));
    return now === was ? `${symbol} stays ${now}.` : `${symbol} goes from ${was} to ${now}.`;
  };
  const isElastic = real.weissenberg > 0 || scales.weissenberg > 0;
  const numbers = scales.still ? [] : [compared("Re", "reynolds"), isElastic ? compared("Wi", "weissenberg") : ""];
  return [`The drawing becomes ${extent.join(" by ")}.`, ...numbers].join(" ");
});
</script>

<template>
  <ModalDialog title="Give this flow its real size" :width="460" @close="going.asking = undefined">
    <div class="stack">
      <p class="muted">
        {{
          adopted
            ? "This fluid is a real one, so the case needs units."
            : "The fluid’s numbers stay, and are read as SI."
        }}
        {{ isMeshFile ? "The mesh is taken to be in metres." : "" }}
        {{ scales.still ? "" : "The speed is proposed to suit the fluid." }}
      </p>
      <PropertyRow v-if="!isMeshFile" label="One unit of the drawing is">
        <NumberField
          v-bind="field"
          label="One unit of the drawing"
          unit="m"
          :model-value="unit"
          @update:model-value="unit = $event!"
        />
      </PropertyRow>
      <PropertyRow v-if="size.depth" label="Depth across the page">
        <NumberField
          v-bind="field"
          label="Depth across the page"
          unit="m"
          :model-value="size.depth"
          @update:model-value="typedDepth = $event"
        />
      </PropertyRow>
      <PropertyRow v-if="!scales.still" :label="capitalised(scales.velocity.meaning.replace(/^the /, ''))">
        <NumberField
          v-bind="field"
          label="Speed"
          unit="m/s"
          :model-value="size.speed"
          @update:model-value="typedSpeed = $event"
        />
      </PropertyRow>
      <PropertyRow v-if="hasInflow(problem)" label="Flow rate, as drawn">
        <NumberField
          v-bind="field"
          label="Flow rate, as drawn"
          unit="m³/s"
          :model-value="size.speed * section"
          @update:model-value="typedSpeed = $event! / section"
        />
      </PropertyRow>
      <NoticeBox class="summary">{{ summary }}</NoticeBox>
    </div>
    <template #footer>
      <TextButton class="keep" @click="going.keepNumbers()">The numbers are SI already</TextButton>
      <TextButton @click="going.asking = undefined">Cancel</TextButton>
      <TextButton variant="primary" @click="going.scale(size)">Scale the case</TextButton>
    </template>
  </ModalDialog>
</template>

<style scoped>
.summary {
  margin-top: 6px;
}

.keep {
  margin-right: auto;
}
</style>
