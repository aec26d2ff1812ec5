import type { FieldFigure, PlotFigure } from "../solver/figures";
import { shortName, toAxis } from "./frame/scale";
import type { Viewport } from "./frame/viewport";
import { path, rectangleRing, type Mark } from "./marks";
import type { Polyline } from "./paths/polyline";
import { touches } from "./plot/legend";
import { entry, resultAt, type RunSource } from "./sources";
import type { Style } from "./style";
import { textWidth, typeset } from "./text/typeset";

/** A dashed line across a figure, in the numbers of the case. */
export interface Rule {
  axis: "x" | "y";
  at: number;
  label: string;
}

export function rulesOf({ rules = [], frame }: PlotFigure | FieldFigure, { result }: RunSource): Rule[] {
  return rules.flatMap(({ axis, at, label }) => {
    const quantity = typeof at === "string" && result ? entry(resultAt(result, frame).quantities, at) : undefined;
    const value = typeof at === "number" ? at : quantity?.value;
    return value === undefined ? [] : { axis, at: value, label: label ?? (quantity ? shortName(quantity) : "") };
  });
}

/** A rule's label goes at the first of its ends and sides that no curve crosses. It then joins the obstacles. */
export function ruleMarks({ axis, at, label }: Rule, viewport: Viewport, obstacles: Polyline[], style: Style): Mark[] {
  const { x, y, width, height } = viewport.area;
  const em = style.fontSize;
  const place =
    axis === "x" ? viewport.pixelX(toAxis(viewport.scales.x, at)) : viewport.pixelY(toAxis(viewport.scales.y, at));
  const line = axis === "x" ? [place, y, place, y + height] : [x, place, x + width, place];
  if (!viewport.shows([line[0], line[1]])) return [];
  const size = { width: textWidth(label, style), height: 1.2 * em };
  const boxes = [0, 1, 0.5]
    .flatMap((end) =>
      [0, 1].map((side) =>
        axis === "x"
          ? {
              x: place + (side ? 0.5 * em : -0.5 * em - size.width),
              y: y + 0.4 * em + end * (height - 2 * em),
              ...size,
            }
          : { x: x + 0.5 * em + (1 - end) * (width - em - size.width), y: place + (side ? 0.3 : -1.5) * em, ...size },
      ),
    )
    .filter((box) => viewport.shows([box.x, box.y]) && viewport.shows([box.x + box.width, box.y + box.height]));
  const box = boxes.find((each) => !touches(each, obstacles, 0.2 * em)) ?? boxes[0];
  obstacles.push(line, ...(box ? [rectangleRing(box)] : []));
  return [
    path([line], { stroke: style.text, width: 0.8 * style.line, dash: [4 * style.line, 3 * style.line] }),
    ...(box ? typeset(label, [box.x, box.y + box.height / 2], style) : []),
  ];
}
