import { InputError } from "../../solver/errors";
import { BARE, parseValue } from "../../solver/units";

/**
 * Reads "0, 0.5, 1", "0,5; 1", "1 mm 2 mm" or a pasted column. A comma separates numbers when a space follows it, or
 * when it cannot be a decimal comma.
 */
export function parseNumberList(text: string, unit?: string, bare = BARE): number[] {
  if (/^\s*[+-]?\d+,\d+\s*$/.test(text))
    throw new InputError(`"${text.trim()}" could be one number or two. Use a point, or a space after the comma.`);
  return text
    .split(/[;\t\r\n]|,(?=\s|$)|\s+(?=[-+−.\d])(?!1\/s)/)
    .flatMap((piece) => (/,.*,|\./.test(piece) ? piece.split(",") : piece))
    .filter((piece) => piece.trim())
    .map((piece) => parseValue(piece, unit, bare).value);
}
