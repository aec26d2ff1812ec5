import { usePreferredDark } from "@vueuse/core";
import { computed, ref, watchEffect } from "vue";
import type { Theme } from "../../host/api";
import { host } from "./host";

const prefersDark = usePreferredDark();

export const chosenTheme = ref<Theme>("system");

export const theme = computed<"light" | "dark">(() =>
  chosenTheme.value === "system" ? (prefersDark.value ? "dark" : "light") : chosenTheme.value,
);

watchEffect(() => (document.documentElement.dataset.theme = theme.value), { flush: "sync" });

export function chooseTheme(choice: Theme): Promise<void> {
  chosenTheme.value = choice;
  return host.setTheme(choice);
}
