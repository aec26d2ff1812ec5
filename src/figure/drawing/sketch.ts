import type { Point } from "../../solver/geometry/vector";
import { overlap, path, rectangleRing, type Mark, type Rectangle } from "../marks";
import type { Polyline } from "../paths/polyline";
import { touches } from "../plot/legend";
import type { Style } from "../style";
import { textWidth, typeset } from "../text/typeset";

/** A place to try a label: beside a pixel, in the direction of a unit vector. */
export interface Spot {
  at: Point;
  towards: Point;
}

/** A drawing in pixels, whose labels keep clear of its lines and of each other. */
export class Sketch {
  readonly marks: Mark[] = [];
  private readonly lines: Polyline[] = [];
  private readonly labels: Rectangle[] = [];

  constructor(
    readonly style: Style,
    private readonly page: Rectangle,
  ) {}

  avoid(lines: Polyline[]): void {
    this.lines.push(...lines);
  }

  stroke(lines: Polyline[], width = 0.7): void {
    this.avoid(lines);
    this.marks.push(path(lines, { stroke: this.style.ink, width: width * this.style.line }));
  }

  crossesLabel(line: Polyline): boolean {
    return this.labels.some((box) => touches(box, [line], 0));
  }

  /** Writes at the first spot that is free, and says whether there was one. If `insist`, the first will do. */
  label(markup: string, spots: Spot[], { insist = false, colour = this.style.ink, size = 1 } = {}): boolean {
    const { style, page } = this;
    const em = style.fontSize;
    const [width, height] = [Math.min(size * textWidth(markup, style), page.width / 3), 1.25 * size * em];
    const boxes = spots.map(({ at, towards }) => {
      const reach = Math.max(Math.abs(towards[0]), Math.abs(towards[1]));
      const [dx, dy] = [towards[0] / reach, towards[1] / reach];
      const x = at[0] + dx * (width / 2 + 0.35 * em) - width / 2;
      return { x, y: at[1] + dy * (height / 2 + 0.2 * em) - height / 2, width, height };
    });
    const onPage = ({ x, y }: Rectangle): boolean =>
      x >= page.x && y >= page.y && x + width <= page.x + page.width && y + height <= page.y + page.height;
    const isFree = (box: Rectangle): boolean =>
      onPage(box) && !touches(box, this.lines, 0.1 * em) && !this.labels.some((other) => overlap(box, other));
    const box = boxes.find(isFree) ?? (insist ? (boxes.find(onPage) ?? boxes[0]) : undefined);
    if (!box) return false;
    this.labels.push(box);
    this.avoid([rectangleRing(box)]);
    this.marks.push(...typeset(markup, [box.x, box.y + height / 2], style, { colour, size, room: width + 0.01 }));
    return true;
  }
}
