import { InputError } from "../../solver/errors";
import { LARGEST_LENGTH } from "../../solver/geometry/outline";
import type { Point } from "../../solver/geometry/vector";
import { quoted } from "../text/limit";
import { pairsOf, type Pairs } from "./pairs";

/** The group codes and values from one code 0 to the next. */
export class DxfRecord {
  readonly codes: number[] = [];
  readonly values: string[] = [];
  /** The vertices of a POLYLINE, or the entities of a BLOCK. */
  readonly children: DxfRecord[] = [];

  constructor(
    readonly type: string,
    private readonly pairs: Pairs,
    private readonly position: number,
  ) {}

  refuse(problem: string): never {
    throw new InputError(`the ${this.type} that starts here ${problem}`, this.pairs.place(this.position));
  }

  /** The stretches that each open with the code `opening`, as far as the code `closing`. */
  split(opening: number, closing?: number): DxfRecord[] {
    const parts: DxfRecord[] = [];
    for (const [index, code] of this.codes.entries()) {
      if (code === closing && parts.length > 0) break;
      if (code === opening) parts.push(new DxfRecord(this.type, this.pairs, this.position));
      parts.at(-1)?.codes.push(code);
      parts.at(-1)?.values.push(this.values[index]);
    }
    return parts;
  }

  text(code: number): string {
    // Before AutoCAD 2007, letters beyond the code page are written as \U+00B5.
    const value = this.values[this.codes.indexOf(code)] ?? "";
    return value.replace(/\\U\+([\da-f]{4})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  }

  numberAt(index: number): number {
    const text = this.values[index];
    const value = text ? Number(text.replace(",", ".")) : NaN;
    return Math.abs(value) <= LARGEST_LENGTH ? value : this.refuse(`has ${quoted(text)} where a number belongs.`);
  }

  number(code: number, absent = 0): number {
    const index = this.codes.indexOf(code);
    return index < 0 ? absent : this.numberAt(index);
  }

  numbers(code: number): number[] {
    return this.codes.flatMap((each, index) => (each === code ? [this.numberAt(index)] : []));
  }

  /** y has the code of x plus 10. */
  point(code: number): Point {
    return [this.number(code), this.number(code + 10)];
  }

  points(code: number): Point[] {
    const [xs, ys] = [this.numbers(code), this.numbers(code + 10)];
    return xs.length === ys.length ? xs.map((x, k) => [x, ys[k]]) : this.refuse("has a point that lacks x or y.");
  }
}

export interface Drawing {
  /** The code of $INSUNITS. */
  unitCode: number;
  /** Layers that are frozen or off, in upper case, as are the names of blocks. */
  hiddenLayers: Set<string>;
  blocks: Map<string, DxfRecord>;
  entities: DxfRecord[];
}

function readRecords(pairs: Pairs, take: (record: DxfRecord) => void): void {
  let record: DxfRecord | undefined;
  pairs.read((code, value, position) => {
    if (code !== 0) {
      record?.codes.push(code);
      record?.values.push(value);
      return true;
    }
    if (record) take(record);
    const type = value.toUpperCase().slice(0, 40);
    record = type === "EOF" ? undefined : new DxfRecord(type, pairs, position);
    return record !== undefined;
  });
  if (record) take(record);
}

export function parseDrawing(source: Uint8Array | string, file: string): Drawing {
  const drawing: Drawing = { unitCode: 0, hiddenLayers: new Set(["DEFPOINTS"]), blocks: new Map(), entities: [] };
  let open: DxfRecord | undefined;
  /** Where entities go. Outside a block and the ENTITIES section there is none. */
  let list: DxfRecord[] | undefined;
  readRecords(pairsOf(source, file), (record) => {
    const name = record.text(2).toUpperCase();
    switch (record.type) {
      case "SECTION": {
        open = record;
        list = name === "ENTITIES" ? drawing.entities : undefined;
        const unit = record.values.findIndex((value) => value.toUpperCase() === "$INSUNITS");
        if (unit >= 0 && record.codes[unit + 1] === 70) drawing.unitCode = record.numberAt(unit + 1);
        break;
      }
      case "ENDSEC":
        open = list = undefined;
        break;
      case "LAYER":
        if (record.number(70) & 1 || record.number(62) < 0) drawing.hiddenLayers.add(name);
        break;
      case "BLOCK":
        drawing.blocks.set(name, record);
        list = record.children;
        break;
      case "ENDBLK":
        list = undefined;
        break;
      case "VERTEX":
        list?.at(-1)?.children.push(record);
        break;
      case "SEQEND":
        break;
      default:
        list?.push(record);
    }
  });
  open?.refuse("never ends. The file may have been cut short.");
  return drawing;
}
