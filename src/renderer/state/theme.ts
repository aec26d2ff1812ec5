import { useColorMode } from "@vueuse/core";
import { computed } from "vue";

const mode = useColorMode({ attribute: "data-theme", storageKey: "theme" });

export const theme = computed(() => mode.state.value);

/** Switching back to what the system uses follows the system again. */
export function toggleTheme(): void {
  const next = theme.value === "dark" ? "light" : "dark";
  mode.value = next === mode.system.value ? "auto" : next;
}
