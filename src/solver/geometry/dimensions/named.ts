// A case does not list its dimensions. One has a name if it equals that parameter both now and after every parameter
// has been disturbed, so the names are found again from the formulas, in a case written by hand too.
import type { OutlineGeometry } from "../outline";
import { distance } from "../vector";
import { dimensionsOfEdge, fieldsOf, isField, measure, offsetOf, type OutlineDimension } from "./dimension";
import { mentions, type Values } from "./formulas";
import { ORIGIN, skeletonOf, type Skeleton } from "./skeleton";
import { evaluatedAt } from "./written";

/** Where several dimensions have one name, it is shown on the first of these kinds. */
const PREFERRED = ["fillet", "chamfer", "radius", "arc", "gap", "length", "run", "angle"];

export const areClose = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-8 * Math.max(Math.abs(a), Math.abs(b));

export class Names {
  private readonly shakenValues: Values;
  private readonly shaken: Skeleton;
  /** The parameters that the outline mentions. */
  private readonly used: string[];

  constructor(
    geometry: OutlineGeometry,
    private readonly skeleton: Skeleton,
    private readonly values: Values,
  ) {
    const formulas = skeleton.nodes.flatMap(({ holder }) => Object.values(holder?.written ?? {}));
    this.used = Object.keys(values).filter((name) => formulas.some((formula) => mentions(formula, name)));
    const shake = (value: number, k: number): number => value * (1 - 1e-3 * Math.sqrt(k + Math.PI));
    this.shakenValues = Object.fromEntries(Object.entries(values).map(([name, value], k) => [name, shake(value, k)]));
    this.shaken = this.used.length > 0 ? skeletonOf(evaluatedAt(geometry, this.shakenValues)) : skeleton;
  }

  /** Whether it changes with the parameters. */
  isDriven(dimension: OutlineDimension): boolean {
    return !areClose(dimension.value, measure(dimension, this.shaken));
  }

  /** The dimension with its parameter, if it has one. */
  readonly of = (dimension: OutlineDimension): OutlineDimension => {
    const { kind, value, start } = dimension;
    const { written } = this.skeleton.nodes[start].holder ?? {};
    const shaken = measure(dimension, this.shaken);
    const equals = (name: string): boolean =>
      (isField(kind) ? written?.[kind] === name : value !== 0) &&
      areClose(value, this.values[name]) &&
      areClose(shaken, this.shakenValues[name]);
    return { ...dimension, parameter: this.used.find(equals) };
  };

  /** The closest two nodes that a parameter parts along x or y. */
  private offsetNamed(name: string): OutlineDimension[] {
    const { nodes } = this.skeleton;
    const found = [0, 1].flatMap((axis) =>
      [...nodes.keys()]
        .filter((end) => mentions(nodes[end].formulas[axis], name))
        .flatMap((end) =>
          [...nodes.keys()]
            .filter((start) => areClose(Math.abs(nodes[end].at[axis] - nodes[start].at[axis]), this.values[name]))
            .map((start) => this.of(offsetOf(start, end, axis, this.skeleton))),
        ),
    );
    const span = ({ start, end }: OutlineDimension): number =>
      distance(nodes[start].at, nodes[end].at) * (start === ORIGIN ? 2 : 1);
    const named = found.filter(({ parameter }) => parameter === name);
    return named.sort((a, b) => span(a) - span(b)).slice(0, 1);
  }

  /** Every dimension that has a name. Several may have the same. */
  all(): OutlineDimension[] {
    if (this.used.length === 0) return [];
    const { skeleton } = this;
    const plain = [
      ...skeleton.nodes.flatMap((_, node) => fieldsOf(node, skeleton)),
      ...skeleton.sides.flatMap((side) => dimensionsOfEdge(side, skeleton)),
    ];
    // A gap is best shown from the shorter of its two edges, where it is not in the way of another.
    const span = ({ start }: OutlineDimension): number => {
      const side = skeleton.sides.find((one) => one.start === start);
      return side ? distance(side.from, side.to) : 0;
    };
    const named = plain
      .map(this.of)
      .filter(({ parameter }) => parameter)
      .map((one) => ({
        one,
        rank: PREFERRED.indexOf(one.kind === "gap" && one.value > 2 * span(one) ? "angle" : one.kind),
      }))
      .sort((a, b) => a.rank - b.rank || span(a.one) - span(b.one))
      .map(({ one }) => one);
    const unplaced = this.used.filter((name) => !named.some(({ parameter }) => parameter === name));
    return [...named, ...unplaced.flatMap((name) => this.offsetNamed(name))];
  }
}
