import type { Point } from "../../geometry/vector";
import { cornerWalls, turnOf, type Step } from "./passage";
import type { NodeGrid } from "./smooth";

/** The intervals of the published grid of 55 × 13 nodes. */
export const PUBLISHED = { along: 54, across: 12, cornerSpacing: 0.1 };

/** The numbers of intervals on the three stretches of the stepped wall, and across the passage. */
export interface Intervals {
  wide: number;
  face: number;
  narrow: number;
  across: number;
}

/** Each stretch gets a share as the root of its length. The shares are rounded on 54, so that refinements nest. */
export function shareIntervals(step: Step, along: number, across: number): Intervals {
  const { face, narrow } = cornerWalls(step);
  const roots = [step.wideLength, face.length, narrow.length].map(Math.sqrt);
  const total = roots[0] + roots[1] + roots[2];
  const counts = roots.map((root) => {
    const published = Math.max(3, Math.round((PUBLISHED.along * root) / total));
    return Math.max(1, Math.round((published * along) / PUBLISHED.along));
  });
  counts[counts.indexOf(Math.max(...counts))] += along - counts[0] - counts[1] - counts[2];
  return { wide: counts[0], face: counts[1], narrow: counts[2], across };
}

/** The ends of `count` intervals in geometric progression that fill `length`. The first is at most twice the mean. */
export function geometricStations(first: number, length: number, count: number): number[] {
  const start = Math.min(first / length, 2 / (count + 0.5));
  const sum = (ratio: number, terms: number): number =>
    ratio === 1 ? terms : Math.expm1(terms * Math.log(ratio)) / (ratio - 1);
  let [low, high] = [0, Math.max(2, (1 / start) ** (1 / Math.max(1, count - 1)))];
  for (let halving = 0; halving < 80; halving++) {
    const ratio = (low + high) / 2;
    if (start * sum(ratio, count) < 1) low = ratio;
    else high = ratio;
  }
  return Array.from({ length: count + 1 }, (_, k) => length * (sum(high, k) / sum(high, count)));
}

export interface Layout {
  grid: NodeGrid;
  /** The middle of each edge of the stepped wall, which is off the chord where the corner is rounded. */
  wallMiddles: Point[];
}

/** Places the boundary nodes, clustered at the re-entrant corner, and joins the two sides by straight lines. */
export function layOut(step: Step, intervals: Intervals, spacing: number, offset: number): Layout {
  const { nodes: wall, middles } = steppedWall(step, intervals, spacing);
  const corner = intervals.wide + intervals.face;
  const feet = flatSide(step, wall, corner, spacing, wall[corner][0] - offset);
  const cornerLength = Math.hypot(offset, wall[corner][1]);
  const onCornerLine = geometricStations(spacing / 2 / cornerLength, 1, intervals.across);

  const [columns, rows] = [wall.length, intervals.across + 1];
  const [x, y] = [new Float64Array(columns * rows), new Float64Array(columns * rows)];
  for (let i = 0; i < columns; i++)
    for (let j = 0; j < rows; j++) {
      const t = i === corner ? 1 - onCornerLine[intervals.across - j] : j / intervals.across;
      x[i * rows + j] = wall[i][0] + (1 - t) * (feet[i] - wall[i][0]);
      y[i * rows + j] = t * wall[i][1];
    }
  return { grid: { columns, rows, x, y }, wallMiddles: middles };
}

function steppedWall(step: Step, intervals: Intervals, spacing: number): { nodes: Point[]; middles: Point[] } {
  const { face, narrow } = cornerWalls(step);
  const onFace = geometricStations(spacing, face.length, intervals.face);
  const onWide = geometricStations(face.length - onFace[intervals.face - 1], step.wideLength, intervals.wide);
  const onNarrow = geometricStations(spacing, narrow.length, intervals.narrow);
  // Signed distances along the wall from the corner, in the order of the columns.
  const distances = [
    ...[...onFace, ...onWide.slice(1).map((s) => face.length + s)].map((s) => -s).reverse(),
    ...onNarrow.slice(1),
  ];
  const at = (s: number): Point => {
    if (s >= 0) return narrow.at(s);
    return -s <= face.length ? face.at(-s) : [s + face.length - step.taperLength, step.wideHeight];
  };
  return { nodes: distances.map(at), middles: distances.slice(1).map((s, i) => at((s + distances[i]) / 2)) };
}

/** Geometric both ways from the foot of the corner line. The gentler the taper, the more they follow the wall's nodes. */
function flatSide(step: Step, wall: Point[], corner: number, spacing: number, foot: number): number[] {
  const [left, right] = [wall[0][0], wall[wall.length - 1][0]];
  const steepness = Math.sin(turnOf(step)) ** 2;
  const wide = geometricStations(spacing, foot - left, corner).map((s, k) => {
    const underWall = (foot - left) * ((wall[corner - k][0] - wall[corner][0]) / (left - wall[corner][0]));
    // In a long passage the wall's nodes outrun these, and the lines between them would lie almost flat.
    return Math.min(foot - (steepness * s + (1 - steepness) * underWall), wall[corner - k][0] + step.wideHeight / 2);
  });
  const narrow = geometricStations(spacing, right - foot, wall.length - 1 - corner).map((s) => foot + s);
  return [left, ...wide.slice(0, -1).reverse(), ...narrow.slice(1, -1), right];
}
