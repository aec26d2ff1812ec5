// Excel and OpenDocument workbooks. Only the values that were saved are read: no formula or macro is ever run.
import { read, type CellObject, type WorkSheet } from "@e965/xlsx";
import { Unzip, UnzipInflate, zipSync } from "fflate";
import { InputError } from "../../solver/errors";
import { MEGABYTE } from "../text/limit";
import { keepCellRecords } from "./cell-records";
import { joined, streamOf } from "./compound-file";
import { MAXIMUM_TABLE_COLUMNS, MAXIMUM_TABLE_LINES } from "./read-table";

const MAXIMUM_UNZIPPED_BYTES = 32 * MEGABYTE;
const MAXIMUM_PARTS = 2000;
/** Deflate packs at most a thousand bytes into one, so a piece of this size cannot pass the limit by much. */
const PIECE_BYTES = 4096;

export interface Sheet {
  name: string;
  /** Its rows as lines, with tabs between the cells. */
  text: string;
  /** It has formulas whose values were never saved. */
  hasBlankFormulas: boolean;
}

/** The same archive without compression, which shows its true size before the library takes it in. */
function inflated(zip: Uint8Array, name: string): Uint8Array {
  const parts = new Map<string, Uint8Array[]>();
  let size = 0;
  const reader = new Unzip((part) => {
    const pieces: Uint8Array[] = [];
    parts.set(part.name, pieces);
    part.ondata = (error, piece) => {
      if (error) throw error;
      size += piece.length;
      pieces.push(piece);
    };
    part.start();
  });
  reader.register(UnzipInflate);
  for (let at = 0; at < zip.length; at += PIECE_BYTES) {
    reader.push(zip.subarray(at, at + PIECE_BYTES), at + PIECE_BYTES >= zip.length);
    if (size > MAXIMUM_UNZIPPED_BYTES)
      throw new InputError(`would unzip beyond the limit of ${MAXIMUM_UNZIPPED_BYTES / MEGABYTE} MB.`, name);
    if (parts.size > MAXIMUM_PARTS) throw new InputError(`has more than ${MAXIMUM_PARTS} parts.`, name);
  }
  return zipSync(Object.fromEntries([...parts].map(([part, pieces]) => [part, joined(pieces)])), { level: 0 });
}

function cellText(cell?: CellObject): string {
  if (cell?.v === undefined || cell.t === "z") return "";
  if (cell.t === "e") return "#N/A";
  // Twelve digits drop the noise of binary fractions. A fourth decimal keeps 1.234 from being taken for a thousand and more.
  if (typeof cell.v === "number") return String(Number(cell.v.toPrecision(12))).replace(/\.\d{3}$/, "$&0");
  return String(cell.v).replace(/[\t\r\n\0]/g, " ");
}

function sheetOf(name: string, sheet: WorkSheet | undefined, fileName: string): Sheet {
  const rows = Array.from(sheet?.["!data"] ?? [], (row) => row ?? []);
  if (rows.some((row) => row.length > MAXIMUM_TABLE_COLUMNS && cellText(row.at(-1))))
    throw new InputError(`has more than ${MAXIMUM_TABLE_COLUMNS} columns.`, `${fileName}, sheet ${name}`);
  const lines = rows.map((row) => Array.from(row.slice(0, MAXIMUM_TABLE_COLUMNS), cellText).join("\t"));
  const hasBlankFormulas = rows.some((row) => row.some((cell) => cell.f && !cellText(cell)));
  return { name, text: lines.join("\n").trimEnd(), hasBlankFormulas };
}

export function readSheets(bytes: Uint8Array, name: string): Sheet[] {
  const isZip = bytes[0] === 0x50;
  try {
    const { SheetNames, Sheets } = read(
      isZip ? inflated(bytes, name) : keepCellRecords(streamOf(bytes, ["workbook", "book"])),
      {
        type: "array",
        dense: true,
        sheetRows: MAXIMUM_TABLE_LINES + 1,
        sheetStubs: true,
        // Only there can a formula lack its value.
        cellFormula: isZip,
        cellText: false,
        cellHTML: false,
        // Without this, a sheet that cannot be read is passed over in silence.
        WTF: isZip,
      },
    );
    return SheetNames.map((sheet) => sheetOf(sheet, Sheets[sheet], name));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError("is damaged, has a password, or is not a workbook. Save it again, or as CSV.", name);
  }
}
