import type { Conditions } from "../boundaries/condition";
import { areaOf, byBoundary, inflowOf, type Segment } from "./segments";
import type { FlowCase } from "../studies/flow/schema";

/** What the boundary conditions do to the fluid at one time. */
export interface Drive {
  /** The rates at which prescribed velocities carry fluid in and out, both positive. */
  entering: number;
  leaving: number;
  /** The greatest speed of a wall. */
  wallSpeed: number;
  /** The pressure of each opening. */
  pressures: number[];
}

function driveAt(groups: Map<string, Segment[]>, conditionOf: Conditions, t: number, axisymmetric: boolean): Drive {
  const drive: Drive = { entering: 0, leaving: 0, wallSpeed: 0, pressures: [] };
  for (const [name, segments] of groups) {
    const condition = conditionOf(name);
    let rate = 0;
    if ("pressure" in condition) drive.pressures.push(condition.pressure(t));
    else if ("meanVelocity" in condition) {
      const area = areaOf(segments, axisymmetric);
      rate = area * condition.meanVelocity(t, area);
    } else if (condition.type === "inflow" || (condition.type === "wall" && !condition.atRest)) {
      const inflow = inflowOf(segments, condition.velocity, t, axisymmetric);
      const isSliding = Math.abs(inflow.rate) < 1e-4 * inflow.speed * areaOf(segments, axisymmetric);
      rate = isSliding ? 0 : inflow.rate;
      if (condition.type === "wall" || isSliding) drive.wallSpeed = Math.max(drive.wallSpeed, inflow.speed);
    }
    drive[rate > 0 ? "entering" : "leaving"] += Math.abs(rate);
  }
  return drive;
}

/** Fractions of the end time, spaced by the golden ratio so that no period of a boundary value hides between them. */
const INSTANTS = Array.from({ length: 16 }, (_, k) => 1 - ((k * 0.618034) % 1));

/** The drive of a steady case, or that of a case in time at several instants. */
export function drivesOf(input: FlowCase, rim: readonly Segment[], condition: Conditions): Drive[] {
  const groups = byBoundary(rim);
  const times = input.time ? INSTANTS.map((fraction) => fraction * (input.time?.end ?? 0)) : [0];
  return times.map((t) => driveAt(groups, condition, t, input.axisymmetric));
}
