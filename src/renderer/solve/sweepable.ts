import type { Path } from "../../solver/case/paths";
import { applies, branchFor, childNode, kindOf, type SchemaNode } from "../form/schema-node";

/** Longer lists, such as the vertices of an outline, are offered only this far. */
const MOST_ENTRIES = 40;
/** A list of modes takes the place of these. */
const OF_ONE_MODE = ["polymerViscosity", "relaxationTime"];

/** The paths of the numbers of a case, given or left at their defaults. */
export function numberPaths(node: SchemaNode, valueAt: (path: Path) => unknown, path: Path = []): Path[] {
  const value = valueAt(path);
  const kind = kindOf(node);
  if (kind === "number") return [path];
  if (kind === "function")
    return typeof value === "number" || (typeof value === "string" && !isNaN(Number(value))) ? [path] : [];
  const isOfStudy = ["sweep", "stability", "design", "accuracy"].includes(String(path[0]));
  if (typeof value !== "object" || value === null || kind === "numbers" || isOfStudy) return [];
  const keys =
    kind === "group"
      ? Object.keys(branchFor(node, value).properties ?? {})
      : Object.keys(value).slice(0, kind === "list" ? MOST_ENTRIES : undefined);
  return keys.flatMap((key) => {
    if ("modes" in value && OF_ONE_MODE.includes(key)) return [];
    const child = childNode(node, key, value);
    return child && applies(child, (name) => valueAt([...path, name]))
      ? numberPaths(child, valueAt, [...path, key])
      : [];
  });
}

const NAMED = /^parameters\./;
const INFLOW = /^boundaries\..*\.(meanVelocity|flowRate|massFlowRate)$/;
const OF_THE_FLUID = [/^fluid\.relaxationTime$/, /^fluid\.index$/, /^fluid\.density$/];

/** What people most often vary: a number that they have named, then the flow of a real fluid or the fluid of a benchmark. */
export const favouriteOf = (paths: readonly string[], hasUnits: boolean): string =>
  [NAMED, ...(hasUnits ? [INFLOW] : []), ...OF_THE_FLUID].flatMap((kind) =>
    paths.filter((path) => kind.test(path)),
  )[0] ?? paths[0];

/** Values from one to another, evenly or by one ratio, tidied of rounding errors. */
export function spaced(from: number, to: number, count: number, byRatio = false): number[] {
  return Array.from({ length: count }, (_, index) => {
    const share = count > 1 ? index / (count - 1) : 0;
    const value = byRatio ? from * (to / from) ** share : from * (1 - share) + to * share;
    return Number(value.toPrecision(byRatio ? 4 : 10));
  });
}

/** A first few values around the present one, all valid. */
export function valuesAround(value: number, isValid: (value: number) => boolean, integer: boolean): number[] {
  const values = value ? spaced(value / 2, 2 * value, 4) : spaced(0, 1, 5);
  return [...new Set(integer ? values.map(Math.round) : values)].filter(isValid);
}
