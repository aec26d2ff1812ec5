import { z } from "zod";
import type { BoundaryKind, BoundaryOption, Condition, Conditions, Setting } from "./condition";
import { free, takeUp } from "./kinds/free";
import { inflow } from "./kinds/inflow";
import { outflow, pressure } from "./kinds/opening";
import { symmetry } from "./kinds/symmetry";
import { wall } from "./kinds/wall";

const KINDS = { wall, inflow, outflow, pressure, symmetry, free, "take-up": takeUp };

const OPTIONS = Object.values(import.meta.glob<BoundaryOption>("./options/*.ts", { import: "option", eager: true }));
const optionsOf = (type: string): BoundaryOption[] => OPTIONS.filter(({ types }) => types?.includes(type) ?? true);

export type Boundary = z.output<(typeof KINDS)[keyof typeof KINDS]["schema"]>;

const [first, ...others] = Object.entries(KINDS as Record<string, BoundaryKind>).map(([type, { schema }]) =>
  schema.safeExtend(Object.assign({}, ...optionsOf(type).map(({ fields }) => fields))).meta({ ...schema.meta() }),
);

export const boundarySchema = z
  .discriminatedUnion("type", [first, ...others])
  .meta({ title: "Boundary condition" }) as z.ZodType as z.ZodType<Boundary>;

function conditionOf(given: Boundary, setting: Setting): Condition {
  const { type } = given;
  return optionsOf(type).reduce<Condition>(
    (condition, option) => ({ ...condition, ...option.amend(given, condition, setting) }),
    { type, ...(KINDS[type] as BoundaryKind).condition(given, setting) },
  );
}

const UNLISTED: Setting = { path: "boundaries", density: 0, depth: 1, neighbours: [] };
const RESTING_WALL = conditionOf({ type: "wall", velocity: [0, 0] }, UNLISTED);
/** The axis is a mirror line, whatever its boundary is called. */
export const AXIS = conditionOf({ type: "symmetry" }, UNLISTED);

/**
 * A boundary that the case does not list is a wall at rest.
 * @param meets the names of the boundaries that each one meets.
 */
export function conditionsOf(
  boundaries: Record<string, Boundary>,
  setting: Omit<Setting, "path" | "neighbours">,
  meets: ReadonlyMap<string, ReadonlySet<string>>,
): Conditions {
  function beside(neighboursOf: (name: string) => Condition[]): Conditions {
    const listed = new Map(
      Object.entries(boundaries).map(([name, given]) => [
        name,
        conditionOf(given, { ...setting, path: `boundaries.${name}`, neighbours: neighboursOf(name) }),
      ]),
    );
    return (name) => listed.get(name) ?? RESTING_WALL;
  }
  const alone = beside(() => []);
  return beside((name) => [...(meets.get(name) ?? [])].map(alone));
}
