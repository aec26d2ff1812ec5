import type { z } from "zod";
import type { Discretisation } from "../fem/discretisation";
import type { Term } from "../fem/forms/graph";
import type { Scope } from "../fem/forms/scope";
import type { Ramp, Stage } from "../fem/ramp";
import type { Point } from "../geometry/vector";
import type { Constitution } from "../rheology/constitution";
import type { Patch } from "./patch";
import type { VelocityConstraints } from "./velocity-constraints";

export type VelocityField = (x: number, y: number, t: number) => Point;

/** The flow's own units, in which the equations are solved. */
export type OwnUnits = Record<"length" | "velocity" | "viscosity" | "rate" | "stress", number>;

/** The stage and time for which boundary values are wanted. */
export interface Moment {
  space: Discretisation;
  units: OwnUnits;
  stage: Stage;
  /** As it is at that stage. */
  fluid: Constitution;
  time: number;
  /** The same, with the fluid as it is on a patch. */
  on(patch: Patch): Moment;
}

/** At a node of an inlet: the velocity, and the slope of its inward part along the section's coordinate. */
export interface InflowValue {
  velocity: Point;
  shearRate: number;
}

/** A term of the weak form along some boundaries. Those of one name are one integral, compiled once. */
export interface EdgeIntegral {
  name: string;
  /** Nodal values that it reads. */
  known?: readonly string[];
  integrand(scope: Scope): Term;
}

/** A boundary condition, ready to use. Others ask for its traits, and never for its type. */
export interface Condition {
  type: string;
  /** A wall: the mesh is graded towards it. */
  isSolid?: boolean;
  /** A wall that does not move, from which the flow can separate. */
  isAtRest?: boolean;
  isMirror?: boolean;
  /** An inlet or an opening. */
  passesFluid?: boolean;
  /** Fluid that enters here is a sign of trouble. */
  isOneWay?: boolean;
  /** The side of a jet, which moves until no fluid crosses it. */
  isFree?: boolean;
  surfaceTension?: number;
  /** An opening that cuts across a jet, and so grows and shrinks with it. */
  endsJet?: boolean;
  takeUpSpeed?: number;
  /** Of the wall, or of the fluid that is let in. */
  velocity?: VelocityField;
  /** Of a developed inflow. It takes the area of the inlet: its width, or the ring that it sweeps round the axis. */
  meanVelocity?(t: number, area: number): number;
  /** Of an opening, through which passes whatever the flow brings. */
  pressure?(t: number): number;
  /** How fast developed flow slides along it under a shear stress. */
  slipVelocity?(stress: number): number;
  /** What it does to the temperature: holds it, or lets in a flux and exchanges heat with its surroundings. */
  heat?: {
    temperature?(x: number, y: number, t: number): number;
    flux?(x: number, y: number, t: number): number;
    transfer?: { coefficient: number; ambient: number };
  };
  /** What enters at each node of a patch, where that is prescribed. */
  inflow?(patch: Patch, moment: Moment): InflowValue[];

  /** Constrains the velocity on a patch, and sets the nodal values that the integral reads. */
  impose(patch: Patch, velocities: VelocityConstraints, moment: Moment): void;
  integral?: EdgeIntegral;
  ramps?: readonly Ramp[];
  /** Those that the integral reads. */
  parameters?(stage: Stage, units: OwnUnits): Record<string, number>;
}

/** The condition on a boundary, by its name. */
export type Conditions = (boundary: string) => Condition;

/** Where a condition stands in its case. */
export interface Setting {
  /** Its path, for messages. */
  path: string;
  density: number;
  /** What a flow rate is divided by to make it that of the drawing: the depth of a planar flow, or else 1. */
  depth: number;
  /** The conditions that it meets, as they are by themselves. */
  neighbours: readonly Condition[];
  /** Carries a velocity over from the drawing to its mirror images, where those are solved too. */
  unfold?(velocity: VelocityField): VelocityField;
}

export interface BoundaryKind<Schema extends z.ZodObject = z.ZodObject> {
  /** A strict object with a literal `type`. */
  schema: Schema;
  condition(given: z.output<Schema>, setting: Setting): Omit<Condition, "type">;
}

/** Further fields of some kinds. A file of `options/` that exports one as `option` is found by itself. */
export interface BoundaryOption<Fields extends z.ZodRawShape = z.ZodRawShape> {
  /** The kinds that take it; all, if left out. */
  types?: readonly string[];
  fields: Fields;
  /** What changes in the kind's own condition. */
  amend(given: z.output<z.ZodObject<Fields>>, condition: Condition, setting: Setting): Partial<Condition> | undefined;
}

export const defineKind = <Schema extends z.ZodObject>(kind: BoundaryKind<Schema>): BoundaryKind<Schema> => kind;

export const defineOption = <Fields extends z.ZodRawShape>(option: BoundaryOption<Fields>): BoundaryOption<Fields> =>
  option;

export const isOpening = (condition: Condition): condition is Condition & Required<Pick<Condition, "pressure">> =>
  condition.pressure !== undefined;
