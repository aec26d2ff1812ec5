import { defineAsyncComponent } from "vue";
import type { Step } from "../step";

export const step: Step = {
  id: "geometry",
  title: "Geometry",
  order: 10,
  serves: (study) => study === "flow",
  parts: defineAsyncComponent(() => import("./panels/GeometryParts.vue")),
  canvas: defineAsyncComponent(() => import("./GeometryCanvas.vue")),
  properties: defineAsyncComponent(() => import("./panels/GeometryProperties.vue")),
  fields: ["geometry", "boundaries", "axisymmetric", "depth"],
};
