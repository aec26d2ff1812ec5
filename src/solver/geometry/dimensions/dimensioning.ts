// An outline has as many independent dimensions as it has freedoms. To change one is to hold all the others, which is a
// linear system in the displacements of its nodes, since an edge keeps its direction if n · (u_end − u_start) = 0.
import { lengthOf } from "../curve";
import type { OutlineGeometry, Place } from "../outline";
import { advance, dot, leftOf, minus, type Point } from "../vector";
import { dimensionsOfEdge, edgeDimension, fieldsOf, gapOf, isField, keyOf, nearestNode } from "./dimension";
import { offsetOf, positionOfHole, type OutlineDimension } from "./dimension";
import type { Values } from "./formulas";
import { Names } from "./named";
import { Relations, type Relation } from "./relations";
import { isSlanted, ORIGIN, sideAt, skeletonOf, type Side, type Skeleton } from "./skeleton";
import { holdersOf } from "./written";

/** Finding the gaps, and the elimination, take a time that grows as the square of this. */
export const MOST_DIMENSIONED = 300;
/** A drawing with more dimensions than this shows only those that are named. */
const MOST_SHOWN = 14;
/** About a degree: two edges that are more nearly parallel cannot take up a change across them. */
const FIRM = 0.015;
const AXES: Point[] = [
  [1, 0],
  [0, 1],
];

const apart = (start: number, end: number, along: Point): Relation => [
  [end, along],
  [start, advance([0, 0], along, -1)],
];

const relationOf = ({ kind, start, end, along }: OutlineDimension): Relation =>
  apart(start, end, kind === "angle" ? leftOf(along) : along);

const firstOfEachName = (dimensions: OutlineDimension[]): OutlineDimension[] =>
  dimensions.filter((one, k) => dimensions.findIndex(({ parameter }) => parameter === one.parameter) === k);

/** Undefined if the outline has too many vertices. */
export const dimensioningOf = (geometry: OutlineGeometry, values: Values): Dimensioning | undefined =>
  holdersOf(geometry).length <= MOST_DIMENSIONED ? new Dimensioning(geometry, values) : undefined;

export class Dimensioning {
  readonly skeleton: Skeleton;
  /** Every dimension that equals a parameter. */
  readonly named: OutlineDimension[];
  readonly names: Names;
  private independent?: OutlineDimension[];

  constructor(
    readonly geometry: OutlineGeometry,
    readonly values: Values,
  ) {
    this.skeleton = skeletonOf(geometry);
    this.names = new Names(geometry, this.skeleton, values);
    this.named = this.names.all();
  }

  /** Each name once, and on a simple shape the other dimensions that fix it. */
  shown(): OutlineDimension[] {
    const { skeleton, names } = this;
    const named = firstOfEachName(this.named).filter(({ value }) => value > 0);
    if (skeleton.nodes.length > 3 * MOST_SHOWN) return named;
    const fields = skeleton.nodes.flatMap((_, node) => fieldsOf(node, skeleton));
    const others = [...fields, ...this.basis()].filter((one) => one.value > 0 && !names.isDriven(one));
    return others.length + named.length <= MOST_SHOWN ? [...named, ...others] : named;
  }

  ofEdge(place: Place): OutlineDimension[] {
    return dimensionsOfEdge(place, this.skeleton).map(this.names.of);
  }

  ofVertex({ loop, index }: Place): OutlineDimension[] {
    const node = this.skeleton.nodes.findLastIndex((one) => one.loop === loop && one.index === index);
    return fieldsOf(node, this.skeleton).map(this.names.of);
  }

  /** The edges whose directions hold. One whose angle follows from the parameters is left to follow. */
  private directions(): Side[] {
    const { skeleton, names } = this;
    return skeleton.sides.filter((side) => {
      const angle = edgeDimension("angle", side, skeleton);
      return !isSlanted(side) || !names.isDriven(angle) || names.of(angle).parameter;
    });
  }

  /** x runs along the flow, so the heights of passages matter more than the lengths of the edges between them. */
  private passages(): OutlineDimension[] {
    const { skeleton } = this;
    const level = skeleton.sides.filter(({ loop, along }) => loop === 0 && along[1] === 0);
    return level
      .sort((a, b) => lengthOf(a) - lengthOf(b))
      .flatMap((side) => {
        const gap = gapOf(side, skeleton);
        const facing = gap && skeleton.nodes[gap.end];
        return facing?.loop === 0 && (facing.at[1] === 0 || gap!.value <= lengthOf(side)) ? [gap!] : [];
      })
      .sort((a, b) => a.value - b.value);
  }

