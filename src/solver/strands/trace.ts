import { Polyline } from "../geometry/polyline";
import { angleBetween, distance, type Point } from "../geometry/vector";
import { pathFrom, probe, stretchingRate } from "../fem/paths";
import type { Flow } from "./flow";
import { cornerNear, reentrantCorners, sourcesOf, type Corners, type Source } from "./sources";

/** A streamline from a stagnation point, along which a polymer is stretched into a thin layer of stress. Plain data. */
export interface Strand {
  points: Point[];
  /** Whether its first point, and its last, lie on the boundary. */
  anchored: [boolean, boolean];
  /** The lengths along it between which the fluid is stretched. */
  stretched: [number, number];
  /** The greatest λ × rate of stretching on it. */
  strength: number;
  /** If not, it leaves a saddle. */
  leavesWall: boolean;
}

/** λ × the rate of stretching above which the stress forms a layer. At twice this, it grows without bound. */
const STRETCHING = 0.25;
/** A strand from a wall must begin to stretch within this many of the flow's lengths, and one from a saddle at once. */
const REACH = 2;
/** It ends this many relaxation times after it was last stretched. */
const RELAXATION_TIMES = 3;
/** A path that slows to this part of its greatest speed has run into a body or another stagnation point. */
const STALLED = 0.05;
/** One that has turned by this angle is going round an eddy. */
const CIRCLING = 1.5 * Math.PI;

function trace(flow: Flow, corners: Corners, source: Source, relaxationTime: number): Strand | undefined {
  const start = probe(flow, source.start);
  if (!start) return undefined;
  const points = [source.at];
  const reach = source.on === "wall" ? REACH * flow.length : corners.clearance;
  let [length, strength, fastest, turned, heading] = [0, 0, 0, 0, start.velocity];
  let stretched: { from: number; to: number; time: number } | undefined;
  let hasClearedCorner = false;
  const path = pathFrom(flow, start);
  let step = path.next();
  for (; !step.done; step = path.next()) {
    const { at, velocity, time } = step.value;
    const speed = Math.hypot(...velocity);
    const isAtCorner = cornerNear(corners, at) !== undefined;
    hasClearedCorner ||= !isAtCorner;
    [fastest, turned, heading] = [Math.max(fastest, speed), turned + angleBetween(heading, velocity), velocity];
    if ((isAtCorner && hasClearedCorner) || speed < STALLED * fastest || Math.abs(turned) > CIRCLING) break;
    length += distance(points[points.length - 1], at);
    points.push(at);

    const stretching = isAtCorner ? 0 : relaxationTime * stretchingRate(step.value);
    strength = Math.max(strength, stretching);
    if (stretching > STRETCHING) stretched = { from: stretched?.from ?? length, to: length, time };
    if (stretched ? time > stretched.time + RELAXATION_TIMES * relaxationTime : length > reach) break;
  }
  const anchored: Strand["anchored"] = [source.on !== "nothing", step.value === true];
  return (
    stretched && {
      points,
      anchored,
      stretched: [stretched.from, stretched.to],
      strength,
      leavesWall: source.on === "wall",
    }
  );
}

/** The strands that a polymer of this relaxation time forms in a flow, the strongest first. */
export function strandsOf(flow: Flow, relaxationTime: number): Strand[] {
  const corners = reentrantCorners(flow);
  return sourcesOf(flow, corners)
    .flatMap((source) => trace(flow, corners, source, relaxationTime) ?? [])
    .sort((a, b) => b.strength - a.strength);
}

/** Points spread over the part of a strand that is stretched, each with the unit vector across the strand. */
export function stationsOf(
  { points, stretched }: Strand,
  fractions: readonly number[],
): { at: Point; across: Point }[] {
  const line = new Polyline(points);
  return fractions.map((fraction) => {
    const along = stretched[0] + fraction * (stretched[1] - stretched[0]);
    const [[x0, y0], [x1, y1]] = [0.999, 1.001].map((part) => line.pointAt(part * along));
    const length = Math.hypot(x1 - x0, y1 - y0);
    return { at: line.pointAt(along), across: [(y0 - y1) / length, (x1 - x0) / length] };
  });
}
