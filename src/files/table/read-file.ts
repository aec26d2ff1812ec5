import { InputError } from "../../solver/errors";
import { checkSize } from "../text/limit";
import { MAXIMUM_TABLE_BYTES, readTables, type TextTable } from "./read-table";

/** A ZIP archive or a compound file, whatever the file's name says. */
const WORKBOOK_SIGNATURES = ["PK\x03\x04", "\xD0\xCF\x11\xE0"];

const isWorkbook = (source: Uint8Array | string): source is Uint8Array =>
  typeof source !== "string" && WORKBOOK_SIGNATURES.includes(String.fromCharCode(...source.subarray(0, 4)));

/** Every table of a text file or a workbook. The library for workbooks is large, so it is loaded only for one. */
export async function readTableFile(source: Uint8Array | string, name: string): Promise<TextTable[]> {
  if (!isWorkbook(source)) return readTables(source, name);
  checkSize(source, MAXIMUM_TABLE_BYTES, name);
  const sheets = (await import("./workbook")).readSheets(source, name);
  checkSize(sheets.map(({ text }) => text).join(""), MAXIMUM_TABLE_BYTES, name);
  const unsaved = "has formulas without saved values, and Vena runs none. Open it in a spreadsheet and save it.";
  const tables = sheets.flatMap(({ name: sheet, text, hasBlankFormulas }) =>
    readTables(text, `${name}, sheet ${sheet}`).map((table) => ({
      ...table,
      sheet,
      warnings: [...table.warnings, ...(hasBlankFormulas ? [`Sheet ${sheet} ${unsaved}`] : [])],
    })),
  );
  if (tables.length === 0 && sheets.some((sheet) => sheet.hasBlankFormulas)) throw new InputError(unsaved, name);
  return tables;
}
