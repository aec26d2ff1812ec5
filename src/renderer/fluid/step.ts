import { defineAsyncComponent } from "vue";
import type { Step } from "../step";

export const step: Step = {
  id: "fluid",
  title: "Fluid",
  order: 30,
  serves: (study) => study === "flow",
  parts: defineAsyncComponent(() => import("./FluidParts.vue")),
  canvas: defineAsyncComponent(() => import("./FluidCanvas.vue")),
  properties: defineAsyncComponent(() => import("./FluidProperties.vue")),
  fields: ["fluid"],
};
