import { sample } from "../../../solver/fem/sampling";
import { contours, type Contour } from "../../contour/isolines";
import { divisionsOf } from "../../contour/lattice";
import type { Mark } from "../../marks";
import { memo } from "../../memo";
import { pointsOf, smoothed, type Polyline } from "../../paths/polyline";
import { hatching } from "../../paths/regions";
import type { Half } from "../half";
import { linesOf, ringsOf, stroked, type Canvas, type Pen } from "./canvas";

const NO_PLUG: Contour = { level: 1, lines: [], above: [] };
const plugs = memo<Contour>();

/** `above` surrounds the fluid whose stress is below the yield stress. Its edge is known only to within a cell. */
function plugOf(half: Half): Contour {
  const ratio = half.values("yieldRatio");
  if (!ratio) return NO_PLUG;
  return plugs(ratio, "", () => {
    const [plug] = contours(
      half.mesh,
      ratio.map((value) => -value),
      [-1],
    );
    return { ...plug, lines: plug.lines.map((line) => smoothed(line, 1.5 * divisionsOf(half.mesh))) };
  });
}

export const hasPlug = (half: Half): boolean => plugOf(half).above.length > 0;

const verdicts = memo<boolean>();

export function isInPlug(half: Half, line: Polyline): boolean {
  const ratio = half.values("yieldRatio");
  if (!ratio) return false;
  return verdicts(line, "", () => pointsOf(line).every((point) => !(sample(half.mesh, ratio, ...point) > 1)));
}

export function yieldLayers(canvas: Canvas, pen: Pen): Mark[] {
  const { style } = canvas;
  const hatch = hatching(
    ringsOf(canvas, (half) => plugOf(half).above),
    0.6 * style.fontSize,
  );
  const surface = linesOf(canvas, (half) => plugOf(half).lines);
  return [
    ...stroked(hatch, pen, 0.6 * style.line, style).map((mark) => ({ ...mark, opacity: 0.5 })),
    ...stroked(surface, { colour: style.grey ? style.ink : "#ff5c39" }, 2 * style.line, style),
  ];
}
