import type { Step } from "../step";
import LiveFigure from "./LiveFigure.vue";
import SolveForm from "./SolveForm.vue";

export const step: Step = {
  id: "solve",
  title: "Solve",
  order: 40,
  serves: (study) => study === "flow",
  parts: SolveForm,
  wideParts: true,
  canvas: LiveFigure,
  showsResults: true,
  fields: ["method", "time", "sweep", "measure", "stability", "estimateError", "accuracy", "sensitivities", "design"],
};