  /** From the most important to the least. The longest edges come last, and so take up what changes. */
  private candidates(): OutlineDimension[] {
    const { skeleton } = this;
    const { nodes, sides } = skeleton;
    const byLength = sides.filter((side) => lengthOf(side) > 0).sort((a, b) => lengthOf(a) - lengthOf(b));
    const straight = byLength.filter(({ bulge }) => bulge === 0);
    return [
      ...this.named.filter(({ kind }) => !isField(kind) && kind !== "angle"),
      ...byLength.filter(({ bulge }) => bulge !== 0).map((side) => edgeDimension("arc", side, skeleton)),
      offsetOf(ORIGIN, nearestNode(skeleton, ORIGIN, 1), 1, skeleton),
      ...this.passages(),
      ...straight.map((side) => edgeDimension("length", side, skeleton)),
      ...nodes.flatMap(({ loop, index }, node) => (loop > 0 && index === 0 ? positionOfHole(node, skeleton) : [])),
    ];
  }

  private system(changed: [Relation, number][], freed?: number): Relations {
    const relations = new Relations(this.skeleton.nodes.length);
    for (const axis of AXES) relations.add([[ORIGIN, axis]]);
    for (const [relation, value] of changed) relations.add(relation, value);
    // An outline may be closed by repeating its first point.
    for (const side of this.skeleton.sides)
      if (lengthOf(side) === 0) relations.add(apart(side.start, side.end, side.along));
    for (const { start, end, along } of this.directions())
      if (start !== freed) relations.add(apart(start, end, leftOf(along)));
    return relations;
  }

  /** Dimensions that fix the shape, of which none follows from the others. */
  private basis(): OutlineDimension[] {
    if (this.independent) return this.independent;
    const relations = this.system([]);
    const slopes = this.directions().filter((side) => isSlanted(side) && side.bulge === 0);
    return (this.independent = [
      ...slopes.map((side) => edgeDimension("angle", side, this.skeleton)),
      ...this.candidates().filter((one) => relations.add(relationOf(one), 0, FIRM)),
    ]);
  }

  /** What is still free stays where it is, beginning with the node that is nearest to x = 0. */
  private settle(relations: Relations, held: OutlineDimension[]): Point[] {
    for (const one of held) if (one.kind !== "angle") relations.add(relationOf(one), 0, FIRM);
    for (const node of [nearestNode(this.skeleton, ORIGIN, 0), ...this.skeleton.nodes.keys()])
      for (const axis of AXES) relations.add([[node, axis]], 0, FIRM);
    return relations.solve();
  }

  /** How far each node moves as a dimension's end moves by 1. An edge turns by a change of its run, at the same rise. */
  motionOf(dimension: OutlineDimension): Point[] {
    const { kind, start, end } = dimension;
    const turns = kind === "angle" || kind === "run";
    const changed: [Relation, number][] = turns
      ? AXES.map((axis, k) => [apart(start, end, axis), k === 0 ? this.leanOf(dimension) : 0])
      : [[relationOf(dimension), 1]];
    const held = this.basis().filter((one) => keyOf(one) !== keyOf(dimension));
    return this.settle(this.system(changed, turns ? start : undefined), held);
  }

  /** Whether an edge runs towards +x or −x. An upright one will lean the way that the edge before it runs. */
  leanOf({ start, along }: OutlineDimension): number {
    return Math.sign(along[0] || this.skeleton.sides.find(({ end }) => end === start)!.along[0] || 1);
  }

  /** Whether a dimension ends on the line of an edge, and is changed by moving that edge across itself. */
  endsOn({ kind, start, end, along }: OutlineDimension, side: Side): boolean {
    const isOn = (node: number): boolean =>
      Math.abs(dot(side.inwards, minus(this.skeleton.nodes[node].at, side.from))) <= 1e-9 * lengthOf(side);
    return !isField(kind) && kind !== "angle" && Math.abs(dot(along, side.inwards)) > 1e-9 && isOn(start) !== isOn(end);
  }

  /** How far each node moves as an edge is pushed by 1 towards the fluid, and the far side of its loop stands still. */
  motionOfEdge(place: Place): Point[] {
    const side = sideAt(this.skeleton, place)!;
    const { nodes } = this.skeleton;
    const depth = (node: number): number => dot(side.inwards, nodes[node].at) * (side.loop === 0 ? 1 : -1);
    const own = [...nodes.keys()].filter((node) => node !== ORIGIN && nodes[node].loop === side.loop);
    const far = own.reduce((best, other) => (depth(other) > depth(best) ? other : best));
    const relations = this.system([[[[side.start, side.inwards]], 1]]);
    relations.add([[far, side.inwards]]);
    const gives = (one: OutlineDimension): number => Number(this.endsOn(one, side));
    return this.settle(
      relations,
      this.basis().toSorted((a, b) => gives(a) - gives(b)),
    );
  }
}
