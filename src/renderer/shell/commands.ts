import { nextTick } from "vue";
import type { Command } from "../../host/api";
import { toast } from "../controls/toasts";
import { useDocument } from "../state/document";
import { useFiles } from "../state/files";
import { hooks } from "../state/hooks";
import { useProblems } from "../state/problems";
import { useRun } from "../state/run";
import { toggleTheme } from "../state/theme";
import { useWorkbench } from "../state/workbench";

export type CommandId = Command | "next-step" | "previous-step";

export interface Action {
  label: string;
  /** Keys joined by +, where Mod is Ctrl, or ⌘ on a Mac. The first is the one on show. */
  keys?: string[];
  enabled?(): boolean;
  perform(): unknown;
}

const isOpen = (): boolean => useDocument().study !== undefined;

function moveStep(by: number): void {
  const { steps, step, goTo } = useWorkbench();
  const next = steps[steps.findIndex(({ id }) => id === step?.id) + by];
  if (next) goTo(next.id);
}

/** Runs the case where its progress can be seen, or leads to the mistake that stands in the way. */
async function run(): Promise<void> {
  const workbench = useWorkbench();
  const [mistake] = useProblems().errors;
  if (mistake) {
    useProblems().reveal(mistake);
    return toast(mistake.text, "error");
  }
  if (!workbench.step?.showsResults) workbench.goTo("solve");
  await useRun().start();
}

async function exportShown(): Promise<void> {
  if (!hooks.export) useWorkbench().goTo("results");
  await nextTick();
  await hooks.export?.();
}

export const COMMANDS: Record<CommandId, Action> = {
  new: {
    label: "New from the gallery",
    keys: ["Mod+N", "Alt+N"],
    enabled: isOpen,
    perform: () => useFiles().showStartPage(),
  },
  open: { label: "Open…", keys: ["Mod+O"], perform: () => useFiles().open() },
  import: { label: "Import a drawing or mesh…", keys: ["Mod+I"], perform: () => useFiles().importGeometry() },
  save: { label: "Save", keys: ["Mod+S"], enabled: isOpen, perform: () => useFiles().save() },
  "save-as": { label: "Save as…", keys: ["Mod+Shift+S"], enabled: isOpen, perform: () => useFiles().save("save-as") },
  export: { label: "Export…", keys: ["Mod+E"], enabled: isOpen, perform: exportShown },
  close: { label: "Close", perform: () => useFiles().closeWindow() },
  undo: { label: "Undo", keys: ["Mod+Z"], enabled: () => useDocument().canUndo, perform: () => useDocument().undo() },
  redo: {
    label: "Redo",
    keys: ["Mod+Shift+Z", "Mod+Y"],
    enabled: () => useDocument().canRedo,
    perform: () => useDocument().redo(),
  },
  run: { label: "Run", keys: ["Mod+Enter"], enabled: isOpen, perform: run },
  stop: { label: "Stop", keys: ["Mod+."], enabled: () => useRun().running, perform: () => useRun().stop() },
  "next-step": { label: "Next step", keys: ["Mod+]"], enabled: isOpen, perform: () => moveStep(1) },
  "previous-step": { label: "Previous step", keys: ["Mod+["], enabled: isOpen, perform: () => moveStep(-1) },
  "toggle-theme": { label: "Light or dark", keys: ["Mod+Shift+L"], perform: toggleTheme },
  help: { label: "Manual", keys: ["F1"], perform: () => (useWorkbench().dialog = "help") },
  shortcuts: { label: "Keyboard shortcuts", keys: ["Mod+/"], perform: () => (useWorkbench().dialog = "shortcuts") },
  about: { label: "About Vena", perform: () => (useWorkbench().dialog = "about") },
};

export const MENUS: Record<string, CommandId[]> = {
  File: ["new", "open", "import", "save", "save-as", "export"],
  Edit: ["undo", "redo"],
  Solve: ["run", "stop"],
  View: ["next-step", "previous-step", "toggle-theme"],
  Help: ["help", "shortcuts", "about"],
};

export const isEnabled = (id: CommandId): boolean => COMMANDS[id].enabled?.() ?? true;

export async function perform(id: CommandId): Promise<void> {
  if (isEnabled(id)) await COMMANDS[id].perform();
}
