// The records of an .xls workbook ([MS-XLS]): a type and a length, of two bytes each, and then the content.

const [BEGIN, END] = [0x809, 0x0a];
/** Those of Excel 5 and of Excel 97. */
const VERSIONS = [0x500, 0x600];

// prettier-ignore
const NEEDED = new Set(Object.values({
  BEGIN, END, password: 0x2f, codePage: 0x42, sheet: 0x85, format: 0xe0, strings: 0xfc, continued: 0x3c, size: 0x200,
  number: 0x203, shortNumber: 0x27e, shortNumbers: 0xbd, sharedText: 0xfd, text: 0x204, richText: 0xd6, error: 0x205,
  formula: 0x06, formulaText: 0x207,
}));
/** A type that the library passes over. */
const IGNORED = 0x89c;

/**
 * Disables, in place, every record that does not bear on the values of cells, as a damaged one can hold the library
 * in a loop. It throws unless the records follow each other up to a proper end.
 */
export function keepCellRecords(stream: Uint8Array): Uint8Array {
  const view = new DataView(stream.buffer, stream.byteOffset, stream.length);
  let depth = 0;
  for (let at = 0; at + 4 <= stream.length; at += 4 + view.getUint16(at + 2, true)) {
    const type = view.getUint16(at, true);
    if (depth === 0 && at > 0 && type !== BEGIN) break; // padding
    if (type === BEGIN ? !VERSIONS.includes(view.getUint16(at + 4, true)) : depth === 0 || type === 0)
      throw new RangeError("A record is out of place.");
    depth += Number(type === BEGIN) - Number(type === END);
    if (!NEEDED.has(type)) view.setUint16(at, IGNORED, true);
  }
  if (depth > 0) throw new RangeError("The records are cut short.");
  return stream;
}
