import { computed, type ComputedRef } from "vue";
import { keyOf, type OutlineDimension } from "../../solver/geometry/dimensions/dimension";
import { useCamera } from "./canvas/camera";
import { useDimensionEntries, type DimensionEntry } from "./dimension-entries";
import { useDrawing } from "./store";
import { dimensionLines, outlineLines, type DimensionLine } from "./tools/dimensions";

/** The dimensions on the canvas: a template's, or an outline's own and the main one of what is selected. */
export function useShownDimensions(): ComputedRef<{ lines: DimensionLine[]; entries: DimensionEntry[] } | undefined> {
  const drawing = useDrawing();
  const camera = useCamera();
  const { ofOutline, ofTemplate } = useDimensionEntries();

  const ofSelection = computed<OutlineDimension[]>(() => {
    const { dimensioning, selection, dimensions } = drawing;
    if (!dimensioning || !selection || !("index" in selection)) return [];
    const [first] = selection.is === "edge" ? dimensioning.ofEdge(selection) : dimensioning.ofVertex(selection);
    return first?.value && dimensions.every((one) => keyOf(one) !== keyOf(first)) ? [first] : [];
  });

  return computed(() => {
    const { template, dimensioning, tool, showsDimensions } = drawing;
    const pixel = 1 / camera.view.scale;
    if (tool !== "select") return undefined;
    if (template) {
      const lines = dimensionLines(template, pixel);
      return { lines, entries: lines.map(({ key, value }) => ofTemplate(key, value)) };
    }
    if (!dimensioning || !showsDimensions) return undefined;
    const dimensions = [...drawing.dimensions, ...ofSelection.value];
    return { lines: outlineLines(dimensioning, dimensions, pixel), entries: dimensions.map(ofOutline) };
  });
}
