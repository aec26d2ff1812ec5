import { defineAsyncComponent } from "vue";
import type { Step } from "../step";
import ReportSettings from "./ReportSettings.vue";

export const step: Step = {
  id: "report",
  title: "Report",
  order: 60,
  serves: () => true,
  canvas: defineAsyncComponent(() => import("./ReportCanvas.vue")),
  properties: ReportSettings,
};
