import { parameterLabel } from "../../solver/case/labels";
import type { DrawingFigure } from "../../solver/figures";
import { templatePlacement } from "../../solver/geometry/dimensions/placement";
import { regionOfInterest, shapeBox, shapeOf } from "../../solver/geometry/shape";
import { templateGeometrySchema, templateOf, type TemplateGeometry } from "../../solver/geometry/templates";
import type { Box } from "../../solver/geometry/box";
import type { Point } from "../../solver/geometry/vector";
import { unitsOf } from "../../solver/units";
import { path } from "../marks";
import { pointsOf, type Polyline } from "../paths/polyline";
import type { Scene } from "../scene";
import { valueLabel, type FigureCase } from "../sources";
import type { Style } from "../style";
import { typeset } from "../text/typeset";
import { drawDimensions, type LabelledDimension } from "./dimensions";
import { drawOutline, nameBoundaries } from "./outline";
import { Sketch } from "./sketch";

/** Margins in font sizes. */
const SIDE_MARGIN = 4;
const END_MARGIN = 3.4;
/** Of the width of the region of interest: how much of a long duct is drawn beyond it. */
const STUB = 0.24;

/** The part that is drawn, and where a duct that runs beyond it is broken off. */
function shortenedBox(geometry: TemplateGeometry): { box: Box; breaks: number[] } {
  const whole = shapeBox(shapeOf(geometry));
  const { left, right } = regionOfInterest(geometry);
  const stub = STUB * (right - left);
  const [cutLeft, cutRight] = [whole.left < left - 2 * stub, whole.right > right + 2 * stub];
  return {
    box: { ...whole, left: cutLeft ? left - stub : whole.left, right: cutRight ? right + stub : whole.right },
    breaks: [...(cutLeft ? [left - 0.3 * stub] : []), ...(cutRight ? [right + 0.3 * stub] : [])],
  };
}

function labelledDimensions(geometry: TemplateGeometry, input: FigureCase): LabelledDimension[] {
  const valueOf = (field: string): number => (geometry as unknown as Record<string, number>)[field];
  const box = shapeBox(shapeOf(geometry));
  return templateOf(geometry)
    .dimensions(geometry)
    .filter(({ field }) => valueOf(field) > 0)
    .map((dimension) => {
      const label = parameterLabel(templateGeometrySchema, geometry, dimension.field, input.axisymmetric);
      return {
        ...templatePlacement(dimension, box),
        label: valueLabel(label, valueOf(dimension.field), unitsOf(input)),
      };
    });
}

/** The draughtsman's sign that a length is not to scale: a zigzag gap. */
function drawBreak(sketch: Sketch, x: number, [top, bottom]: number[]): void {
  const { fontSize: em, background } = sketch.style;
  const middle = (top + bottom) / 2;
  const zigzag = (at: number): Point[] => [
    [at, top - 0.5 * em],
    [at, middle - 0.45 * em],
    [at + 0.3 * em, middle - 0.2 * em],
    [at - 0.3 * em, middle + 0.2 * em],
    [at, middle + 0.45 * em],
    [at, bottom + 0.5 * em],
  ];
  const [near, far] = [zigzag(x - 0.2 * em), zigzag(x + 0.2 * em)];
  sketch.marks.push(path([[...near, ...far.toReversed()].flat()], { fill: background }));
  sketch.stroke([near.flat(), far.flat()]);
}

/** A template as an engineer would draw it: no axes, but dimension lines, and its long ducts broken off. */
export function templateScene(
  figure: DrawingFigure,
  geometry: TemplateGeometry,
  input: FigureCase,
  style: Style,
): Scene {
  const em = style.fontSize;
  const { box, breaks } = shortenedBox(geometry);
  const [wide, tall] = [box.right - box.left, box.top - box.bottom];
  const header = style.showTitle ? 1.8 * em : 0;
  const hasSideDimension = templateOf(geometry)
    .dimensions(geometry)
    .some(({ side, from }) => side[0] < 0 && from[0] <= box.left);
  const margin = Math.min((hasSideDimension ? 2.2 : 1) * SIDE_MARGIN * em, style.width / 4);
  const room = Math.max(em, (style.height ?? 0.7 * style.width) - header - 2 * END_MARGIN * em);
  const scale = Math.min((style.width - 2 * margin) / wide, room / tall);
  const height = style.height ?? header + 2 * END_MARGIN * em + scale * tall;

  const toPixel = ([x, y]: Point): Point => [
    style.width / 2 + scale * (Math.max(box.left, Math.min(box.right, x)) - box.left - wide / 2),
    (height + header) / 2 - scale * (y - box.bottom - tall / 2),
  ];
  const project = (lines: Polyline[]): Polyline[] => lines.map((line) => pointsOf(line).flatMap(toPixel));
  const projection = { toPixel, lines: project, rings: project };

  const sketch = new Sketch(style, { x: 0, y: header, width: style.width, height: height - header });
  const shape = shapeOf(geometry);
  drawOutline(sketch, shape, input, projection);
  for (const x of breaks) {
    const crossing = shape.loops[0].filter(({ from, to }) => from[0] < x !== to[0] < x);
    drawBreak(
      sketch,
      toPixel([x, 0])[0],
      crossing.map(({ from }) => toPixel(from)[1]).sort((a, b) => a - b),
    );
  }
  drawDimensions(sketch, labelledDimensions(geometry, input), toPixel);
  nameBoundaries(sketch, shape, projection);
  const title = style.showTitle
    ? typeset(figure.title, [style.width / 2, em], style, { align: 0.5, size: 1.1, room: style.width - em })
    : [];
  return { height, content: sketch.marks, annotations: title };
}
