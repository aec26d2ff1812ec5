import { useEventListener } from "@vueuse/core";
import type { Point } from "../../../solver/geometry/vector";

export const ARROWS: Partial<Record<string, Point>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

export const isDeleteKey = ({ key }: KeyboardEvent): boolean => key === "Delete" || key === "Backspace";

export const isUndoKey = ({ key, ctrlKey, metaKey }: KeyboardEvent): boolean => (ctrlKey || metaKey) && key === "z";

const TAKES_LETTERS = "input[type=text], input:not([type]), textarea, select, [role=dialog], [role=menu]";

/** Answers plain keys, named in capitals, wherever they are not being typed into something. */
export function useLetterKeys(actions: Partial<Record<string, () => void>>): void {
  useEventListener("keydown", (event) => {
    if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.target instanceof Element && event.target.closest(TAKES_LETTERS)) return;
    actions[event.key.toUpperCase()]?.();
  });
}
