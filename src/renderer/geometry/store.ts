import { defineStore } from "pinia";
import { computed, ref, shallowRef, watch } from "vue";
import { boundaryPolylines } from "../../figure/contour/boundary";
import type { RawCase } from "../../files/project/project";
import { valueAtPath } from "../../solver/case/paths";
import type { Combination } from "../../solver/geometry/combining";
import { dimensioningOf } from "../../solver/geometry/dimensions/dimensioning";
import type { Values } from "../../solver/geometry/dimensions/formulas";
import type { Geometry } from "../../solver/geometry/schema";
import { outlinesOf, shapeOf } from "../../solver/geometry/shape";
import { geometryFaults } from "../../solver/geometry/validity";
import { byBoundary, segmentsOf } from "../../solver/problem/segments";
import { formatNumber, formatValue } from "../../solver/units";
import { toast } from "../controls/toasts";
import { useDocument } from "../state/document";
import { withSuitableSpeeds } from "../units/first-speed";
import { asOutline, conditionsIn, withGeometry, withTemplate } from "./case-edits";
import { lookOf } from "./conditions";
import { lineOf, partsOf, withoutParts, type Selection } from "./selection";
import type { ToolName } from "./tools";
import { penStep, type Pen, type PenInput } from "./tools/pen";
import { withLoopAdded } from "./tools/shapes";
import type { Edit } from "./tools/tool";
import { geometryIn, outlineIn, valuesIn } from "./typed-geometry";

/** The geometry of the open case as the canvas sees it, and the state of the drawing tools. */
export const useDrawing = defineStore("drawing", () => {
  const document = useDocument();
  const isEmpty = computed(() => valueAtPath(document.case, ["geometry", "outline", "length"]) === 0);
  const typed = computed(() => document.case.geometry);
  const parameters = computed(() => document.case.parameters);
  /** While a dimension is out of range, the last shape that could be drawn stays. */
  const parsed = computed<{ generation: number; geometry?: Geometry; values: Values; isOld?: boolean }>((previous) => {
    const { generation } = document;
    const raw = { geometry: typed.value, parameters: parameters.value };
    const geometry = geometryIn(raw);
    const isOld = !geometry && !isEmpty.value && previous?.generation === generation;
    return isOld ? { ...previous, isOld } : { generation, geometry, values: valuesIn(raw) };
  });
  const geometry = computed(() => parsed.value.geometry);
  const drawn = computed(() => (geometry.value && !("meshFile" in geometry.value) ? geometry.value : undefined));
  const template = computed(() => (drawn.value && "template" in drawn.value ? drawn.value : undefined));
  const outline = computed(() => (drawn.value && "outline" in drawn.value ? drawn.value : undefined));
  const isImported = computed(() => geometry.value !== undefined && !drawn.value);
  /** What the tools work on: a template comes as the outline that it would become. */
  const editable = computed(() => {
    if (!template.value) return { outline: outline.value, values: parsed.value.values };
    const raw = asOutline({ geometry: typed.value, parameters: parameters.value });
    return { outline: outlineIn(raw), values: valuesIn(raw) };
  });
  /** Why the shape cannot be edited. */
  const obstacle = computed(() =>
    parsed.value.isOld ? "Mend the dimension or the parameter that is wrong first." : undefined,
  );
  const dimensioning = computed(() => outline.value && dimensioningOf(outline.value, parsed.value.values));
  const dimensions = computed(() => dimensioning.value?.shown() ?? []);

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
      const loops = wanted && outline.value ? outlinesOf(outline.value) : [];
      return partsOf(wanted).every(({ loop, index }) => loops[loop]?.[index]) ? wanted : undefined;
    },
    set: (value) => (chosen.value = value),
  });

  const tool = ref<ToolName>("select");
  const combination = ref<Combination>("subtract");
  const pen = shallowRef<Pen>({ is: "idle" });

  function chooseTool(name: ToolName): void {
    tool.value = name;
    pen.value = { is: "idle" };
  }

  const setCase = (next: RawCase): void =>
    document.update({ case: withSuitableSpeeds(document.study!, next, document.case) });

  /** @param base the case to which the edit applies: during a drag, the one at its start. */
  function apply(edit: Edit, base = document.case): void {
    if (edit.problem) setCase(base);
    else if (edit.geometry && (base !== document.case || !obstacle.value))
      setCase(withGeometry(base, edit.geometry, edit.parameters));
    if (edit.selection !== undefined) selection.value = edit.selection ?? undefined;
  }

  /** An edit that is no gesture says why it cannot be made. */
  function attempt(edit: Edit): void {
    const problem = edit.problem ?? obstacle.value;
    if (problem) toast(problem);
    else apply(edit);
  }

  /** Takes a case with another shape, or else the empty page. */
  function replace(next = withTemplate(document.case)): void {
    document.update({ importedMesh: undefined });
    setCase(next);
    selection.value = undefined;
  }

  function draw(input: PenInput): void {
    const { next, loop } = penStep(pen.value, input);
    pen.value = next;
    if (!loop) return;
    attempt(withLoopAdded(editable.value.outline, loop, combination.value));
    chooseTool("select");
  }

  function deleteSelection(): void {
    const parts = partsOf(selection.value);
    if (!outline.value || parts.length === 0) return;
    const rest = withoutParts(outline.value, parts);
    if (rest) apply({ geometry: rest, selection: null });
    else if (parts.some(({ is, loop }) => is === "loop" && loop === 0)) replace();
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

  const valueText = (value: number, unit = "m"): string =>
    unit === "°"
      ? `${formatNumber(value, 4)}°`.replace(/^-/, "−")
      : formatValue(value, unit, document.units, 5).replace(/^-/, "−");

  return {
    drawn,
    editable: computed(() => editable.value.outline),
    values: computed(() => editable.value.values),
    obstacle,
    dimensioning,
    dimensions,
    combination,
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
    showsDimensions: ref(true),
    showsFlow: ref(true),
    valueText,
    lengthText: (value: number): string => valueText(value),
    chooseTool,
    setCase,
    apply,
    attempt,
    replace,
    draw,
    deleteSelection,
  };
});

export type Drawing = ReturnType<typeof useDrawing>;
