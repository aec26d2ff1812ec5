import { InputError } from "../../solver/errors";
import { LARGEST_LENGTH } from "../../solver/geometry/outline";
import type { Curve } from "../../solver/geometry/curve";
import type { Fill } from "../../solver/geometry/regions/cover";
import { advance, distance, minus, rotate } from "../../solver/geometry/vector";
import { listed, roleOf } from "../import/naming";
import { quoted } from "../text/limit";
import { curvesOf, DEGREE, hasOwnPlane } from "./entities";
import { hatchCurves, solidCurves } from "./hatch";
import type { Drawing, DxfRecord } from "./records";
import { stripCurves, type Segment } from "./strip";
import { apply, compose, FROM_BEHIND, IDENTITY, transformCurve, type Transform } from "./transform";

/** Entities, copies of blocks and their lines and arcs, all told. */
const MAXIMUM_STROKES = 200_000;
const MAXIMUM_BLOCK_NESTING = 32;

/** A line or an arc in the coordinates of the world. */
export interface Stroke extends Curve {
  layer: string;
  /** The closed shape that it bounds. A stroke without one is loose. */
  shape?: Fill;
  /** It is the edge of a hatch or a solid, and not a line that was drawn. */
  painted: boolean;
}

export interface Strokes {
  strokes: Stroke[];
  /** How many entities were passed over, by the words that describe them. */
  leftOut: Map<string, number>;
  /** Ellipses or splines were turned into arcs. */
  approximated: boolean;
  /** Polylines were turned into strips. */
  widened: boolean;
  /** The layers that show curves, whether chosen or not. */
  layers: Set<string>;
}

export interface LayerChoice {
  /** These are read, with the layers that name an inlet, an outlet or an axis. */
  layers?: string[];
  /** Those others are not read either. */
  onlyLayers?: boolean;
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

const PAINTED = new Map([
  ["HATCH", hatchCurves],
  ["SOLID", solidCurves],
  ["TRACE", solidCurves],
]);

/** A faulty hatch does not spoil the drawing, which seldom needs it. */
function paintedCurves(record: DxfRecord): Curve[] | undefined {
  try {
    return PAINTED.get(record.type)?.(record);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** A polyline that is wide only in places is an arrow, or a line with a mark on it. */
const isWide = (curves: Curve[]): curves is Segment[] =>
  curves.length > 0 && curves.every((curve: Partial<Segment>) => curve.widths?.some((width) => width > 0));

const closes = (curves: Curve[]): boolean =>
  curves.length > 1 &&
  distance(curves[0].from, curves[curves.length - 1].to) <= 1e-9 * distance(curves[0].from, curves[0].to);

function reasonToSkip(record: DxfRecord, layer: string, drawing: Drawing): string | undefined {
  if (record.number(67) === 1) return "in paper space";
  if (record.number(60) === 1 || drawing.hiddenLayers.has(layer.toUpperCase())) return "hidden";
  const tilt = Math.hypot(record.number(210), record.number(220));
  if (record.type !== "LINE" && tilt > 1e-6 * Math.abs(record.number(230, 1))) return "not in the xy plane";
  if (record.type === "INSERT" && !drawing.blocks.has(record.text(2).toUpperCase()))
    return `of the missing block ${quoted(record.text(2))}`;
  return undefined;
}

/** Everything that a drawing's model space shows, with its blocks unfolded; or what lies on the chosen layers, even if hidden. */
export function strokesOf(whole: Drawing, file: string, { layers = [], onlyLayers }: LayerChoice): Strokes {
  const chosen = new Set(layers.map((layer) => layer.trim().toUpperCase()));
  const drawing = { ...whole, hiddenLayers: new Set([...whole.hiddenLayers].filter((layer) => !chosen.has(layer))) };
  const found: Strokes = { strokes: [], leftOut: new Map(), approximated: false, widened: false, layers: new Set() };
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
    const painted = PAINTED.has(record.type);
    const drawn = painted ? paintedCurves(record) : curvesOf(record);
    if (!drawn) return leaveOut(painted ? `${record.type} that cannot be read` : record.type);
    found.layers.add(layer);
    const isName = roleOf(layer) !== undefined;
    if (chosen.size > 0 && !chosen.has(layer.toUpperCase()) && (onlyLayers || !isName)) {
      spend(record, drawn.length / 10);
      return leaveOut("on other layers");
    }
    const curves = isWide(drawn) && !isName ? stripCurves(drawn) : drawn;
    const shape: Fill | undefined =
      curves !== drawn ? { rule: "nonzero" } : painted || closes(curves) ? { rule: "even-odd" } : undefined;
    found.widened ||= curves !== drawn;
    found.approximated ||= record.type === "SPLINE" || record.type === "ELLIPSE";
    for (const curve of curves)
      for (const placed of transformCurve(transform, curve)) {
        spend(record);
        if (![...placed.from, ...placed.to, placed.bulge].every((value) => Math.abs(value) <= LARGEST_LENGTH))
          record.refuse("reaches too far to be drawn.");
        found.strokes.push({ ...placed, layer, shape, painted });
      }
  }

  for (const record of drawing.entities) draw(record, { transform: IDENTITY, layer: "0", depth: 0 });
  const present = new Set([...found.layers].map((layer) => layer.toUpperCase()));
  const missing = layers.find((layer) => !present.has(layer.trim().toUpperCase()));
  if (missing !== undefined)
    throw new InputError(
      `has no curves on a layer ${quoted(missing)}. Its layers are ${listed(found.layers) || "empty"}.`,
      file,
    );
  return found;
}
