import { InputError } from "../../solver/errors";
import { LARGEST_LENGTH } from "../../solver/geometry/outline";
import type { Point } from "../../solver/geometry/vector";
import { atLine, quoted } from "../text/limit";

/** A DXF file is pairs of lines, a group code and a value. A record runs from one code 0 to the next. */
export class DxfRecord {
  readonly codes: number[] = [];
  readonly values: string[] = [];
  /** The vertices of a POLYLINE, or the entities of a BLOCK. */
  readonly children: DxfRecord[] = [];

  constructor(
    readonly type: string,
    private readonly file: string,
    private readonly line: number,
  ) {}

  refuse(problem: string): never {
    throw new InputError(`the ${this.type} that starts here ${problem}`, atLine(this.file, this.line));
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

function* recordsOf(text: string, file: string): Generator<DxfRecord> {
  let [at, line] = [0, 0];
  function nextLine(): string {
    const end = text.indexOf("\n", at);
    const content = text.slice(at, end < 0 ? text.length : end);
    at += content.length + 1;
    line++;
    return content.trim();
  }
  let record: DxfRecord | undefined;
  while (at < text.length) {
    const code = nextLine();
    if (!code) continue;
    if (!/^-?\d{1,4}$/.test(code)) {
      const problem = record ? `expected a group code, but found ${quoted(code)}.` : "this is not a DXF drawing.";
      throw new InputError(problem, atLine(file, line));
    }
    const value = nextLine();
    if (Number(code) !== 0) {
      record?.codes.push(Number(code));
      record?.values.push(value);
      continue;
    }
    if (record) yield record;
    record = new DxfRecord(value.toUpperCase().slice(0, 40), file, line);
    if (record.type === "EOF") return;
  }
  if (record) yield record;
}

export function parseDrawing(text: string, file: string): Drawing {
  const drawing: Drawing = { unitCode: 0, hiddenLayers: new Set(["DEFPOINTS"]), blocks: new Map(), entities: [] };
  let open: DxfRecord | undefined;
  /** Where entities go. Outside a block and the ENTITIES section there is none. */
  let list: DxfRecord[] | undefined;
  for (const record of recordsOf(text, file)) {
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
  }
  open?.refuse("never ends. The file may have been cut short.");
  return drawing;
}
