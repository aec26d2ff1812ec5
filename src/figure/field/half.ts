import { interpolateLinear } from "../../solver/fem/discretisation";
import { locate, valueAt } from "../../solver/fem/sampling";
import { boundingBox, type Box } from "../../solver/geometry/box";
import type { Point } from "../../solver/geometry/vector";
import type { Mesh } from "../../solver/mesh/mesh";
import type { Result } from "../../solver/result";
import { memo, once } from "../memo";
import { reflected, type Polyline } from "../paths/polyline";
import { entry, type FigureCase } from "../sources";
import { extent } from "../statistics";

/** Fields that change sign in a mirror line. Around an axis they are radial or azimuthal, and do not. */
const ODD_FIELDS = ["v", "vorticity", "zeta", "stressXY", "extraStressXY", "streamFunction"];

/** Where this field is not a number, it is beyond all bounds. */
export const OPEN_ENDED = "residenceTime";

export const boxOfMesh = once((mesh: Mesh): Box => boundingBox(mesh.points));

const prepared = memo<Float64Array>();
const images = memo<Polyline[]>();

/** A run as it is placed in a figure: as solved, or as its image in the line y = `axis`. */
export class Half {
  constructor(
    readonly input: FigureCase,
    readonly mesh: Mesh,
    readonly result?: Result,
    readonly axis?: number,
  ) {}

  get box(): Box {
    return this.imageOfBox(boxOfMesh(this.mesh));
  }

  image([x, y]: Point): Point {
    return this.axis === undefined ? [x, y] : [x, 2 * this.axis - y];
  }

  imageOfBox(box: Box): Box {
    return this.axis === undefined ? box : { ...box, bottom: 2 * this.axis - box.top, top: 2 * this.axis - box.bottom };
  }

  imageOfLines(lines: Polyline[]): Polyline[] {
    const { axis } = this;
    return axis === undefined ? lines : images(lines, String(axis), () => lines.map((line) => reflected(line, axis)));
  }

  /** The nodal values that a field has on this side, with 0 or else its largest for any that is not finite. */
  values(name: string): Float64Array | undefined {
    const { values, isOdd = ODD_FIELDS.includes(name) } = entry(this.result?.fields, name) ?? {};
    const sign = this.axis !== undefined && !this.input.axisymmetric && isOdd ? -1 : 1;
    const clean = (all: Float64Array): Float64Array => {
      if (sign > 0 && all.every(Number.isFinite)) return all;
      const filler = name === OPEN_ENDED ? Math.max(0, extent(all)[1]) : 0;
      const filled = all.map((value) => (Number.isFinite(value) ? sign * value : filler));
      // Beside so steep a rise, a parabola would dip below zero.
      return name === OPEN_ENDED ? interpolateLinear(this.mesh, filled) : filled;
    };
    return values && prepared(values, String(sign), () => clean(values));
  }

  /** The fields at a point of the figure, or nothing if it lies outside this half. */
  sample(point: Point, names: string[]): number[] | undefined {
    const place = locate(this.mesh, ...this.image(point));
    return place && names.map((name) => valueAt(this.mesh, this.values(name) ?? [], place));
  }
}
