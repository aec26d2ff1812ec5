import { shallowRef, type ShallowRef } from "vue";
import type { Measure } from "../../figure/style";

const SIZE = 100;
const MOST_REMEMBERED = 5000;

/** The widths of text in a font. They are taken afresh once the font has loaded. */
export function measureIn(font: string): ShallowRef<Measure> {
  const context = new OffscreenCanvas(1, 1).getContext("2d") as OffscreenCanvasRenderingContext2D;
  function fresh(): Measure {
    const widths = new Map<string, number>();
    context.font = `${SIZE}px ${font}`;
    return (text) => {
      if (widths.size > MOST_REMEMBERED) widths.clear();
      if (!widths.has(text)) widths.set(text, context.measureText(text).width / SIZE);
      return widths.get(text) as number;
    };
  }
  const measure = shallowRef(fresh());
  void Promise.allSettled(["", "italic "].map((slant) => document.fonts.load(`${slant}${SIZE}px ${font}`, "xτ"))).then(
    () => (measure.value = fresh()),
  );
  return measure;
}
