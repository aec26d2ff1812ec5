import type { FlowCase } from "../problem/case";

/** The lines that may be mirrors: those that are straight from inlet to outlet. */
const FLAT_SIDES = ["centre", "top"];

/** Why a grid method cannot take the case's conditions. All want a planar flow that enters on the left or not at all. */
export function unsupportedConditions({ axisymmetric, geometry, boundaries }: FlowCase): string | undefined {
  if (axisymmetric) return "it solves planar flows only";
  const template = "template" in geometry ? geometry.template : undefined;
  for (const [name, boundary] of Object.entries(boundaries)) {
    const { type } = boundary;
    if ("slip" in boundary && boundary.slip) return "it needs walls without slip";
    const needed = template !== "cavity" && (name === "inlet" ? "inflow" : name === "outlet" && "outflow");
    if (needed && type !== needed) return `it needs an ${needed} at the ${name}`;
    const mayMirror = FLAT_SIDES.includes(name) || template === "channel";
    if (!needed && type !== "wall" && !(type === "symmetry" && mayMirror))
      return `it needs a wall on the boundary "${name}"`;
  }
}

export const unsupportedInTime = ({ time }: FlowCase): string | undefined => time && "it solves steady flows only";
