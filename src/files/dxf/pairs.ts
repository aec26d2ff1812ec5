// A DXF file is a run of pairs, a group code and a value, written either as lines of text or as bytes.
import { InputError } from "../../solver/errors";
import { decodeText } from "../text/decode";
import { atLine, quoted } from "../text/limit";

export interface Pairs {
  /** Hands over each pair with its position in the file, until `take` returns false. */
  read(take: (code: number, value: string, position: number) => boolean): void;
  /** The file and a position in it, for a message. */
  place(position: number): string;
}

const BINARY_MARK = "AutoCAD Binary DXF";
const BINARY_START = 22;

function textPairs(text: string, file: string): Pairs {
  let [at, line] = [0, 0];
  function nextLine(): string {
    const end = text.indexOf("\n", at);
    const content = text.slice(at, end < 0 ? text.length : end);
    at += content.length + 1;
    line++;
    return content.trim();
  }
  return {
    place: (position) => atLine(file, position),
    read(take) {
      let begun = false;
      while (at < text.length) {
        const code = nextLine();
        if (!code) continue;
        if (!/^-?\d{1,4}$/.test(code)) {
          const problem = begun ? `expected a group code, but found ${quoted(code)}.` : "this is not a DXF drawing.";
          throw new InputError(problem, atLine(file, line));
        }
        begun ||= Number(code) === 0;
        if (!take(Number(code), nextLine(), line)) return;
      }
    },
  };
}

type Layout = "text" | "chunk" | "double" | "byte" | "short" | "int" | "long";

/** The group code tells how a value is stored. Each layout holds up to the code beside it. */
// prettier-ignore
const LAYOUTS: [last: number, Layout][] = [
  [9, "text"], [59, "double"], [79, "short"], [99, "int"], [109, "text"], [149, "double"], [169, "long"],
  [179, "short"], [239, "double"], [289, "short"], [299, "byte"], [309, "text"], [319, "chunk"], [369, "text"],
  [389, "short"], [399, "text"], [409, "short"], [419, "text"], [429, "int"], [439, "text"], [459, "int"],
  [469, "double"], [1003, "text"], [1004, "chunk"], [1009, "text"], [1059, "double"], [1070, "short"], [1071, "int"],
];

function binaryPairs(bytes: Uint8Array, file: string): Pairs {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let at = BINARY_START;
  const place = (position: number): string => `${file}, byte ${position}`;
  function pass(length: number): number {
    if (length < 1 || at + length > bytes.length)
      throw new InputError("the file ends early. It may have been cut short.", place(at));
    return (at += length) - length;
  }
  const values: Record<Layout, () => string | number> = {
    text() {
      const letters = bytes.subarray(pass(bytes.indexOf(0, at) + 1 - at), at - 1);
      const isPlain = letters.length < 256 && letters.every((letter) => letter < 128);
      return (isPlain ? String.fromCharCode(...letters) : decodeText(letters)).trim();
    },
    chunk: () => (pass(1 + (bytes[at] ?? 0)), ""),
    double: () => view.getFloat64(pass(8), true),
    byte: () => bytes[pass(1)],
    short: () => view.getInt16(pass(2), true),
    int: () => view.getInt32(pass(4), true),
    long: () => Number(view.getBigInt64(pass(8), true)),
  };
  // Up to release 12 a code is one byte, or 255 and two more. The first code is 0, so its second byte tells.
  const hasShortCodes = bytes[BINARY_START + 1] !== 0;
  function nextCode(): number {
    const first = hasShortCodes ? bytes[pass(1)] : 255;
    return first < 255 ? first : view.getUint16(pass(2), true);
  }
  return {
    place,
    read(take) {
      while (at < bytes.length) {
        const [position, code] = [at, nextCode()];
        const layout = LAYOUTS.find(([last]) => code <= last)?.[1];
        if (!layout) throw new InputError(`expected a group code, but found ${code}.`, place(position));
        if (!take(code, String(values[layout]()), position)) return;
      }
    },
  };
}

export function pairsOf(source: Uint8Array | string, file: string): Pairs {
  if (typeof source !== "string" && String.fromCharCode(...source.subarray(0, BINARY_MARK.length)) === BINARY_MARK)
    return binaryPairs(source, file);
  const text = decodeText(source);
  if (/^AC10\d\d/.test(text)) throw new InputError("is a DWG drawing. Save it as a DXF file.", file);
  return textPairs(text, file);
}
