import { defineStore } from "pinia";
import { computed, shallowRef, watch } from "vue";
import { regionOfInterest } from "../../../solver/geometry/shape";
import { advance, type Point } from "../../../solver/geometry/vector";
import { boundingBox, type Box } from "../../../solver/geometry/box";
import { useDocument } from "../../state/document";
import { useDrawing } from "../store";
import { framing, panned, zoomed, type Size, type View } from "./view";

/** How far one may zoom out from the whole shape, and in. */
const ZOOM_RANGE = [1e-3, 1e7];

/** The view that Geometry and Mesh share. It follows the region of interest until the user takes hold of it. */
export const useCamera = defineStore("camera", () => {
  const document = useDocument();
  const drawing = useDrawing();
  const size = shallowRef<Size>({ width: 0, height: 0 });
  const held = shallowRef<View>();

  const whole = computed<Box>(() => {
    if (drawing.rings.length > 0) return boundingBox(drawing.rings.flat());
    const unit = document.units === "none" ? 1 : 1e-3;
    return { left: 0, right: 12 * unit, bottom: 0, top: 6 * unit };
  });
  const region = computed(() => (drawing.template ? regionOfInterest(drawing.template) : whole.value));
  const view = computed<View>(() =>
    held.value ? { ...held.value, ...size.value } : framing(region.value, size.value),
  );

  function zoom(factor: number, about: Point = [size.value.width / 2, size.value.height / 2]): void {
    const { scale } = framing(whole.value, size.value);
    held.value = zoomed(view.value, factor, about, [scale * ZOOM_RANGE[0], scale * ZOOM_RANGE[1]]);
  }

  const frameRegion = (): void => (held.value = undefined);
  watch(() => document.generation, frameRegion, { flush: "sync" });
  // Going to SI scales the shape.
  watch(() => document.units === "none", frameRegion);
  const startingPoint = computed(() => drawing.template?.template ?? drawing.isEmpty);
  watch(startingPoint, (fresh) => fresh && frameRegion());

  return {
    size,
    view,
    zoom,
    frameRegion,
    frameWhole: (): void => void (held.value = framing(whole.value, size.value)),
    hold: (): void => void (held.value = view.value),
    pan: (pixels: Point): void => void (held.value = panned(view.value, pixels)),
    shift: (by: Point): void => void (held.value = { ...view.value, centre: advance(view.value.centre, by, 1) }),
  };
});
