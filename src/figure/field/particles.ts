// Paths of particles, dx/dt = u(x, t), by the classical Runge-Kutta method in steps of about equal length.
import { locate, valueAt } from "../../solver/fem/sampling";
import type { Particles } from "../../solver/figures";
import type { Box } from "../../solver/geometry/box";
import { advance, between, distance, type Point } from "../../solver/geometry/vector";
import type { Frame } from "../../solver/result";
import { roundStep } from "../frame/ticks";
import { memo } from "../memo";
import { clippedLine, contains, isRing, type Polyline } from "../paths/polyline";
import { framesOf, nearestFrame } from "../sources";
import type { Half } from "./half";
import { streamlinesOf } from "./layers/streamlines";

export interface Journey {
  line: Polyline;
  /** When the particle passes each point of the line. */
  times: number[];
  /** It has left the frame or come round to its start, so its last time means something. */
  isComplete: boolean;
}

export interface Journeys {
  /** Those of each half. */
  paths: Journey[][];
  interval: number;
}

type Velocity = (point: Point, time: number) => Point | undefined;

/** Steps along the diagonal of the frame. A path that turns sharply takes shorter ones. */
const STEPS = 300;
const MOST_STEPS = 6000;
const MOST_TURN = 0.1;
const DOTS_TO_A_PATH = 12;

/** A flow in time is interpolated between its stored instants. */
function velocityOf({ mesh, result }: Half, instants: Frame[]): Velocity {
  return (point, time) => {
    const place = locate(mesh, ...point);
    if (!place) return undefined;
    const of = (fields: Frame["fields"]): Point => [
      valueAt(mesh, fields?.u?.values ?? [], place),
      valueAt(mesh, fields?.v?.values ?? [], place),
    ];
    if (instants.length < 2) return of(result?.fields);
    const k = Math.min(
      Math.max(
        instants.findLastIndex(({ value }) => value <= time),
        0,
      ),
      instants.length - 2,
    );
    const [before, after] = [instants[k], instants[k + 1]];
    return between(of(before.fields), of(after.fields), (time - before.value) / (after.value - before.value));
  };
}

/** Nothing if the step leaves the fluid, or turns too far to be trusted. */
function stepped(
  velocity: Velocity,
  at: Point,
  time: number,
  first: Point,
  dt: number,
  reach: number,
): Point | undefined {
  const slopes = [first];
  for (const part of [0.5, 0.5, 1]) {
    const slope = velocity(advance(at, slopes[slopes.length - 1], part * dt), time + part * dt);
    if (!slope) return undefined;
    slopes.push(slope);
  }
  if (!(distance(slopes[3], first) * dt <= MOST_TURN * reach)) return undefined;
  return slopes.reduce((sum, slope, k) => advance(sum, slope, (dt * [1, 2, 2, 1][k]) / 6), at);
}

/** From `start` until it leaves the region, closes on itself, or reaches the last of `instants`. */
function follow(velocity: Velocity, start: Point, region: Box, instants: number[]): Journey {
  const reach = Math.hypot(region.right - region.left, region.top - region.bottom) / STEPS;
  const [begin = 0, end = Infinity] = [instants[0], instants.at(-1)];
  const longest = (end - begin) / (2 * instants.length || 1);
  const journey: Journey = { line: [...start], times: [0], isComplete: false };
  for (let at = start, time = begin, part = 1, farthest = 0; journey.times.length < MOST_STEPS && time < end;) {
    const slope = velocity(at, time);
    const dt = slope ? part * Math.min(reach / Math.hypot(...slope), longest, end - time) : NaN;
    if (!slope || !Number.isFinite(dt)) break;
    const next = stepped(velocity, at, time, slope, dt, part * reach);
    if (!next || !contains(region, ...next)) {
      if ((part /= 2) > 1e-4) continue;
      return { ...journey, isComplete: true };
    }
    // In a steady flow, a path that passes its start again has gone once round.
    const gap = distance(at, start);
    const closes =
      end === Infinity &&
      farthest > 4 * gap &&
      gap < distance(at, next) &&
      gap + distance(next, start) < 1.5 * distance(at, next);
    [at, time] = closes ? [start, time + (dt * gap) / distance(at, next)] : [next, time + dt];
    journey.line.push(...at);
    journey.times.push(time - begin);
    if (closes) return { ...journey, isComplete: true };
    [part, farthest] = [Math.min(1, 2 * part), Math.max(farthest, gap)];
  }
  return journey;
}

/** Where every other streamline enters the region, just within it. A closed flow has one start on each of its rings. */
function usualStarts(half: Half, region: Box, velocity: Velocity, time: number): Point[] {
  const { lines, eddies } = streamlinesOf(half, region);
  const main = lines.filter((line) => !eddies.some((eddy) => eddy.lines.includes(line)));
  const pieces = main.filter((_, k) => k % 2 === 0).flatMap((line) => clippedLine(line, region));
  return pieces.flatMap((line): Point[] => {
    const point = (i: number): Point => [line.at(i) as number, line.at(i + 1) as number];
    if (isRing(line)) return [point(2 * lowestOf(line))];
    const [first, second] = [point(0), point(2)];
    const [u, v] = velocity(between(first, second, 0.5), time) ?? [0, 0];
    const runsForward = u * (second[0] - first[0]) + v * (second[1] - first[1]) >= 0;
    return [runsForward ? between(first, second, 1e-3) : between(point(-2), point(-4), 1e-3)];
  });
}

const lowestOf = (line: Polyline): number =>
  line.reduce((lowest, y, i) => (i % 2 && y < line[2 * lowest + 1] ? (i - 1) / 2 : lowest), 0);

const journeySets = memo<Journey[]>();

/** In a flow in time, particles set out at the first instant, and have come as far as the one on show. */
export function journeysOf(
  { from, interval }: Particles,
  halves: Half[],
  framed: Box,
  frame?: number,
): Journeys | undefined {
  const paths = halves.map((half) => {
    const { result } = half;
    if (!result?.fields?.u || !result.fields.v) return [];
    const instants = result.series?.parameter.name === "t" ? framesOf(result) : [];
    const now = nearestFrame(result, frame)?.value ?? 0;
    const times = instants.map(({ value }) => value).filter((time) => time <= now);
    const region = half.imageOfBox(framed);
    return journeySets(result.fields, JSON.stringify([from, region]), () => {
      const velocity = velocityOf(half, instants);
      const starts = from ?? usualStarts(half, region, velocity, now);
      return starts.map((start) => follow(velocity, start, region, times)).filter(({ times }) => times.length > 1);
    });
  });
  const durations = paths
    .flat()
    .map(({ times }) => times[times.length - 1])
    .sort((a, b) => a - b);
  if (durations.length === 0) return undefined;
  return { paths, interval: interval ?? roundStep(durations[(durations.length - 1) >> 1] / (1.5 * DOTS_TO_A_PATH)) };
}
