import { InputError } from "../../solver/errors";
import { decodeText } from "../text/decode";
import { atLine, quoted } from "../text/limit";

const [NEWLINE, SPACE] = [10, 32];
const LONGEST_WORD = 64;

/** Reads the words and numbers of an MSH file. In a binary file the numbers of some sections are raw bytes. */
export class Scanner {
  /** How raw numbers are laid out, while a binary section is being read. */
  raw?: { littleEndian: boolean; sizeBytes: number };
  private at = 0;
  private readonly view: DataView;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly name: string,
  ) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  refuse(problem: string): never {
    if (this.raw) throw new InputError(problem, `${this.name}, byte ${this.at}`);
    const line = this.bytes.subarray(0, this.at).reduce((count, byte) => count + Number(byte === NEWLINE), 1);
    throw new InputError(problem, atLine(this.name, line));
  }

  /** Empty at the end of the file. */
  word(): string {
    const { bytes } = this;
    while (bytes[this.at] <= SPACE) this.at++;
    let word = "";
    for (; bytes[this.at] > SPACE; this.at++)
      if (word.length < LONGEST_WORD) word += String.fromCharCode(bytes[this.at]);
    return word;
  }

  restOfLine(): string {
    const [start, end] = [this.at, this.bytes.indexOf(NEWLINE, this.at)];
    this.at = end < 0 ? this.bytes.length : end + 1;
    return decodeText(this.bytes.subarray(start, Math.min(this.at, start + 1000))).trim();
  }

  /** Moves past the next place at which this text stands. */
  skipPast(text: string): void {
    const { bytes } = this;
    const codes = new TextEncoder().encode(text);
    for (let at = bytes.indexOf(codes[0], this.at); at >= 0; at = bytes.indexOf(codes[0], at + 1)) {
      if (!codes.every((code, k) => bytes[at + k] === code)) continue;
      this.at = at + codes.length;
      return;
    }
    this.refuse(`the file ends without ${text}. It may have been cut short.`);
  }

  real(): number {
    if (!this.raw) return this.written();
    return this.view.getFloat64(this.take(8), this.raw.littleEndian);
  }

  integer(): number {
    return this.raw ? this.view.getInt32(this.take(4), this.raw.littleEndian) : this.whole();
  }

  /** A `size_t` of version 4. */
  size(): number {
    if (this.raw?.sizeBytes !== 8) return this.integer();
    return Number(this.view.getBigUint64(this.take(8), this.raw.littleEndian));
  }

  /** Refuses a count of things that the rest of the file could not hold. */
  count(count = this.size()): number {
    if (count < 0 || count > this.bytes.length - this.at)
      this.refuse(`announces ${count} entries, which the file does not hold. It may have been cut short.`);
    return count;
  }

  private take(length: number): number {
    if (this.at + length > this.bytes.length) this.refuse("the file ends early. It may have been cut short.");
    return (this.at += length) - length;
  }

  private written(): number {
    const word = this.word();
    if (!word) this.refuse("the file ends early. It may have been cut short.");
    const value = Number(word);
    if (!Number.isNaN(value)) return value;
    // Gmsh itself writes decimal commas under some locales.
    const respelt = Number(word.replace(",", ".").replace(/d/i, "e"));
    return Number.isNaN(respelt) ? this.refuse(`expected a number, but found ${quoted(word)}.`) : respelt;
  }

  private whole(): number {
    const value = this.written();
    return Number.isInteger(value) ? value : this.refuse(`expected a whole number, but found ${value}.`);
  }
}
