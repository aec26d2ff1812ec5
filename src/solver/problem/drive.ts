import type { Conditions } from "../boundaries/condition";
import { dot } from "../geometry/vector";
import type { FlowCase } from "./case";
import { areaOf, centreOf, inflowOf, type Segment } from "./segments";

/** What the boundary conditions do to the fluid at one time. */
export interface Drive {
  /** The rate at which a prescribed velocity carries fluid in through each boundary that has one. */
  rates: Map<string, number>;
  /** The sums of those that enter and of those that leave, both positive. */
  entering: number;
  leaving: number;
  /** The greatest speed of a wall. */
  wallSpeed: number;
  /** The pressure of each opening, less the hydrostatic one. */
  pressures: Map<string, number>;
}

function driveAt(boundaries: Map<string, Segment[]>, conditionOf: Conditions, t: number, input: FlowCase): Drive {
  const { axisymmetric, gravity = [0, 0], fluid } = input;
  const drive: Drive = { rates: new Map(), entering: 0, leaving: 0, wallSpeed: 0, pressures: new Map() };
  for (const [name, segments] of boundaries) {
    const { pressure, meanVelocity, velocity, isAtRest, isSolid } = conditionOf(name);
    const area = areaOf(segments, axisymmetric);
    let rate = meanVelocity ? area * meanVelocity(t, area) : 0;
    if (pressure) drive.pressures.set(name, pressure(t) - fluid.density * dot(gravity, centreOf(segments)));
    if (velocity && !isAtRest) {
      const inflow = inflowOf(segments, velocity, t, axisymmetric);
      const isSliding = Math.abs(inflow.rate) < 1e-4 * inflow.speed * area;
      rate = isSliding ? 0 : inflow.rate;
      if (isSolid || isSliding) drive.wallSpeed = Math.max(drive.wallSpeed, inflow.speed);
    }
    if (rate !== 0) drive.rates.set(name, rate);
    drive[rate > 0 ? "entering" : "leaving"] += Math.abs(rate);
  }
  return drive;
}

/** Fractions of the end time, spaced by the golden ratio so that no period of a boundary value hides between them. */
const INSTANTS = Array.from({ length: 16 }, (_, k) => 1 - ((k * 0.618034) % 1));

/** The time of a steady case, or several instants of a case in time, the last one first. */
export const instantsOf = ({ time }: FlowCase): number[] =>
  time ? INSTANTS.map((fraction) => fraction * time.end) : [0];

export const drivesOf = (input: FlowCase, boundaries: Map<string, Segment[]>, condition: Conditions): Drive[] =>
  instantsOf(input).map((t) => driveAt(boundaries, condition, t, input));

/** The greatest difference between the pressures of the openings. */
export const pressureDropOf = ({ pressures }: Drive): number =>
  pressures.size > 1 ? Math.max(...pressures.values()) - Math.min(...pressures.values()) : 0;
