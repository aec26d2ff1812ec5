// The way between an outline as it is written, with formulas, and one of numbers whose vertices remember them.
import { holeOutline, type Circle, type Formula, type Outline, type OutlineGeometry } from "../outline";
import type { Vertex, Written } from "../outline";
import type { Point } from "../vector";
import { comingTo, evaluate, sumOf, type Values } from "./formulas";

export type Holder = Vertex | Circle;

const SIZES = ["bulge", "fillet", "chamfer", "radius"] as const;
type Size = (typeof SIZES)[number];

export const positionOf = (holder: Holder): Point => ("at" in holder ? holder.at : holder.centre);
export const sizeOf = (holder: Holder, size: Size): number => (holder as Partial<Record<Size, number>>)[size] ?? 0;

export const placedAt = <One extends Holder>(holder: One, at: Point): One =>
  "at" in holder ? { ...holder, at } : { ...holder, centre: at };

/** Every vertex and circle, the outline's first. */
export const holdersOf = ({ outline, holes = [] }: OutlineGeometry): Holder[] => [...outline, ...holes.flat()];

/** Changes every vertex and circle. `count` is its place in `holdersOf`. */
export function mapHolders(
  { outline, holes }: OutlineGeometry,
  change: <One extends Holder>(holder: One, count: number) => One,
): OutlineGeometry {
  let count = 0;
  const next = <One extends Holder>(holder: One): One => change(holder, count++);
  return {
    outline: outline.map(next),
    ...(holes && { holes: holes.map((hole) => (Array.isArray(hole) ? hole.map(next) : next(hole))) }),
  };
}

export const mapWritten = (geometry: OutlineGeometry, change: (formula: Formula) => Formula): OutlineGeometry =>
  mapHolders(geometry, (holder) => {
    const entries = Object.entries(holder.written ?? {});
    return writing(holder, Object.fromEntries(entries.map(([key, formula]) => [key, change(formula)])));
  });

type Typed = Partial<Record<Size, Formula> & Record<"at" | "centre", Formula[]>>;

/** @param raw what `geometry` was parsed from. */
export function remembering(geometry: OutlineGeometry, raw: unknown): OutlineGeometry {
  const typed = holdersOf(raw as OutlineGeometry) as Typed[];
  return mapHolders(geometry, (holder, count) => {
    const [x, y] = typed[count].at ?? typed[count].centre ?? [];
    const all = [["x", x], ["y", y], ...SIZES.map((size) => [size, typed[count][size]])];
    const formulas = all.filter(([, formula]) => typeof formula === "string");
    return formulas.length > 0 ? { ...holder, written: Object.fromEntries(formulas) as Written } : holder;
  });
}

export const coordinatesOf = (holder: Holder): [Formula, Formula] => [
  holder.written?.x ?? positionOf(holder)[0],
  holder.written?.y ?? positionOf(holder)[1],
];

/** Gives a vertex or a circle some formulas. A number among them takes its formula away. */
export function writing<One extends Holder>(holder: One, formulas: Written): One {
  const { written: old, ...plain } = holder;
  const kept = Object.entries({ ...old, ...formulas }).filter(([, formula]) => typeof formula === "string");
  return (kept.length > 0 ? { ...plain, written: Object.fromEntries(kept) } : plain) as One;
}

/** A circle becomes two half turns, which follow its formulas. */
export function asVertices(loop: Outline | Circle): Outline {
  if (Array.isArray(loop)) return loop;
  const [[x, y], radius] = [coordinatesOf(loop), loop.written?.radius ?? loop.radius];
  return holeOutline(loop).map((vertex, k) => writing(vertex, { x: sumOf([1, x], [k ? -1 : 1, radius]), y }));
}

/** The shape that the formulas give at these values. */
export const evaluatedAt = (geometry: OutlineGeometry, values: Values): OutlineGeometry =>
  mapHolders(geometry, (holder) => {
    if (!holder.written) return holder;
    const [x, y] = positionOf(holder);
    const { x: across = x, y: up = y, ...sizes } = holder.written;
    const numbers = Object.entries(sizes).map(([size, formula]) => [size, evaluate(formula, values)] as const);
    return placedAt({ ...holder, ...Object.fromEntries(numbers) }, [evaluate(across, values), evaluate(up, values)]);
  });

/** Keeps the numbers, and adds to each formula the constant by which an edit has moved its number. */
export const reconciled = (geometry: OutlineGeometry, values: Values): OutlineGeometry =>
  mapHolders(geometry, (holder) => {
    if (!holder.written) return holder;
    const [x, y] = positionOf(holder);
    const entries = Object.entries(holder.written).map(([key, formula]) => {
      const value = key === "x" ? x : key === "y" ? y : sizeOf(holder, key as Size);
      return [key, comingTo(formula, value, values)];
    });
    return writing(holder, Object.fromEntries(entries) as Written);
  });

function holderAsWritten(holder: Holder): object {
  const { written = {}, boundary } = holder;
  const sizes = SIZES.map((size) => [size, written[size] ?? (sizeOf(holder, size) || undefined)]);
  const position = { ["at" in holder ? "at" : "centre"]: coordinatesOf(holder) };
  return { ...position, boundary, ...(Object.fromEntries(sizes) as object) };
}

/** The `geometry` of a case. Its formulas must have been reconciled. */
export const asWritten = ({ outline, holes }: OutlineGeometry): object => ({
  outline: outline.map(holderAsWritten),
  holes: holes?.map((hole) => (Array.isArray(hole) ? hole.map(holderAsWritten) : holderAsWritten(hole))),
});
