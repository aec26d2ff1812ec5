import { defineStore } from "pinia";
import { computed, ref, shallowRef, watch } from "vue";
import { withoutInherited, withSaved } from "../../figure/catalogue";
import { resultAt } from "../../figure/sources";
import { DEFAULT_RESOLUTION, FILM_RESOLUTION } from "../../figure/style";
import { defaultsOf, sourcesOf, type Subject } from "../../files/export/sources";
import type { Project } from "../../files/project/project";
import { InputError } from "../../solver/errors";
import { MAXIMUM_FIGURES, type Figure } from "../../solver/figures";
import type { Box } from "../../solver/geometry/box";
import type { Mesh } from "../../solver/mesh/mesh";
import { useDocument } from "../state/document";
import { host } from "../state/host";
import { useRun } from "../state/run";
import { useWorkbench } from "../state/workbench";
import { unusedName } from "./lists";

export type Tool = "pan" | "probe" | "line";

/** The figures of the open project, and which of them is being looked at. The Report step shares it. */
export const useResults = defineStore("results", () => {
  const document = useDocument();
  const run = useRun();
  const workbench = useWorkbench();

  const selectedId = ref<string>();
  /** The plot that is shown under a field, of a line drawn over it. */
  const profileId = ref<string>();
  const probeIndex = ref<number>();
  const tool = ref<Tool>("pan");
  const medium = ref<"screen" | "paper">("screen");
  const resolution = ref(DEFAULT_RESOLUTION);
  /** Where the user has panned and zoomed to, if anywhere. */
  const viewed = shallowRef<Box>();
  const unsolvedMesh = shallowRef<Mesh>();

  const subject = computed<Subject>(() => run.shown ?? { case: document.case });
  const mesh = computed(() => (run.shown ? undefined : unsolvedMesh.value));
  const sources = computed(() => ({
    ...sourcesOf(document.study, subject.value, document.namedRuns, document.case.displayUnits),
    mesh: mesh.value,
  }));
  const defaults = computed(() => (document.study ? defaultsOf(document.study, subject.value) : []));
  const figures = computed(() => withSaved(defaults.value, document.figures));
  const selected = computed<Figure | undefined>(
    () => figures.value.find(({ id }) => id === selectedId.value) ?? figures.value[0],
  );

  /** A figure at the frame that the slider shows, unless it is pinned to its own. */
  function atSlider<Kind extends Figure>(figure: Kind): Kind {
    const frame = figure.frame ?? run.shown?.result.series?.frames[workbench.frame ?? -1]?.value;
    return frame === undefined || !run.shown?.result.series ? { ...figure, frame: undefined } : { ...figure, frame };
  }
  const shown = computed(() => selected.value && atSlider(selected.value));
  const result = computed(() => run.shown && resultAt(run.shown.result, shown.value?.frame));

  const isDefault = (id: string): boolean => defaults.value.some((figure) => figure.id === id);
  const isSaved = (id: string): boolean => document.figures.some((figure) => figure.id === id);

  function save(figure: Figure): void {
    const stored = JSON.parse(JSON.stringify(withoutInherited(figure, defaults.value))) as Figure;
    const index = document.figures.findIndex(({ id }) => id === figure.id);
    if (index < 0 && document.figures.length >= MAXIMUM_FIGURES)
      throw new InputError(`A project holds at most ${MAXIMUM_FIGURES} figures.`);
    document.update({ figures: index < 0 ? [...document.figures, stored] : document.figures.with(index, stored) });
  }

  /** Saves a figure under a new id that starts with `stem`, and returns that id. */
  function add(figure: Figure, stem: string): string {
    const id = unusedName(
      figures.value.map((each) => each.id),
      (count) => `${stem}-${count}`,
    );
    save({ ...figure, id });
    return id;
  }

  /** A flow that has not been solved still has a mesh to show. */
  async function loadMesh(): Promise<void> {
    if (run.shown || document.studyName !== "flow" || document.faults.length > 0) return;
    unsolvedMesh.value = await host
      .mesh({ case: document.case, importedMesh: document.importedMesh })
      .catch(() => undefined);
  }

  watch(
    () => document.generation,
    () => {
      selectedId.value = profileId.value = probeIndex.value = unsolvedMesh.value = undefined;
      tool.value = "pan";
      medium.value = "screen";
    },
  );

  return {
    selectedId,
    profileId,
    probeIndex,
    tool,
    medium,
    resolution,
    filmResolution: ref(FILM_RESOLUTION),
    viewed,
    subject,
    mesh,
    sources,
    figures,
    selected,
    shown,
    /** The result at the frame on show. */
    result,
    /** The project as it is on show, for export: with a sweep that is still under way, say. */
    project: computed<Project>(() => ({ ...document.project, run: run.shown })),
    atSlider,
    isDefault,
    isSaved,
    save,
    add,
    /** Removes a figure of the user's, or returns one of the study's to how it was. */
    discard: (id: string): void => document.update({ figures: document.figures.filter((figure) => figure.id !== id) }),
    loadMesh,
  };
});
