import { InputError } from "../../errors";
import type { Geometry } from "../../geometry/schema";
import type { Point } from "../../geometry/vector";
import type { MeshSettings } from "../schema";
import { numberLines, publishedLines, refineAttractions, type Numbering } from "./attractions";
import { layOut, PUBLISHED, shareIntervals } from "./layout";
import { passageOf, turnOf, type Passage } from "./passage";
import type { EllipticSettings } from "./schema";
import { controlFunctions, leastCornerSine, smooth } from "./smooth";
import type { Attractions, NodeGrid, SmoothingOutcome } from "./smooth";

const RESOLUTION_FACTORS = { coarse: 1, normal: 2, fine: 4 };
const ACCEPTABLE_SINE = 0.25;

export interface GridRequest {
  geometry: Geometry;
  settings: EllipticSettings & Pick<MeshSettings, "resolution">;
  /** Multiplies every interval. */
  coarsening?: number;
}

/** In the user's units, with i running from the inlet and j upwards. */
export interface EllipticGrid extends NodeGrid, SmoothingOutcome {
  passage: Passage;
  /** The least sine of any corner of a cell: not positive if the grid is folded. */
  leastSine: number;
  /** The middle of each edge of the stepped wall, from the inlet. */
  wallMiddles: Point[];
  numbering: Numbering;
  /** Those in force, given or default, as the case would state them. */
  attractions: Attractions;
}

/** One smooth grid over the whole passage, after Gong and Güçeri (1992). */
export function ellipticGrid(request: GridRequest): EllipticGrid {
  const { settings } = request;
  let best = generate(request, 1);
  if (settings.lineAttractions || settings.pointAttractions?.length || settings.cornerLine === "free") return best;
  // The published attractions are eased if they fold the grid or, unless the user chose its spacing, skew it.
  for (const strength of [0.25, 0]) {
    if (best.leastSine > (settings.cornerSpacing ? 0 : ACCEPTABLE_SINE)) break;
    const eased = generate(request, strength);
    if (eased.leastSine > 1.1 * best.leastSine) best = eased;
  }
  return best;
}

function generate({ geometry, settings, coarsening = 1 }: GridRequest, strength: number): EllipticGrid {
  const passage = passageOf(geometry);
  const count = (given: number | undefined, published: number, least: number): number =>
    Math.max(least, Math.round((given ? given - 1 : published * RESOLUTION_FACTORS[settings.resolution]) / coarsening));
  const along = count(settings.nodesAlong, PUBLISHED.along, 6);
  const intervals = shareIntervals(passage, along, count(settings.nodesAcross, PUBLISHED.across, 3));
  const numbered = shareIntervals(
    passage,
    (settings.nodesAlong ?? PUBLISHED.along + 1) - 1,
    (settings.nodesAcross ?? PUBLISHED.across + 1) - 1,
  );
  const numbering = numberLines(passage, numbered, intervals);

  const attractions = {
    lines: settings.lineAttractions ?? publishedLines(passage, numbered, strength),
    points: settings.pointAttractions ?? [],
  };
  const spacing = settings.cornerSpacing
    ? (coarsening * settings.cornerSpacing) / passage.narrowHeight
    : (PUBLISHED.cornerSpacing * PUBLISHED.along) / along;
  const { grid, wallMiddles } = layOut(passage, intervals, spacing, cornerLineOffset(passage, settings));
  const corner = intervals.wide + intervals.face;
  const outcome = relax(grid, refineAttractions(attractions, numbering), settings, corner);

  return {
    ...placeGrid(grid, passage),
    ...outcome,
    passage,
    leastSine: leastCornerSine(grid),
    wallMiddles: (passage.expands ? wallMiddles.reverse() : wallMiddles).map((point) => place(point, passage)),
    numbering: {
      xi: numbering.xi.map((i) => (passage.expands ? along - i : i)),
      eta: numbering.eta.map((j) => (passage.inverted ? intervals.across - j : j)),
    },
    attractions,
  };
}

function cornerLineOffset(passage: Passage, { cornerLine, cornerLineOffset: given }: EllipticSettings): number {
  const room = passage.taperLength + passage.wideLength;
  if (cornerLine === "free") return 0;
  if (given === undefined) return Math.min(Math.tan(turnOf(passage) / 2), room) / 2;
  if (given >= room * passage.narrowHeight)
    throw new InputError("must be less than the length of the wide part.", "mesh.cornerLineOffset");
  return given / passage.narrowHeight;
}

/** Over-relaxes first, and starts again with damped sweeps if that fails. Failing both, the straight lines remain. */
function relax(grid: NodeGrid, attractions: Attractions, settings: EllipticSettings, corner: number): SmoothingOutcome {
  const control = controlFunctions(grid, attractions);
  const [x, y] = [grid.x.slice(), grid.y.slice()];
  const common = { ...settings, heldColumn: settings.cornerLine === "fixed" ? corner : undefined };
  const relaxation = settings.relaxation ?? 2 / (1 + 4 / Math.max(4, grid.rows - 1));
  const brisk = Math.min(
    settings.maxIterations,
    settings.relaxation ? Infinity : 40 * Math.max(grid.rows, grid.columns),
  );
  let iterations = 0;
  for (const attempt of [
    { relaxation, maxIterations: brisk },
    { relaxation: 1, damped: true },
  ]) {
    const outcome = smooth(grid, control, { ...common, ...attempt });
    iterations += outcome.iterations;
    if (outcome.converged) return { iterations, converged: true };
    if (attempt.damped && grid.x.every(Number.isFinite) && grid.y.every(Number.isFinite)) break;
    grid.x.set(x);
    grid.y.set(y);
  }
  return { iterations, converged: false };
}

function place([x, y]: Point, { origin, narrowHeight, expands, inverted }: Passage): Point {
  return [origin[0] + (expands ? -x : x) * narrowHeight, origin[1] + (inverted ? -y : y) * narrowHeight];
}

function placeGrid(grid: NodeGrid, passage: Passage): NodeGrid {
  const { columns, rows } = grid;
  const [x, y] = [new Float64Array(columns * rows), new Float64Array(columns * rows)];
  for (let i = 0, node = 0; i < columns; i++)
    for (let j = 0; j < rows; j++, node++) {
      const source = (passage.expands ? columns - 1 - i : i) * rows + (passage.inverted ? rows - 1 - j : j);
      [x[node], y[node]] = place([grid.x[source], grid.y[source]], passage);
    }
  return { columns, rows, x, y };
}
