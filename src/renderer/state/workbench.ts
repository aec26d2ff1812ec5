import { defineStore } from "pinia";
import { computed, reactive, ref, watch } from "vue";
import type { Path } from "../../solver/case/paths";
import type { Step } from "../step";
import { useDocument } from "./document";

const registered: Step[] = [];

export function registerSteps(steps: readonly Step[]): void {
  registered.push(...steps.toSorted((a, b) => a.order - b.order));
}

/** Whether a step is one in which the case is set up, and its parameters are therefore on show. */
export const editsCase = (step?: Step): boolean => step?.fields !== undefined || step?.wideParts === true;

/** Where the user is in the workbench. None of it is saved. */
export const useWorkbench = defineStore("workbench", () => {
  const document = useDocument();
  const steps = computed(() => registered.filter((step) => step.serves(document.studyName)));
  const stepId = ref<string>();
  const step = computed<Step | undefined>(() => steps.value.find(({ id }) => id === stepId.value) ?? steps.value[0]);
  /** What lies under the pointer, for the status bar. */
  const cursor = ref("");
  /** The cells of the mesh on show, for the status bar before there is a result. */
  const cells = ref<number>();
  /** The frame of a sweep or of a flow in time that is on show. Undefined is the result itself. */
  const frame = ref<number>();
  /** Each step has its own answer. By default the dock is open beside a form, and leaves a figure its room. */
  const docks = reactive<Record<string, boolean>>({ solve: true, setup: true });
  const dockOpen = computed({
    get: () => docks[step.value?.id ?? ""] ?? false,
    set: (open) => (docks[step.value?.id ?? ""] = open),
  });
  const dockTab = ref<string>();
  /** The id of the figure beside the form, in Solve or Set up. */
  const liveFigure = ref<string>();
  const dialog = ref<"case" | "units" | "shortcuts" | "about">();
  const helpOpen = ref(false);
  const helpPage = ref("tutorial.md");

  watch(step, () => (cursor.value = ""));
  watch(
    () => document.generation,
    () => {
      stepId.value = document.run ? "results" : undefined;
      cells.value = frame.value = dockTab.value = liveFigure.value = undefined;
    },
    { flush: "sync" },
  );

  return {
    steps,
    step,
    cursor,
    cells,
    frame,
    dockOpen,
    dockTab,
    liveFigure,
    dialog,
    helpOpen,
    helpPage,
    goTo: (id: string): void => void (stepId.value = id),
    stepOf: (path: Path): Step | undefined =>
      (path[0] === "parameters" && editsCase(step.value) ? step.value : undefined) ??
      steps.value.find(({ fields }) => fields?.includes(String(path[0]))) ??
      steps.value.find(({ id }) => id === "solve" || id === "setup"),
    showDock(tab: string): void {
      dockOpen.value = true;
      dockTab.value = tab;
    },
    /** @param page a path within docs/, such as `methods/adi.md`. */
    showHelp(page: string): void {
      helpPage.value = page;
      helpOpen.value = true;
    },
  };
});
