import type { Point } from "../../geometry/vector";
import type { EllipticGrid } from "./grid";
import { nodeOf } from "./mesh";
import type { EllipticSettings, LineAttraction, PointAttraction } from "./schema";

/** An attraction as the canvas draws it. */
export interface AttractionHandle {
  /** The field of the case's `mesh` that holds it, and its place in that list. */
  field: "lineAttractions" | "pointAttractions";
  position: number;
  /** The nodes of the line, or the one node. */
  path: Point[];
}

/** Fields to merge into the case's `mesh`. They spell out the default attractions, so that those are kept. */
export type AttractionEdit = Required<Pick<EllipticSettings, "lineAttractions" | "pointAttractions">>;

export function attractionHandles(grid: EllipticGrid): AttractionHandle[] {
  const { numbering, attractions } = grid;
  const line = ({ direction, index }: LineAttraction): Point[] =>
    direction === "xi"
      ? Array.from({ length: grid.rows }, (_, j) => nodeOf(grid, numbering.xi[index - 1], j))
      : Array.from({ length: grid.columns }, (_, i) => nodeOf(grid, i, numbering.eta[index - 1]));
  const point = ({ xiIndex, etaIndex }: PointAttraction): Point[] => [
    nodeOf(grid, numbering.xi[xiIndex - 1], numbering.eta[etaIndex - 1]),
  ];
  return [
    ...attractions.lines.map(line).map((path, position) => ({ field: "lineAttractions" as const, position, path })),
    ...attractions.points.map(point).map((path, position) => ({ field: "pointAttractions" as const, position, path })),
  ];
}

/** The attraction moves to the line or node nearest the pointer. Pass the grid from before the drag throughout. */
export function dragAttraction(grid: EllipticGrid, { field, position }: AttractionHandle, to: Point): AttractionEdit {
  const node = nearestNode(grid, to);
  const edit = attractionsOf(grid);
  if (field === "pointAttractions") Object.assign(edit[field][position], node);
  else edit[field][position].index = edit[field][position].direction === "xi" ? node.xiIndex : node.etaIndex;
  return edit;
}

/** A new attraction near a point, strong enough to be seen among the cells there and too weak to fold them. */
export function addAttraction(grid: EllipticGrid, kind: "xi" | "eta" | "point", at: Point): AttractionEdit {
  const { xiIndex, etaIndex } = nearestNode(grid, at);
  const { xi, eta } = grid.numbering;
  const distance = (i: number, j: number, k: number, l: number): number => {
    const [a, b] = [nodeOf(grid, xi[i], eta[j]), nodeOf(grid, xi[k], eta[l])];
    return Math.hypot(a[0] - b[0], a[1] - b[1]) / grid.passage.narrowHeight;
  };
  const [i, j] = [Math.min(xiIndex, xi.length - 1), Math.min(etaIndex, eta.length - 1)];
  const along = distance(i - 1, j, i, j);
  // An eta line also crosses the wide part, where it pulls hardest.
  const across = kind === "eta" ? grid.passage.wideHeight / (eta.length - 1) : distance(i, j - 1, i, j);
  const interval = { xi: along, eta: across, point: Math.max(along, across) }[kind];
  const strength = { amplitude: Number((0.6 / interval ** 2).toPrecision(2)), decay: 0.4 };
  const edit = attractionsOf(grid);
  if (kind === "point") edit.pointAttractions.push({ xiIndex, etaIndex, ...strength });
  else edit.lineAttractions.push({ direction: kind, index: kind === "xi" ? xiIndex : etaIndex, ...strength });
  return edit;
}

export function removeAttraction(grid: EllipticGrid, { field, position }: AttractionHandle): AttractionEdit {
  const edit = attractionsOf(grid);
  edit[field].splice(position, 1);
  return edit;
}

/** A copy of the attractions in force. */
export const attractionsOf = ({ attractions }: EllipticGrid): AttractionEdit => ({
  lineAttractions: attractions.lines.map((line) => ({ ...line })),
  pointAttractions: attractions.points.map((point) => ({ ...point })),
});

function nearestNode(grid: EllipticGrid, [x, y]: Point): Pick<PointAttraction, "xiIndex" | "etaIndex"> {
  let [nearest, least] = [{ xiIndex: 1, etaIndex: 1 }, Infinity];
  grid.numbering.xi.forEach((i, xi) =>
    grid.numbering.eta.forEach((j, eta) => {
      const distance = Math.hypot(grid.x[i * grid.rows + j] - x, grid.y[i * grid.rows + j] - y);
      if (distance < least) [nearest, least] = [{ xiIndex: xi + 1, etaIndex: eta + 1 }, distance];
    }),
  );
  return nearest;
}
