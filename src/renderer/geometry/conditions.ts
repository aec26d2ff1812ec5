import { valueAtPath } from "../../solver/case/paths";
import type { Boundary } from "../../solver/boundaries";

export type ConditionType = Boundary["type"];
/** How a boundary is drawn: by its condition, with walls that move or slip apart. */
export type Look = ConditionType | "moving" | "slip";

/** Those of any boundary, which only a case with heat shows. */
export const HEAT_FIELDS = ["temperature", "heatFlux", "heatTransfer"];

export const CONDITIONS: Record<ConditionType, { title: string; usualName: string; starter: object }> = {
  wall: { title: "Wall", usualName: "wall", starter: { type: "wall" } },
  inflow: { title: "Inflow", usualName: "inlet", starter: { type: "inflow", meanVelocity: 1 } },
  outflow: { title: "Outflow", usualName: "outlet", starter: { type: "outflow" } },
  pressure: { title: "Pressure", usualName: "opening", starter: { type: "pressure", pressure: 0 } },
  symmetry: { title: "Symmetry", usualName: "centre", starter: { type: "symmetry" } },
  free: { title: "Free surface", usualName: "surface", starter: { type: "free" } },
  "take-up": { title: "Take-up", usualName: "take-up", starter: { type: "take-up", speed: 2 } },
};

/** These read a condition as it was typed, which may be invalid or absent. */
export function typeOf(condition: unknown): ConditionType {
  const type = String(valueAtPath(condition, ["type"]));
  return Object.hasOwn(CONDITIONS, type) ? (type as ConditionType) : "wall";
}

export function lookOf(condition: unknown): Look {
  const velocity = valueAtPath(condition, ["velocity"]);
  const moves = Array.isArray(velocity) && velocity.some((component) => Number(component) !== 0);
  if (typeOf(condition) !== "wall") return typeOf(condition);
  return moves ? "moving" : valueAtPath(condition, ["slip", "coefficient"]) ? "slip" : "wall";
}

export const isPlainWall = (condition: unknown): boolean =>
  lookOf(condition) === "wall" && HEAT_FIELDS.every((field) => valueAtPath(condition, [field]) === undefined);

export const lookTitle = (look: Look): string =>
  look === "moving" ? "Moving wall" : look === "slip" ? "Wall with slip" : CONDITIONS[look].title;

export function conditionSuggestedBy(name: string): object | undefined {
  if (/^in(let|flow)/i.test(name)) return CONDITIONS.inflow.starter;
  if (/^out(let|flow)/i.test(name)) return CONDITIONS.outflow.starter;
  if (/^(cent(re|er)|axis|symmetry)$/i.test(name)) return CONDITIONS.symmetry.starter;
  if (/^free/i.test(name)) return CONDITIONS.free.starter;
}
