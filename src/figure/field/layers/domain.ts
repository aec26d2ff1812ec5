import { boundingBox } from "../../../solver/geometry/box";
import { cellCount } from "../../../solver/mesh/mesh";
import { chainLine, boundaryChains, boundaryPolylines } from "../../contour/boundary";
import { path, type Mark } from "../../marks";
import { memo } from "../../memo";
import { clippedLine, type Polyline } from "../../paths/polyline";
import { boundaryKind, type BoundaryKind } from "../../sources";
import type { Style } from "../../style";
import type { Half } from "../half";
import { meshLines } from "../mesh-lines";
import { linesOf, ringsOf, stroked, type Canvas, type Pen } from "./canvas";

export function domainLayer(canvas: Canvas, fill: string): Mark {
  const rings = ringsOf(canvas, ({ mesh }) => boundaryPolylines(mesh));
  return path(rings, { fill });
}

/** An irregular mesh of more cells than this cannot follow a drag. */
const QUICK_CELLS = 20_000;

export function meshLayer(canvas: Canvas, stroke: string, opacity: number, moving = false): Mark {
  const isSlow = ({ mesh }: Half): boolean =>
    moving && cellCount(mesh) > QUICK_CELLS && meshLines(mesh).length > QUICK_CELLS / 10;
  const lines = linesOf(canvas, (half) => (isSlow(half) ? [] : meshLines(half.mesh)));
  return path(lines, { stroke, width: 0.5 * canvas.style.line, opacity });
}

export const centreLineDash = ({ line }: Style): number[] => [10, 2.5, 1.5, 2.5].map((length) => length * line);

const boundarySets = memo<Polyline[]>();

export function boundaryLines({ mesh, input }: Half, kind: BoundaryKind): Polyline[] {
  const names = mesh.boundaries.map(({ name }) => name).filter((name) => boundaryKind(input, name) === kind);
  return boundarySets(mesh, JSON.stringify(names), () =>
    boundaryChains(mesh, (name) => names.includes(name)).map((chain) => chainLine(mesh, chain)),
  );
}

/** The mirror lines of a mirrored flow. The centre line is drawn once, or its image would fill the gaps between its dashes. */
function chainLayers(canvas: Canvas, pen: Pen): Mark[] {
  const { style } = canvas;
  const lines = linesOf(canvas, (half) =>
    boundaryLines(half, "symmetry").flatMap((line) => (half.axis === undefined ? [line] : offLevel(line, half.axis))),
  );
  // On the very seam of the two halves, it would be in the colour of neither.
  const raised = lines.map((line) => line.map((value, i) => (i % 2 ? value - 0.01 : value)));
  return stroked(raised, { ...pen, casing: undefined }, 0.85 * style.line, style, centreLineDash(style));
}

/** The parts of a line that lie above y = `level`. */
function offLevel(line: Polyline, level: number): Polyline[] {
  const box = boundingBox(line);
  return clippedLine(line, { ...box, bottom: level + 1e-9 * (box.right - box.left + box.top - box.bottom) });
}

/**
 * Walls are heavy, and openings light. A mirror line is dashed and dotted, solid between two runs, and absent in one.
 * With a pen for chain lines, it is dashed and dotted in one run too.
 */
export function boundaryLayers(canvas: Canvas, chain?: Pen): Mark[] {
  const {
    halves: [upper, lower],
    viewport: { area },
    style,
  } = canvas;
  const of = (kind: BoundaryKind): Polyline[] => linesOf(canvas, (half) => boundaryLines(half, kind));
  const isOneFlow = upper.mesh === lower?.mesh && upper.result?.fields === lower.result?.fields;
  const isOnFrame = (line: Polyline): boolean =>
    line.every((value, i) => i % 2 === 0 || Math.abs(value - area.y - area.height) < 0.1);
  const mirrors = isOneFlow ? [] : of("symmetry").filter((line) => !isOnFrame(line));
  const stroke = style.ink;
  return [
    path(of("opening"), { stroke, width: 0.7 * style.line }),
    path(mirrors, { stroke, width: style.line, dash: lower ? undefined : centreLineDash(style) }),
    ...(chain && isOneFlow ? chainLayers(canvas, chain) : []),
    path(of("wall"), { stroke, width: 1.8 * style.line }),
  ];
}
