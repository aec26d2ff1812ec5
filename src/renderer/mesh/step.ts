import { defineAsyncComponent } from "vue";
import type { Step } from "../step";

export const step: Step = {
  id: "mesh",
  title: "Mesh",
  order: 20,
  serves: (study) => study === "flow",
  parts: defineAsyncComponent(() => import("./MeshParts.vue")),
  canvas: defineAsyncComponent(() => import("./MeshCanvas.vue")),
  properties: defineAsyncComponent(() => import("./MeshProperties.vue")),
  fields: ["mesh"],
};
