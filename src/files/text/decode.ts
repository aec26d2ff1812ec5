/** Enough of a file to tell UTF-16 by its zero bytes. */
const SAMPLE_BYTES = 4096;

/** What Windows-1252 puts at 0x80 to 0x9F, where Latin-1 has control codes. */
const WINDOWS_SIGNS = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";

function wideEncoding(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // With no mark: plain letters and digits have a zero in one half of each pair of bytes.
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zeros = [0, 0];
  sample.forEach((byte, at) => (zeros[at % 2] += Number(byte === 0)));
  if (Math.abs(zeros[0] - zeros[1]) <= sample.length / 4) return undefined;
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

function decodeBytes(bytes: Uint8Array): string {
  const wide = wideEncoding(bytes);
  if (wide) return new TextDecoder(wide).decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    const text = new TextDecoder("latin1").decode(bytes).replace(/^ï»¿/, "");
    // Some releases of Node leave these codes unmapped.
    return text.replace(/[\x80-\x9f]/g, (code) => WINDOWS_SIGNS[code.charCodeAt(0) - 0x80]);
  }
}

/** A file's text, whether saved as UTF-8, UTF-16 or Latin-1, with no byte-order mark and `\n` as its line end. */
export function decodeText(source: Uint8Array | string): string {
  const text = (typeof source === "string" ? source : decodeBytes(source)).replace(/^\uFEFF+/, "");
  const whole = text.endsWith("\x1a") ? text.slice(0, -1) : text; // the end-of-file mark of DOS
  return whole.replace(/\r\r?\n|\r/g, "\n");
}
