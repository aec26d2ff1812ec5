import { defineStore } from "pinia";
import { computed, ref, shallowRef, type ComputedRef } from "vue";
import { isStale, newProject, type Project } from "../../files/project/project";
import { inspectWith, type Fault } from "../../solver/case/parse";
import { valueAtPath, type Path } from "../../solver/case/paths";
import { loadStudy } from "../../solver/studies";
import type { Case, Study } from "../../solver/study";
import { unitsOf, type UnitSystem } from "../../solver/units";
import { withDisplayUnits } from "../units/suggest";
import { edited } from "./edit";
import { watchHistory } from "./history";

/** The latest run is not an edit: undo leaves it in place, where it may stop being stale. */
const sameEdits = (a: Project, b: Project): boolean =>
  (Object.keys({ ...a, ...b }) as (keyof Project)[]).every((key) => key === "run" || a[key] === b[key]);

/**
 * The open project. It is immutable and only shallowly reactive, so results cost nothing to hold:
 * change it through `set` and `update`, never in place.
 */
export const useDocument = defineStore("document", () => {
  const project = shallowRef(newProject({}));
  /** Undefined on the start page. */
  const study = shallowRef<Study>();
  const fileName = ref<string>();
  /** What the file holds, or the example as it came. Undefined for recovered work. */
  const saved = shallowRef<Project | undefined>(project.value);
  /** Changes whenever another project is opened. */
  const generation = ref(0);

  const part = <Key extends keyof Project>(key: Key): ComputedRef<Project[Key]> => computed(() => project.value[key]);
  const raw = part("case");
  const inspection = computed(() => study.value && inspectWith(study.value, raw.value));
  const faults = computed<Fault[]>(() =>
    inspection.value && "faults" in inspection.value ? inspection.value.faults : [],
  );
  const lastValid = computed<{ generation: number; input?: Case }>((previous) => {
    if (inspection.value && "input" in inspection.value)
      return { generation: generation.value, input: inspection.value.input };
    return previous?.generation === generation.value ? previous : { generation: generation.value };
  });
  /** The case with its defaults filled in. While it has faults, this is the last one that had none. */
  const input = computed(() => lastValid.value.input);

  /** Running an untouched example leaves nothing worth asking about. */
  const dirty = computed(
    () =>
      !saved.value ||
      !sameEdits(project.value, saved.value) ||
      (fileName.value !== undefined && project.value.run !== saved.value.run),
  );

  function update(changes: Partial<Project>): void {
    project.value = withDisplayUnits({ ...project.value, ...changes }, study.value, raw.value);
  }

  const history = watchHistory(
    (): Project => ({ ...project.value, run: undefined }),
    (state) => (project.value = { ...state, run: project.value.run }),
    sameEdits,
  );

  function replace(next: Project, nextStudy?: Study, origin: { fileName?: string; dirty?: boolean } = {}): void {
    project.value = next;
    study.value = nextStudy;
    fileName.value = origin.fileName;
    saved.value = origin.dirty ? undefined : next;
    generation.value++;
    history.clear();
  }

  async function load(next: Project, origin?: { fileName?: string; dirty?: boolean }): Promise<void> {
    const nextStudy = await loadStudy(String(next.case.study).toLowerCase());
    const inspected = inspectWith(nextStudy, { ...next.case, study: String(next.case.study).toLowerCase() });
    const respelt = "raw" in inspected && !next.run ? { ...next, case: inspected.raw } : next;
    replace(withDisplayUnits(respelt, nextStudy), nextStudy, origin);
  }

  return {
    project,
    study,
    fileName,
    generation,
    /** The case as typed: no defaults filled in, and not necessarily valid. */
    case: raw,
    input,
    faults,
    figures: part("figures"),
    run: part("run"),
    namedRuns: part("namedRuns"),
    importedMesh: part("importedMesh"),
    probes: part("probes"),
    studyName: computed(() => String(raw.value.study ?? "")),
    units: computed<UnitSystem>(() => unitsOf(raw.value)),
    title: computed(() => (typeof raw.value.name === "string" && raw.value.name) || fileName.value || "Untitled"),
    stale: computed(() => isStale(project.value)),
    dirty,

    /** What was typed at a path of the case. */
    get: (path: Path): unknown => valueAtPath(raw.value, path),
    /** Sets one value of the case. Undefined removes the field, or the entry of an array. */
    set: (path: Path, value: unknown): void => update({ case: edited(raw.value, path, value) }),
    update,
    load,
    close: (): void => replace(newProject({})),
    markSaved(written: Project, name: string): void {
      saved.value = written;
      fileName.value = name;
    },

    canUndo: history.canUndo,
    canRedo: history.canRedo,
    undo: history.undo,
    redo: history.redo,
    beginGesture: history.beginGesture,
  };
});
