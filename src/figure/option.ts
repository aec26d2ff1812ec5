import { CustomChart } from "echarts/charts";
import { GridComponent } from "echarts/components";
import { graphic, use, type EChartsCoreOption } from "echarts/core";
import type { Figure } from "../solver/figures";
import { drawingScene } from "./drawing/scene";
import { fieldScene } from "./field/scene";
import { TICK, type Frame } from "./frame/layout";
import type { Mark, PathMark } from "./marks";
import { isRing } from "./paths/polyline";
import { asMap } from "./plot/map";
import { plotScene } from "./plot/scene";
import type { Scene, View } from "./scene";
import type { Sources } from "./sources";
import type { Style } from "./style";

use([CustomChart, GridComponent]);

/** ECharts has no contour plot. One shape for each colour, however many pieces it has, is quick and leaves no seams. */
graphic.registerShape(
  "polylines",
  graphic.extendShape({
    buildPath(context, shape) {
      const { lines, circles = [] } = shape.mark as PathMark;
      for (const line of lines) {
        context.moveTo(line[0], line[1]);
        for (let i = 2; i < line.length; i += 2) context.lineTo(line[i], line[i + 1]);
        if (isRing(line)) context.closePath();
      }
      // An SVG keeps tenths of a pixel. On those, two half turns make a true circle.
      for (const [x, y, radius] of circles.map((circle) => circle.map((value) => Math.round(10 * value) / 10))) {
        context.moveTo(x + radius, y);
        context.arc(x, y, radius, 0, Math.PI);
        context.arc(x, y, radius, Math.PI, 2 * Math.PI);
        context.closePath();
      }
    },
  }),
);

/** Text goes to ECharts in runs of one font, never as rich text or through a formatter, so it cannot act as markup. */
function elementOf(mark: Mark, { font }: Style): object {
  if (mark.is === "text") {
    const { text, at, size, italic, angle, colour } = mark;
    const face = { fontFamily: font, fontSize: size, fontStyle: italic ? "italic" : "normal" };
    const style = { text, ...face, fill: colour, verticalAlign: "middle", legacy: false };
    return { type: "text", x: at[0], y: at[1], rotation: angle, style };
  }
  const { fill = "none", stroke = "none", width: lineWidth = 0, dash: lineDash = false, opacity = 1 } = mark;
  const shape = { mark };
  return { type: "polylines", shape, style: { fill, stroke, lineWidth, lineDash, opacity, lineJoin: "round" } };
}

const isVisible = (mark: Mark): boolean => mark.is === "text" || mark.lines.length + (mark.circles?.length ?? 0) > 0;

function layer(id: string, marks: Mark[], z: number, style: Style): object {
  const children = (): object[] => marks.filter(isVisible).map((mark) => elementOf(mark, style));
  // Merged with the last ones, the new marks would inherit their places and colours.
  const renderItem = (): object => ({ type: "group", $mergeChildren: false, children: children() });
  return {
    id,
    type: "custom",
    coordinateSystem: "none",
    data: [0],
    z,
    silent: true,
    emphasis: { disabled: true },
    renderItem,
  };
}

/** Ticks and grid lines on whole pixels, which is crisp on a screen. On paper the frame has exact ticks of its own. */
function axes({ viewport: { area, ranges }, ticks }: Frame, grid: boolean, style: Style): object {
  const axis = (name: "x" | "y"): object => ({
    type: "value",
    min: ranges[name][0],
    max: ranges[name][1],
    axisLine: { show: false, onZero: false },
    axisLabel: { show: false },
    axisTick: {
      show: true,
      customValues: ticks[name].major.map(({ at }) => at),
      length: TICK * style.fontSize,
      lineStyle: { color: style.rule, width: style.line },
    },
    splitLine: { show: grid, lineStyle: { color: style.grid } },
  });
  const { x: left, y: top, width, height } = area;
  return { grid: { left, top, width, height, outerBoundsMode: "none" }, xAxis: axis("x"), yAxis: axis("y") };
}

/** Lays a figure out. One that its sources cannot supply is an `InputError`. */
export function figureScene(figure: Figure, sources: Sources, style: Style, view: View = {}): Scene {
  if (figure.kind === "field") return fieldScene(figure, sources, style, view);
  const map = figure.kind === "plot" && asMap(figure, sources);
  if (map) return fieldScene(...map, style, view);
  if (figure.kind === "plot") return plotScene(figure, sources, style, view);
  return drawingScene(figure, sources, style, view);
}

/** For a chart that is `style.width` by `scene.height` pixels. */
export function figureOption({ frame, content, annotations, grid = false }: Scene, style: Style): EChartsCoreOption {
  return {
    animation: false,
    backgroundColor: style.background,
    ...(frame && style.medium === "screen" && axes(frame, grid, style)),
    series: [
      layer("content", content, 1, style),
      layer("annotations", [...(frame?.marks ?? []), ...annotations], 2, style),
    ],
  };
}
