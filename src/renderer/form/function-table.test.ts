import { expect, test } from "vitest";
import { readTable } from "../../files/table/read-table";
import { functionTable, tableText } from "./function-table";

const ROWS = [
  [0, 1],
  [0.0005, 1.5],
  [0.002, 3],
];
const read = (text, units = []) =>
  functionTable(readTable(text), { index: 0, unit: units[0] }, { index: 1, unit: units[1] });

test("a table reads back as it was written out", () => expect(read(tableText(ROWS))).toEqual(ROWS));

test("converts the units of its headings, turns it round and skips gaps", () => {
  const text = "Run 3\nx [mm];U [m/s]\n2;3\n1;\n0,5;1,5\n0;1\n";
  expect(read(text, ["m", "m/s"])).toEqual(ROWS);
  expect(() => read(text, ["s", "m/s"])).toThrow('"mm" is not a unit of time');
});
