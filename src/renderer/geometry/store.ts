import { defineStore } from "pinia";
import { computed, ref, shallowRef, watch } from "vue";
import { boundaryPolylines } from "../../figure/contour/boundary";
import type { RawCase } from "../../files/project/project";
import { valueAtPath } from "../../solver/case/paths";
import { geometrySchema, type DrawnGeometry, type Geometry } from "../../solver/geometry/schema";
import { outlinesOf, shapeOf } from "../../solver/geometry/shape";
import { geometryFaults } from "../../solver/geometry/validity";
import { byBoundary, segmentsOf } from "../../solver/problem/segments";
import { formatValue } from "../../solver/units";
import { toast } from "../controls/toasts";
import { useDocument } from "../state/document";
import { conditionsIn, withGeometry } from "./case-edits";
import { lookOf } from "./conditions";
import { lineOf, withoutPart, type Selection } from "./selection";
import type { ToolName } from "./tools";
import { penStep, type Pen, type PenInput } from "./tools/pen";
import { withLoopAdded } from "./tools/shapes";
import type { Edit } from "./tools/tool";

/** The geometry of the open case as the canvas sees it, and the state of the drawing tools. */
export const useDrawing = defineStore("drawing", () => {
  const document = useDocument();
  const typed = computed(() => document.case.geometry);
  const isEmpty = computed(() => valueAtPath(typed.value, ["outline", "length"]) === 0);
  /** While a dimension is out of range, the last shape that could be drawn stays. */
  const parsed = computed<{ generation: number; geometry?: Geometry }>((previous) => {
    const { generation } = document;
    const geometry = geometrySchema.safeParse(typed.value).data;
    return geometry || isEmpty.value || previous?.generation !== generation ? { generation, geometry } : previous;
  });
  const geometry = computed(() => parsed.value.geometry);
  const drawn = computed(() => (geometry.value && !("meshFile" in geometry.value) ? geometry.value : undefined));
  const template = computed(() => (drawn.value && "template" in drawn.value ? drawn.value : undefined));
  const outline = computed(() => (drawn.value && "outline" in drawn.value ? drawn.value : undefined));
  const isImported = computed(() => geometry.value !== undefined && !drawn.value);

  const segments = computed(() => (geometry.value ? segmentsOf(geometry.value, document.importedMesh) : []));
  const rings = computed(() => {
    if (drawn.value) return shapeOf(drawn.value).loops.map(lineOf);
    return isImported.value && document.importedMesh ? boundaryPolylines(document.importedMesh) : [];
  });
  const boundaries = computed(() => {
    const conditions = conditionsIn(document.case);
    return [...byBoundary(segments.value)].map(([name, segments]) => ({
      name,
      segments,
      condition: conditions.get(name),
      look: lookOf(conditions.get(name)),
    }));
  });
  const isAxisymmetric = computed(() => document.case.axisymmetric === true);
  const faults = computed(() => (drawn.value ? geometryFaults(drawn.value, isAxisymmetric.value) : []));

  const chosen = shallowRef<Selection>();
  /** An undo may take away what was chosen. */
  const selection = computed<Selection | undefined>({
    get() {
      const wanted = chosen.value;
      if (wanted?.is === "boundary")
        return boundaries.value.some(({ name }) => name === wanted.name) ? wanted : undefined;
      return wanted && outline.value && outlinesOf(outline.value)[wanted.loop]?.[wanted.index] && wanted;
    },
    set: (value) => (chosen.value = value),
  });

  const tool = ref<ToolName>("select");
  const pen = shallowRef<Pen>({ is: "idle" });

  function chooseTool(name: ToolName): void {
    tool.value = name;
    pen.value = { is: "idle" };
  }

  const setCase = (next: RawCase): void => document.update({ case: next });

  /** @param base the case to which the edit applies: during a drag, the one at its start. */
  function apply(edit: Edit, base = document.case): void {
    if (edit.geometry) setCase(withGeometry(base, edit.geometry));
    if (edit.selection) selection.value = edit.selection;
  }

  /** Another template, or else the empty page. */
  function replace(next?: DrawnGeometry): void {
    document.update({ case: withGeometry(document.case, next), importedMesh: undefined });
    selection.value = undefined;
  }

  function draw(input: PenInput): void {
    const { next, loop } = penStep(pen.value, input);
    pen.value = next;
    if (!loop) return;
    apply(withLoopAdded(drawn.value, loop));
    chooseTool("select");
  }

  function deleteSelection(): void {
    const part = selection.value;
    if (!outline.value || !part || part.is === "boundary") return;
    const rest = withoutPart(outline.value, part);
    if (rest || part.is === "loop") replace(rest);
    else toast("The outline needs the vertices that it has left.");
  }

  watch([isEmpty, isImported], () => chooseTool(isEmpty.value ? "pen" : "select"), { immediate: true });
  watch(
    () => document.generation,
    () => {
      selection.value = undefined;
      chooseTool(isEmpty.value ? "pen" : "select");
    },
  );

  return {
    drawn,
    template,
    outline,
    isEmpty,
    isImported,
    segments,
    rings,
    boundaries,
    faults,
    selection,
    tool,
    pen,
    snaps: ref(true),
    showsFlow: ref(true),
    lengthText: (value: number): string => formatValue(value, "m", document.units, 5).replace(/^-/, "−"),
    chooseTool,
    setCase,
    apply,
    replace,
    draw,
    deleteSelection,
  };
});

export type Drawing = ReturnType<typeof useDrawing>;
