import { InputError } from "../../solver/errors";
import type { DrawingFigure } from "../../solver/figures";
import type { OutlineGeometry } from "../../solver/geometry/schema";
import { shapeOf } from "../../solver/geometry/shape";
import type { Point } from "../../solver/geometry/vector";
import { frameDomain, frameHalves } from "../field/framing";
import { boxOfMesh, Half } from "../field/half";
import { boundaryLayers, domainLayer, meshLayer } from "../field/layers/domain";
import { layOutFrame } from "../frame/layout";
import { contains } from "../paths/polyline";
import type { Scene, View } from "../scene";
import { drawnGeometry, resultAt, type FigureCase, type Sources } from "../sources";
import { widened } from "../statistics";
import type { Style } from "../style";
import { drawDimensions } from "./dimensions";
import { outlineDimensions } from "./outline-dimensions";
import { drawOutline, nameBoundaries, shapeLines } from "./outline";
import { Sketch } from "./sketch";
import { templateScene } from "./template";

/** A free outline may have few dimensions, so axes give its size too. They leave room for what is written around it. */
function outlineScene(
  figure: DrawingFigure,
  geometry: OutlineGeometry,
  input: FigureCase,
  style: Style,
  view: View,
): Scene {
  const shape = shapeOf(geometry);
  const framing = frameDomain(figure, input, shapeLines(shape));
  const { x, y } = framing.ranges;
  const dimensions = outlineDimensions(geometry, input);
  const room = ((dimensions.length > 0 ? 6 : 4.5) * style.fontSize) / style.width;
  const slenderness = ((x[1] - x[0]) * framing.scales.x.factor) / ((y[1] - y[0]) * framing.scales.y.factor);
  const ranges = {
    x: figure.x?.range ? x : widened(x, 1.2 * room * Math.max(1, 1 / slenderness)),
    y: figure.y?.range
      ? y
      : widened(y, (dimensions.length > 0 ? 1 : 0.6) * room * (framing.trueAspect ? Math.max(1, slenderness) : 2)),
  };
  const frame = layOutFrame({ ...framing, ranges, box: view.box }, style);
  const { viewport } = frame;
  const sketch = new Sketch(style, viewport.area);
  drawOutline(sketch, shape, input, viewport);
  const toPixel = (point: Point): Point => viewport.toPixel(point);
  const isOnShow = (point: Point): boolean => contains(viewport.box, ...point);
  drawDimensions(
    sketch,
    dimensions.filter(({ from, to, kind }) => isOnShow(to) && (kind === "radius" || isOnShow(from))),
    toPixel,
    0.9,
  );
  nameBoundaries(sketch, shape, { toPixel });
  return { frame, height: frame.height, content: sketch.marks, annotations: [] };
}

export function meshHalves(figure: DrawingFigure, { input, result, mesh: unsolved }: Sources): Half[] {
  const mesh = (result && resultAt(result, figure.frame).mesh) ?? unsolved;
  if (!mesh) throw new InputError("There is no mesh to draw.");
  return [new Half(input, mesh), ...(figure.mirror ? [new Half(input, mesh, undefined, boxOfMesh(mesh).bottom)] : [])];
}

function meshScene(figure: DrawingFigure, halves: Half[], style: Style, view: View): Scene {
  const framing = frameHalves(figure, halves);
  const frame = layOutFrame({ ...framing, box: view.box }, style);
  const canvas = { halves, viewport: frame.viewport, style };
  const inside =
    figure.kind === "mesh" ? meshLayer(canvas, style.ink, 0.8, view.moving) : domainLayer(canvas, style.fluid);
  return { frame, height: frame.height, content: [inside, ...boundaryLayers(canvas)], annotations: [] };
}

export function drawingScene(figure: DrawingFigure, sources: Sources, style: Style, view: View): Scene {
  const { input } = sources;
  const geometry = figure.kind === "geometry" ? drawnGeometry(input) : undefined;
  if (geometry && "template" in geometry) return templateScene(figure, geometry, input, style);
  if (geometry) return outlineScene(figure, geometry, input, style, view);
  return meshScene(figure, meshHalves(figure, sources), style, view);
}
