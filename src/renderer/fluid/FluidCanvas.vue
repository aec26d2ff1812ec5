<script setup lang="ts">
import { useEventListener } from "@vueuse/core";
import { computed, onUnmounted } from "vue";
import { formatNumber } from "../../solver/units";
import EmptyState from "../controls/EmptyState.vue";
import { toastError } from "../controls/toasts";
import { useDocument } from "../state/document";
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

/** They are in SI units, so they say nothing of a case that has none. */
const measured = computed(() => (document.units === "none" ? undefined : document.project.measurements));
const panes = computed(
  () => store.fluid && viscometricPanes(store.fluid, store.typicalRate, document.units, measured.value),
);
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
    <p v-if="panes && caption" class="row muted caption"><span class="swatch" />{{ caption }}</p>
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

.swatch {
  width: 18px;
  height: 12px;
  border-radius: 2px;
  background: var(--flow-band);
}
</style>
