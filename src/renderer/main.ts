import "@fontsource-variable/inter/wght.css";
import "@fontsource-variable/inter/wght-italic.css";
import "./styles/tokens.css";
import "./styles/base.css";
import { createPinia } from "pinia";
import { createApp } from "vue";
import App from "./App.vue";
import { toastError } from "./controls/toasts";
import { registerSteps } from "./state/workbench";
import type { Step } from "./step";

registerSteps(Object.values(import.meta.glob<Step>("./*/step.ts", { import: "step", eager: true })));

const app = createApp(App).use(createPinia());
app.config.errorHandler = (error) => {
  toastError(error);
  if (!(error instanceof Error && error.name === "InputError")) console.error(error);
};
app.mount("#app");
