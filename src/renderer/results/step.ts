import type { Step } from "../step";
import ResultsCanvas from "./ResultsCanvas.vue";
import ResultsParts from "./ResultsParts.vue";
import FigureSettings from "./settings/FigureSettings.vue";

export const step: Step = {
  id: "results",
  title: "Results",
  order: 50,
  serves: () => true,
  parts: ResultsParts,
  canvas: ResultsCanvas,
  properties: FigureSettings,
  showsResults: true,
};
