<script setup lang="ts">
import { useEventListener } from "@vueuse/core";
import { computed, onUnmounted, ref } from "vue";
import { pooled, reduced } from "../../solver/rheology/fit/data";
import { logShiftFactor, stretchTimes } from "../../solver/rheology/shift";
import { formatNumber } from "../../solver/units";
import EmptyState from "../controls/EmptyState.vue";
import NumberField from "../controls/NumberField.vue";
import { toastError } from "../controls/toasts";
import { useDocument } from "../state/document";
import { useFlow } from "../state/flow";
import { useHook } from "../state/hooks";
import CurvePane from "./CurvePane.vue";
import { viscometricPanes } from "./curves";
import FitDialog from "./fit/FitDialog.vue";
import { useFitting } from "./fit/store";
import ModelHeader from "./ModelHeader.vue";
import { useFluid } from "./store";

const document = useDocument();
const store = useFluid();
const fitting = useFitting();
const flow = useFlow();

/** With a shift, the curves are drawn at any temperature. */
const thermal = computed(() => (flow.input?.thermal?.shift ? flow.input.thermal : undefined));
const chosen = ref<number>();
const temperature = computed(() => chosen.value ?? thermal.value?.referenceTemperature);
function factorAt(at = NaN): number {
  const { shift, referenceTemperature = 0 } = thermal.value ?? {};
  return shift ? Math.exp(logShiftFactor(shift, referenceTemperature)(at)) : 1;
}
const unusable = (at: number): string | undefined =>
  Math.abs(Math.log(factorAt(at))) < 50 ? undefined : "The shift does not hold there.";

const panes = computed(() => {
  const factor = factorAt(temperature.value) || 1;
  // Measured points are in SI units, so they say nothing of a case that has none.
  const { flowCurve, oscillation } = (document.units !== "none" && document.project.measurements) || {};
  const measured = pooled([flowCurve, oscillation].flatMap((data) => (data ? [reduced(data, 1 / factor)] : [])));
  return (
    store.fluid && viscometricPanes(stretchTimes(store.fluid, factor), store.typicalRate, document.units, measured)
  );
});
const caption = computed(() => {
  if (!store.shearRates) return undefined;
  const [low, high] = store.shearRates.range.map((rate) => formatNumber(Number(rate.toPrecision(2))));
  const origin = store.shearRates.solved ? "from the result" : "estimated from U/L until the case is run";
  return `Shear rates in this flow: ${low} to ${high}${document.units === "none" ? "" : " 1/s"}, ${origin}`;
});

useHook("drop", ({ name, bytes }) => fitting.load(bytes, name));
useEventListener("paste", ({ target, clipboardData }) => {
  const text = clipboardData?.getData("text/plain") ?? "";
  const isTyping = target instanceof Element && target.closest("input, textarea");
  if (!isTyping && text.trim().includes("\n")) fitting.load(text, "Pasted table").catch(toastError);
});
onUnmounted(() => (fitting.open = false));
</script>

<template>
  <div class="fluid-canvas">
    <ModelHeader v-if="store.model" :model="store.model" />
    <div v-if="panes" class="panes">
      <CurvePane v-for="(pane, k) in panes" :key="k" :pane :marked="store.shearRates?.range" />
    </div>
    <EmptyState v-else title="No fluid yet" text="Choose a model, or mend the marked parameter." />
    <div v-if="panes && (caption || thermal)" class="row muted caption">
      <template v-if="caption"
        ><span class="swatch" /><span class="truncate">{{ caption }}</span></template
      >
      <span v-if="thermal" class="row temperature">
        Curves at
        <NumberField
          label="Temperature of the curves"
          unit="K"
          :model-value="temperature"
          :check="unusable"
          @update:model-value="chosen = $event"
        />
      </span>
    </div>
    <FitDialog v-if="fitting.open" />
  </div>
</template>

<style scoped>
.fluid-canvas {
  --flow-band: color-mix(in srgb, var(--accent-text) 12%, transparent);

  display: flex;
  flex: 1;
  flex-direction: column;
  min-height: 0;
}

.panes {
  display: grid;
  flex: 1;
  grid-template: repeat(2, minmax(0, 1fr)) / repeat(2, minmax(0, 1fr));
  gap: 1px;
  min-height: 0;
  border-top: 1px solid var(--border);
  background: var(--border);
}

.caption {
  flex: none;
  height: 30px;
  padding: 0 16px;
  border-top: 1px solid var(--border);
}

.temperature {
  flex: none;
  width: 170px;
  margin-left: auto;
  white-space: nowrap;
}

.swatch {
  flex: none;
  width: 18px;
  height: 12px;
  border-radius: 2px;
  background: var(--flow-band);
}
</style>
