import { defineStore } from "pinia";
import { computed, ref, shallowRef, watch } from "vue";
import type { EllipticGrid } from "../../solver/mesh/elliptic/grid";
import { isPolymer } from "../../solver/rheology/constitution";
import { METHODS } from "../../solver/studies/flow/methods";
import { useDrawing } from "../geometry/store";
import { useDocument } from "../state/document";
import { useFlow } from "../state/flow";
import type { Measure } from "./grades";
import { controlsOf, isSame, without, type Controls, type MeshEdit, type MeshTool, type Slot } from "./tools";
import type { Survey } from "./worker/program";

/** The mesh on show, and the state of the tools that shape it. */
export const useMeshing = defineStore("meshing", () => {
  const document = useDocument();
  const drawing = useDrawing();
  const flow = useFlow();

  const survey = shallowRef<Survey>();
  const grid = shallowRef<EllipticGrid>();
  /** Why the mesher gave no mesh. */
  const refusal = ref<string>();
  const isBusy = ref(false);

  /** `own` is the uniform grid of a method that makes its own. */
  const kind = computed(() => {
    const method = flow.input?.method.name ?? "newton";
    if (drawing.isImported) return "imported";
    if (METHODS[method].mesh) return method === "adi" ? "elliptic" : "own";
    return flow.input?.mesh.kind ?? (drawing.template ? "blocks" : "triangles");
  });
  /** The engine fits the mesh to a polymer's stress as it solves, so only a run can show the mesh in full. */
  const mayFollowStress = computed(() => flow.input?.method.name === "newton" && isPolymer(flow.input.fluid));
  const solved = computed(() => (mayFollowStress.value && !document.stale ? document.run?.result.mesh : undefined));
  const controls = computed<Controls>(() => {
    const settings = flow.input?.mesh;
    if (kind.value === "elliptic" && grid.value) return { grid: grid.value };
    const refines = (kind.value === "blocks" || kind.value === "triangles") && settings && !settings.cells;
    return refines ? { refinements: settings.refinements ?? [] } : {};
  });
  const handles = computed(() => controlsOf(controls.value));

  const tool = ref<MeshTool>("select");
  const chosen = shallowRef<Slot>();
  const selected = computed(() => handles.value.find((handle) => isSame(handle, chosen.value)));

  function apply({ settings = {}, selection }: MeshEdit): void {
    for (const [field, value] of Object.entries(settings)) document.set(["mesh", field], value);
    if (selection) chosen.value = selection;
  }

  function deleteSelected(): void {
    if (selected.value) apply(without(controls.value, selected.value));
    chosen.value = undefined;
  }

  watch([kind, () => document.generation], () => {
    tool.value = "select";
    chosen.value = undefined;
  });

  return {
    survey,
    grid,
    refusal,
    isBusy,
    measure: ref<Measure>(),
    kind,
    mayFollowStress,
    solved,
    controls,
    handles,
    tool,
    chosen,
    selected,
    apply,
    deleteSelected,
  };
});
