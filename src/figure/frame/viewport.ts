import type { Range } from "../../solver/figures";
import type { Box } from "../../solver/geometry/box";
import type { Point } from "../../solver/geometry/vector";
import type { Rectangle } from "../marks";
import { memo } from "../memo";
import { clippedLine, clippedRing, simplified, type Polyline } from "../paths/polyline";
import { fromAxis, toAxis, type Scale } from "./scale";

/** What a frame shows, in the coordinates of its axes. */
export interface Ranges {
  x: Range;
  y: Range;
}

const simplifications = memo<Polyline[]>();

/** The frame of a figure, and the map between the numbers of the case and its pixels. */
export class Viewport {
  constructor(
    readonly area: Rectangle,
    readonly ranges: Ranges,
    readonly scales: { x: Scale; y: Scale },
    /** Lines are true to about this many pixels. */
    private readonly tolerance: number,
  ) {}

  pixelX(coordinate: number): number {
    const { x } = this.ranges;
    return this.area.x + (this.area.width * (coordinate - x[0])) / (x[1] - x[0]);
  }

  pixelY(coordinate: number): number {
    const { y } = this.ranges;
    return this.area.y + (this.area.height * (y[1] - coordinate)) / (y[1] - y[0]);
  }

  toPixel([x, y]: Point): Point {
    return [this.pixelX(toAxis(this.scales.x, x)), this.pixelY(toAxis(this.scales.y, y))];
  }

  fromPixel([x, y]: Point): Point {
    const { area, ranges, scales } = this;
    return [
      fromAxis(scales.x, ranges.x[0] + ((x - area.x) / area.width) * (ranges.x[1] - ranges.x[0])),
      fromAxis(scales.y, ranges.y[1] - ((y - area.y) / area.height) * (ranges.y[1] - ranges.y[0])),
    ];
  }

  shows([x, y]: Point, margin = 0.5): boolean {
    const { area } = this;
    const within = (offset: number, size: number): boolean => offset >= -margin && offset <= size + margin;
    return within(x - area.x, area.width) && within(y - area.y, area.height);
  }

  /** What is in view, in the numbers of the case. */
  get box(): Box {
    const [left, right] = this.ranges.x.map((end) => fromAxis(this.scales.x, end));
    const [bottom, top] = this.ranges.y.map((end) => fromAxis(this.scales.y, end));
    return { left, right, bottom, top };
  }

  /** What is in view after the content has grown by `factor` about a pixel, and been dragged by so many pixels. */
  moved(factor: number, about: Point, by: Point = [0, 0]): Box {
    const { x, y, width, height } = this.area;
    const source = (pixel: Point): Point =>
      this.fromPixel(pixel.map((value, k) => about[k] + (value - by[k] - about[k]) / factor) as Point);
    const [[left, bottom], [right, top]] = [source([x, y + height]), source([x + width, y])];
    const hasDigits = (low: number, high: number): boolean =>
      high - low > 1e-7 * Math.abs(low) + 1e-200 && high - low < 1e200;
    return hasDigits(left, right) && hasDigits(bottom, top) ? { left, right, bottom, top } : this.box;
  }

  /** The visible parts of lines that never change, in pixels and with no more points than can be seen. */
  lines(lines: Polyline[]): Polyline[] {
    const box = this.paddedBox(0.01);
    return this.simplify(lines).flatMap((line) => clippedLine(line, box).map((piece) => this.project(piece)));
  }

  /** The same for rings that are to be filled. */
  rings(rings: Polyline[]): Polyline[] {
    const { box } = this;
    const clipped = this.simplify(rings).map((ring) => clippedRing(ring, box));
    return clipped.filter((ring) => ring.length > 4).map((ring) => this.project(ring));
  }

  private paddedBox(pixels: number): Box {
    const { x, y, width, height } = this.area;
    const [left, bottom] = this.fromPixel([x - pixels, y + height + pixels]);
    const [right, top] = this.fromPixel([x + width + pixels, y - pixels]);
    return { left, right, bottom, top };
  }

  /** The tolerance moves in octaves, so that panning and most steps of a zoom find the work done. */
  private simplify(lines: Polyline[]): Polyline[] {
    const { left, right, bottom, top } = this.box;
    const octaves = [(right - left) / this.area.width, (top - bottom) / this.area.height].map((pixel) =>
      Math.round(Math.log2(this.tolerance * pixel)),
    );
    return simplifications(lines, String(octaves), () =>
      lines.map((line) => simplified(line, 2 ** octaves[0], 2 ** octaves[1])),
    );
  }

  private project(line: Polyline): Polyline {
    const { x, y } = this.scales;
    return line.map((value, i) => (i % 2 ? this.pixelY(toAxis(y, value)) : this.pixelX(toAxis(x, value))));
  }
}
