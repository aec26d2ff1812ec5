import { shallowReactive } from "vue";

export interface Toast {
  id: number;
  text: string;
  tone: "info" | "error";
}

const SECONDS_SHOWN = { info: 4, error: 15 };
const MOST_SHOWN = 3;

export const toasts = shallowReactive<Toast[]>([]);
let nextId = 0;

export function dismissToast(id: number): void {
  const index = toasts.findIndex((shown) => shown.id === id);
  if (index >= 0) toasts.splice(index, 1);
}

export function toast(text: string, tone: Toast["tone"] = "info"): void {
  if (toasts.some((shown) => shown.text === text)) return;
  const id = nextId++;
  if (toasts.push({ id, text, tone }) > MOST_SHOWN) toasts.shift();
  setTimeout(() => dismissToast(id), 1000 * SECONDS_SHOWN[tone]);
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Shows what went wrong by its message alone. Errors that escape an event handler come here too. */
export const toastError = (error: unknown): void => toast(messageOf(error), "error");
