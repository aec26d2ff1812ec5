import { utils, write } from "@e965/xlsx";
import { zipSync } from "fflate";
import { expect, it } from "vitest";
import { survivesMutation } from "../text/mutations.test-support";
import { readTableFile } from "./read-file";
import { readNumbers } from "./read-table";
import { readSheets } from "./workbook";

function workbook(sheets, bookType = "xlsx") {
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(sheets)) utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name);
  return new Uint8Array(write(book, { type: "array", bookType }));
}

const SHEETS = {
  Details: [["Sample name", "paste"]],
  "Flow sweep - 1": [
    ["Flow sweep - 1"],
    [],
    [null, "Shear\nrate", "Viscosity"],
    [null, "1/s", "Pa.s"],
    [null, 1, 1.234],
    [null, 2, "0,5"],
    [null, 4, { t: "n", v: 0.25, f: "1/B7" }],
  ],
};

it.each(["xlsx", "xls", "ods"])("reads the numbers of an .%s workbook as they were saved", async (format) => {
  const [table, ...others] = await readTableFile(workbook(SHEETS, format), "book");
  expect(others).toEqual([]);
  expect(table).toMatchObject({ sheet: "Flow sweep - 1", lines: [5, 6, 7] });
  expect(table.columns[1]).toMatchObject({ name: "Shear rate", unit: "1/s" });
  expect(readNumbers(table, 2)).toEqual([1.234, 0.5, 0.25]);
});

it("reads an .xls of many sectors, and refuses it once they run in a circle", async () => {
  const bytes = workbook({ Long: Array.from({ length: 300 }, (_, k) => [k + 0.5, 1 / (k + 1)]) }, "xls");
  expect((await readTableFile(bytes, "book"))[0].lines).toHaveLength(300);
  const view = new DataView(bytes.buffer);
  const [table, directory] = [76, 48].map((at) => view.getInt32(at, true));
  view.setInt32(512 * (table + 1) + 4 * directory, directory, true);
  await expect(readTableFile(bytes, "book")).rejects.toThrow(/damaged/);
});

it("runs no formula", () => {
  const rows = [1, 2, 3].map((rate) => [rate, { t: "n", f: "2*3" }]);
  return expect(readTableFile(workbook({ Data: rows }), "book")).rejects.toThrow(/formulas without saved values/);
});

it("reads text that is only named like a workbook", async () =>
  expect(await readTableFile(new TextEncoder().encode("1\t2\n3\t4"), "export.xls")).toHaveLength(1));

it.each([
  [() => zipSync({ "notes.txt": new Uint8Array(9) }), /not a workbook/],
  [() => zipSync({ "xl/workbook.xml": new Uint8Array(33 * 2 ** 20) }, { level: 1 }), /limit of 32 MB/],
  [() => workbook({ Wide: [Array(201).fill(1)] }), /sheet Wide.*200 columns/],
])("refuses bad workbook %#", (bytes, message) => expect(readTableFile(bytes(), "book")).rejects.toThrow(message));

it.each(["xlsx", "xls"])("survives damage to an .%s workbook", (format) =>
  survivesMutation(workbook(SHEETS, format), (bytes) => expect(readSheets(bytes, "book")).toBeInstanceOf(Array), 80),
);
