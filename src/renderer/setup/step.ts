import LiveFigure from "../solve/LiveFigure.vue";
import type { Step } from "../step";
import SetupForm from "./SetupForm.vue";

/** The one step that every study but the flow needs before its results. */
export const step: Step = {
  id: "setup",
  title: "Set up",
  order: 40,
  serves: (study) => study !== "flow",
  parts: SetupForm,
  wideParts: true,
  canvas: LiveFigure,
  showsResults: true,
};
