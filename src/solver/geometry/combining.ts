// Union and difference, in which each edge keeps its arc, its name and its formulas.
import { formCorner } from "./corners";
import { asVertices, writing } from "./dimensions/written";
import type { Circle, Edge, Outline, OutlineGeometry, Vertex } from "./outline";
import { coverOf, type Fill } from "./regions/cover";
import type { Piece } from "./regions/cut";
import { regionMap } from "./regions/map";
import { partsOf, rejoined } from "./regions/parts";
import { edgesOf, toleranceOf } from "./shape";
import { samePoint } from "./vector";

export type Combination = "unite" | "subtract";

interface Source extends Edge {
  loop: number;
  start: Vertex;
  end: Vertex;
}

const FLUID: Fill = { rule: "even-odd" };
const TOOL: Fill = { rule: "even-odd" };

/** Of edges that lie on one another, the one that was there first. */
const sourceOf = ({ sources }: Piece<Source>): Source =>
  sources.map(({ curve }) => curve).reduce((a, b) => (b.loop < a.loop ? b : a));

/** A new edge that only carries an old one straight on becomes part of it. */
function joined(pieces: Piece<Source>[]): Piece<Source>[] {
  const isOne = (a: Piece<Source>, b: Piece<Source>): boolean =>
    sourceOf(a) === sourceOf(b) || (sourceOf(a).loop !== sourceOf(b).loop && !a.bulge && !b.bulge && !formCorner(a, b));
  const named = pieces.map((piece, k) => {
    const next = pieces[(k + 1) % pieces.length];
    return isOne(piece, next) ? { ...piece, sources: [...piece.sources, ...next.sources] } : piece;
  });
  const carriesOn = new Set(named.filter((_, k) => isOne(pieces.at(k - 1)!, pieces[k])));
  return rejoined(named, (_, piece) => carriesOn.has(piece));
}

/** A crossing takes its x from an upright edge and its y from a level one, and so follows them. */
function vertexBetween(before: Piece<Source>, piece: Piece<Source>): Vertex {
  const [earlier, source] = [sourceOf(before), sourceOf(piece)];
  const vertex = { at: piece.from, boundary: source.boundary, bulge: piece.bulge + 0 };
  const bulge = piece.bulge === source.bulge ? source.start.written?.bulge : 0;
  const ends = [...piece.sources, ...before.sources].flatMap(({ curve }) => [curve.start, curve.end]);
  const old = ends.find(({ at }) => samePoint(at, piece.from));
  if (old && earlier.loop === source.loop) return writing({ ...old, ...vertex }, { bulge });
  const along = (axis: number): Vertex | undefined =>
    [earlier, source].find((edge) => !edge.bulge && edge.from[axis] === edge.to[axis])?.start ?? old;
  return writing(vertex, { x: along(0)?.written?.x, y: along(1)?.written?.y, bulge });
}

/** The fluid with a loop added to it or taken from it, or else what stands in the way. */
export function combined(
  geometry: OutlineGeometry,
  shape: Outline | Circle,
  combination: Combination,
): OutlineGeometry | { problem: string } {
  const given = [geometry.outline, ...(geometry.holes ?? []), shape];
  const loops = given.map(asVertices).map((vertices, loop) =>
    edgesOf(vertices).map((edge, k) => ({
      ...edge,
      loop,
      start: vertices[k],
      end: vertices[(k + 1) % vertices.length],
    })),
  );
  const map = regionMap<Source>(loops.flat(), 100 * toleranceOf({ loops }));
  const fillOf = ({ loop }: Source): Fill => (loop === given.length - 1 ? TOOL : FLUID);
  const [fluid, tool] = [FLUID, TOOL].map((fill) => coverOf(map, (edge) => (fillOf(edge) === fill ? fill : undefined)));
  const parts = partsOf(map, (region) => (tool[region] > 0 ? combination === "unite" : fluid[region] > 0));
  if (parts.length === 0) return { problem: "No fluid would be left." };
  if (parts.length > 1) return { problem: "The fluid would be in separate parts." };

  function loopOf(pieces: Piece<Source>[]): Outline | Circle {
    const { loop } = sourceOf(pieces[0]);
    const edges = joined(pieces);
    if (edges.length === loops[loop].length && pieces.every((piece) => sourceOf(piece).loop === loop))
      return given[loop];
    return edges.map((edge, k) => vertexBetween(edges.at(k - 1)!, edge));
  }
  const holes = parts[0].holes.map(loopOf);
  return { outline: asVertices(loopOf(parts[0].outline)), ...(holes.length > 0 && { holes }) };
}
