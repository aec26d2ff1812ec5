import { LARGEST_LENGTH } from "../../solver/geometry/outline";
import type { Curve } from "../../solver/geometry/curve";
import { advance, minus, rotate } from "../../solver/geometry/vector";
import { quoted } from "../text/limit";
import { curvesOf, DEGREE, hasOwnPlane } from "./entities";
import type { Drawing, DxfRecord } from "./records";
import { apply, compose, FROM_BEHIND, IDENTITY, transformCurve, type Transform } from "./transform";

/** Entities, copies of blocks and their lines and arcs, all told. */
export const MAXIMUM_STROKES = 200_000;
export const MAXIMUM_BLOCK_NESTING = 32;

/** A line or an arc in the coordinates of the world. */
export interface Stroke extends Curve {
  layer: string;
}

export interface Strokes {
  strokes: Stroke[];
  /** How many entities were passed over, by the words that describe them. */
  leftOut: Map<string, number>;
  /** Ellipses or splines were turned into arcs. */
  approximated: boolean;
}

interface Placement {
  transform: Transform;
  /** Within a block, layer 0 stands for the layer of the insertion. */
  layer: string;
  depth: number;
}

/** Where an INSERT puts each copy of its block. */
function* copiesOf(insert: DxfRecord, block: DxfRecord): Generator<Transform> {
  const angle = insert.number(50) * DEGREE;
  const [x, y] = [rotate([insert.number(41, 1), 0], angle), rotate([0, insert.number(42, 1)], angle)];
  const origin = minus(insert.point(10), apply({ x, y, origin: [0, 0] }, block.point(10)));
  const [columns, rows] = [70, 71].map((code) => Math.max(1, insert.number(code)));
  const [across, up] = [insert.number(44), insert.number(45)];
  for (let row = 0; row < rows; row++)
    for (let column = 0; column < columns; column++)
      yield { x, y, origin: advance(origin, rotate([column * across, row * up], angle), 1) };
}

function reasonToSkip(record: DxfRecord, layer: string, drawing: Drawing): string | undefined {
  if (record.number(67) === 1) return "in paper space";
  if (record.number(60) === 1 || drawing.hiddenLayers.has(layer.toUpperCase())) return "hidden";
  const tilt = Math.hypot(record.number(210), record.number(220));
  if (record.type !== "LINE" && tilt > 1e-6 * Math.abs(record.number(230, 1))) return "not in the xy plane";
  if (record.type === "INSERT" && !drawing.blocks.has(record.text(2).toUpperCase()))
    return `of the missing block ${quoted(record.text(2))}`;
  return undefined;
}

/** Everything that a drawing's model space shows, with its blocks unfolded. */
export function strokesOf(drawing: Drawing): Strokes {
  const found: Strokes = { strokes: [], leftOut: new Map(), approximated: false };
  const leaveOut = (what: string): void => void found.leftOut.set(what, (found.leftOut.get(what) ?? 0) + 1);
  let spent = 0;
  function spend(record: DxfRecord, amount = 1): void {
    spent += amount;
    if (spent > MAXIMUM_STROKES) record.refuse(`takes the drawing past the limit of ${MAXIMUM_STROKES} pieces.`);
  }

  function insert(record: DxfRecord, { transform, layer, depth }: Placement): void {
    if (depth === MAXIMUM_BLOCK_NESTING) record.refuse(`holds itself, or is nested over ${depth} blocks deep.`);
    const block = drawing.blocks.get(record.text(2).toUpperCase()) as DxfRecord;
    for (const copy of copiesOf(record, block)) {
      spend(record);
      for (const child of block.children) draw(child, { transform: compose(transform, copy), layer, depth: depth + 1 });
    }
  }

  function draw(record: DxfRecord, outer: Placement): void {
    spend(record, 1 + record.codes.length / 100);
    const layer = /^0?$/.test(record.text(8)) ? outer.layer : record.text(8);
    const reason = reasonToSkip(record, layer, drawing);
    if (reason) return leaveOut(`${record.type} ${reason}`);
    const mirrored = hasOwnPlane(record) && record.number(230, 1) < 0;
    const transform = mirrored ? compose(outer.transform, FROM_BEHIND) : outer.transform;
    if (record.type === "INSERT") return insert(record, { transform, layer, depth: outer.depth });
    const curves = curvesOf(record);
    if (!curves) return leaveOut(record.type);
    found.approximated ||= record.type === "SPLINE" || record.type === "ELLIPSE";
    for (const curve of curves)
      for (const placed of transformCurve(transform, curve)) {
        spend(record);
        if (![...placed.from, ...placed.to, placed.bulge].every((value) => Math.abs(value) <= LARGEST_LENGTH))
          record.refuse("reaches too far to be drawn.");
        found.strokes.push({ ...placed, layer });
      }
  }

  for (const record of drawing.entities) draw(record, { transform: IDENTITY, layer: "0", depth: 0 });
  return found;
}
