import { nextTick } from "vue";
import type { Command } from "../../host/api";
import { toast } from "../controls/toasts";
import { useDocument } from "../state/document";
import { useFiles } from "../state/files";
import { hooks } from "../state/hooks";
import { useProblems } from "../state/problems";
import { useRun } from "../state/run";
import { chooseTheme } from "../state/theme";
import { useWorkbench } from "../state/workbench";

interface Action {
  enabled?(): boolean;
  perform(): unknown;
}

const isOpen = (): boolean => useDocument().study !== undefined;

function moveStep(by: number): void {
  const { steps, step, goTo } = useWorkbench();
  const next = steps[steps.findIndex(({ id }) => id === step?.id) + by];
  if (next) goTo(next.id);
}

/** Starts the solver where its progress can be seen, or leads to the mistake that stands in the way. */
export async function solveWith(start: () => Promise<unknown>): Promise<void> {
  const workbench = useWorkbench();
  const [mistake] = useProblems().errors;
  // A refusal may have been for lack of memory, so the solver is asked again.
  if (mistake && useRun().interruption?.is !== "refused") {
    useProblems().reveal(mistake);
    return toast(mistake.text, "error");
  }
  if (!workbench.step?.showsResults) workbench.goTo("solve");
  await start();
}

async function exportShown(): Promise<void> {
  if (!hooks.export) useWorkbench().goTo("results");
  await nextTick();
  await hooks.export?.();
}

const ACTIONS: Record<Command, Action> = {
  new: { enabled: isOpen, perform: () => useFiles().showStartPage() },
  open: { perform: () => useFiles().open() },
  import: { perform: () => useFiles().importGeometry() },
  save: { enabled: isOpen, perform: () => useFiles().save() },
  "save-as": { enabled: isOpen, perform: () => useFiles().save("save-as") },
  export: { enabled: isOpen, perform: exportShown },
  close: { perform: () => useFiles().closeWindow() },
  undo: { enabled: () => useDocument().canUndo, perform: () => useDocument().undo() },
  redo: { enabled: () => useDocument().canRedo, perform: () => useDocument().redo() },
  run: { enabled: () => isOpen() && useRun().solving !== useDocument().case, perform: () => solveWith(useRun().start) },
  stop: { enabled: () => useRun().running, perform: () => useRun().stop() },
  "next-step": { enabled: isOpen, perform: () => moveStep(1) },
  "previous-step": { enabled: isOpen, perform: () => moveStep(-1) },
  "toggle-dock": { enabled: isOpen, perform: () => (useWorkbench().dockOpen = !useWorkbench().dockOpen) },
  "theme-light": { perform: () => chooseTheme("light") },
  "theme-dark": { perform: () => chooseTheme("dark") },
  "theme-system": { perform: () => chooseTheme("system") },
  tutorial: { perform: () => useWorkbench().showHelp("tutorial.md") },
  help: { perform: () => (useWorkbench().helpOpen = !useWorkbench().helpOpen) },
  shortcuts: { perform: () => (useWorkbench().dialog = "shortcuts") },
  about: { perform: () => (useWorkbench().dialog = "about") },
};

export const isEnabled = (command: Command): boolean => ACTIONS[command].enabled?.() ?? true;

export async function perform(command: Command): Promise<void> {
  if (isEnabled(command)) await ACTIONS[command].perform();
}
