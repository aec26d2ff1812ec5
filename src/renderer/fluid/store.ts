import { defineStore } from "pinia";
import { computed } from "vue";
import { isRecord } from "../../solver/case/paths";
import type { Range } from "../../solver/figures";
import { convertFluid } from "../../solver/rheology/convert";
import { FLUID_LIBRARY } from "../../solver/rheology/library";
import { MODELS, type ModelName } from "../../solver/rheology/models";
import { fluidSchema, type Fluid } from "../../solver/rheology/schema";
import type { FlowCase } from "../../solver/studies/flow/schema";
import type { TemperatureDependence } from "../../solver/rheology/shift";
import { useDocument } from "../state/document";
import { useFlow } from "../state/flow";
import { useRun } from "../state/run";
import { useGoingToSI } from "../units/going-to-si";

const UNIT_FLUID: Fluid = { model: "newtonian", density: 0, viscosity: 1 };

/** The rates at nine in ten nodes. The rest lie on a centre line, where there is none, or at a singular corner. */
function usualRange(rates: Float64Array): Range | undefined {
  const sorted = rates.toSorted();
  const [low, high] = [0.09, 0.99].map((share) => sorted[Math.floor(share * sorted.length)]);
  return high > 0 && Number.isFinite(high) ? [Math.max(low, high / 1e4), high] : undefined;
}

export const useFluid = defineStore("fluid", () => {
  const document = useDocument();
  const run = useRun();
  const flow = useFlow();
  const goingToSI = useGoingToSI();
  const input = computed(() => (document.studyName === "flow" ? (document.input as FlowCase | undefined) : undefined));

  /** While the typed fluid has a fault, this is the last one that had none. */
  const fluid = computed(() => fluidSchema.safeParse(document.case.fluid).data ?? input.value?.fluid);
  const model = computed(() => {
    const typed = String(document.get(["fluid", "model"]));
    return Object.hasOwn(MODELS, typed) ? MODELS[typed as ModelName] : undefined;
  });
  const libraryEntry = computed(() => {
    const text = JSON.stringify(fluid.value);
    return FLUID_LIBRARY.find((entry) => JSON.stringify(fluidSchema.parse(entry.fluid)) === text);
  });

  /** Undefined while a mistake in another step hides them. */
  const scales = computed(() => flow.throat);
  const typicalRate = computed(() => (scales.value ? scales.value.velocity.value / scales.value.length.value : 1));
  const shearRates = computed<{ range: Range; solved: boolean } | undefined>(() => {
    const field = run.stale ? undefined : run.shown?.result.fields?.shearRate;
    const solved = field && usualRange(field.values);
    if (solved) return { range: solved, solved: true };
    if (!scales.value || scales.value.still) return undefined;
    return { range: [typicalRate.value / 10, typicalRate.value * 10], solved: false };
  });

  function chooseModel(name: ModelName): void {
    document.set(["fluid"], convertFluid(fluid.value ?? UNIT_FLUID, name, typicalRate.value));
  }

  /** Takes a real fluid, whose numbers are SI. Its thermal data are taken only by a case with heat. */
  function adopt(real: Fluid, thermal?: TemperatureDependence): void {
    const heat = document.get(["thermal"]);
    const taken = { fluid: real, ...(thermal && isRecord(heat) && { thermal: { ...heat, ...thermal } }) };
    if (document.units === "none") goingToSI.begin(taken);
    else for (const [field, value] of Object.entries(taken)) document.set([field], value);
  }

  return { fluid, model, libraryEntry, typicalRate, shearRates, chooseModel, adopt };
});
