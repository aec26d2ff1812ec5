import { distance, type Point } from "../vector";

/** More points than this at one spot are a scribble. */
const CROWD = 64;

/** Points sorted into square bins, to find those within one bin's width of a place. */
export class PointBins {
  private readonly columns = new Map<number, Map<number, Point[]>>();

  constructor(private readonly width: number) {}

  add(point: Point): Point {
    const [i, j] = this.binOf(point);
    const column = this.columns.get(i) ?? new Map<number, Point[]>();
    const bin = column.get(j) ?? [];
    if (bin.length < CROWD) bin.push(point);
    this.columns.set(i, column.set(j, bin));
    return point;
  }

  nearest(place: Point, accepts: (point: Point) => boolean = () => true): Point | undefined {
    const [column, row] = this.binOf(place);
    let [best, least]: [Point | undefined, number] = [undefined, this.width];
    for (let i = -1; i <= 1; i++) {
      const bins = this.columns.get(column + i);
      for (let j = -1; bins && j <= 1; j++)
        for (const point of bins.get(row + j) ?? [])
          if (distance(point, place) <= least && accepts(point)) [best, least] = [point, distance(point, place)];
    }
    return best;
  }

  /** The one point that stands for all those near this place. */
  weld(place: Point): Point {
    return this.nearest(place) ?? this.add([...place]);
  }

  private binOf([x, y]: Point): Point {
    return [Math.floor(x / this.width), Math.floor(y / this.width)];
  }
}
