import { useEventListener } from "@vueuse/core";
import type { Command } from "../../host/api";
import { MENUS } from "../../host/menu";
import { toast, toastError } from "../controls/toasts";
import { useFiles } from "../state/files";
import { host } from "../state/host";
import { useWorkbench } from "../state/workbench";
import { perform } from "./commands";

const IS_MAC = /Mac/.test(navigator.platform);

const ENTRIES = MENUS.flatMap(({ groups }) => groups.flat());

/** Browsers keep Ctrl+N for themselves. */
const usable = (keys: string): string => (host.shell === "browser" && keys === "CmdOrCtrl+N" ? "Alt+N" : keys);

const BINDINGS = new Map<string, Command>([
  ...ENTRIES.flatMap(({ accelerator, command }) => (accelerator ? [[usable(accelerator), command] as const] : [])),
  ["CmdOrCtrl+Y", "redo"],
]);

export const spellKeys = (keys: string): string =>
  IS_MAC
    ? keys.replace("CmdOrCtrl+", "⌘").replace("Shift+", "⇧").replace("Alt+", "⌥")
    : keys.replace("CmdOrCtrl", "Ctrl");

export function shortcutOf(command: Command): string | undefined {
  const keys = [...BINDINGS].find(([, bound]) => bound === command)?.[0];
  return keys && spellKeys(keys);
}

function keysOf(event: KeyboardEvent): string {
  // With Alt, a Mac types another character, so go by the place of the key.
  const key = event.altKey ? event.code.replace(/^(Key|Digit)/, "") : event.key;
  const isLetter = /^[a-z]$/i.test(key);
  return [
    (IS_MAC ? event.metaKey : event.ctrlKey) && "CmdOrCtrl",
    (event.altKey || event.getModifierState("AltGraph")) && "Alt",
    event.shiftKey && isLetter && "Shift",
    isLetter ? key.toUpperCase() : key,
  ]
    .filter(Boolean)
    .join("+");
}

const isDialogOpen = (): boolean => document.querySelector("[role=dialog]") !== null;

/** Answers the keyboard, the native menus and the system. */
export function useCommands(): void {
  const workbench = useWorkbench();
  /** The box in which something has been typed and not yet entered. Undo there belongs to the box. */
  let typingIn: HTMLElement | undefined;
  const isTextBox = (target: EventTarget | null): target is HTMLElement =>
    target instanceof HTMLTextAreaElement || (target instanceof HTMLInputElement && target.type === "text");
  useEventListener("input", ({ target }) => (typingIn = isTextBox(target) ? target : undefined));
  useEventListener(["change", "focusout"], () => (typingIn = undefined));

  /** What is being typed is entered first, so that the action sees it. */
  function carryOut(action: () => Promise<void>): void {
    const box = typingIn;
    box?.blur();
    box?.focus();
    action().catch(toastError);
  }

  useEventListener("keydown", (event) => {
    const keys = keysOf(event);
    if (keys === "Enter" && event.target instanceof HTMLInputElement) typingIn = undefined;
    const command = BINDINGS.get(keys);
    const step = workbench.steps[Number(/^Alt\+(\d)$/.exec(keys)?.[1]) - 1];
    if (event.defaultPrevented || (!command && !step) || (typingIn && (command === "undo" || command === "redo")))
      return;
    event.preventDefault();
    if (isDialogOpen()) return;
    carryOut(async () => (command ? perform(command) : workbench.goTo(step.id)));
  });
  host.on("command", (command) => {
    // Nothing else reaches the history of a text box.
    if (typingIn && (command === "undo" || command === "redo")) document.execCommand(command);
    else if (command === "close" || !isDialogOpen()) carryOut(() => perform(command));
  });
  host.on("openRequested", ({ id, name }) => {
    if (isDialogOpen()) toast(`Close the dialog, then open ${name} again.`);
    else carryOut(() => useFiles().openRecent(id));
  });
}
