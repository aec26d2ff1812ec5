import { expect, it } from "vitest";
import { survivesMutation } from "../text/mutations.test-support";
import { readNumbers, readTable } from "./read-table";

const numbersOf = (table) => table.columns.flatMap(({ numeric }, k) => (numeric ? [readNumbers(table, k)] : []));
const CLEAN = "Shear rate (1/s),Viscosity (Pa s)\n0.5,1200.5\n1,30\n20,0.001\n";

it.each([
  ["commas", CLEAN],
  ["a title and empty rows", `Sample "A, 25 °C\n\n${CLEAN.replaceAll("\n", "\n,\n")}`],
  ["numbers in a preamble", `Gap,1,Temperature,25\n${CLEAN}`],
  ["semicolons and decimal commas", "Shear rate;Viscosity\n1/s;Pa s\n0,5;1.200,5\n1;30\n20;1,0E-03\n"],
  ["quoted cells", '"Shear rate\n[1/s]","Viscosity\n[Pa s]"\n"0.5","1,200.5"\n"1","30"\n"20","1 × 10⁻³"\n'],
  [
    "tabs and a column of text",
    "Status\tShear rate\tViscosity\n\t\t\n\t[1/s]\t[Pa s]\nok\t0,5\t1 200,5\nok\t1\t30\nok\t20\t,001",
  ],
  ["single blanks", "# Shear rate (1/s) Viscosity (Pa s)\n0.5 1200.5\n# a remark\n1 30\n20 1D-3\n"],
  ["blanks and a row of units", "Shear rate Viscosity\n1/s Pa s\n0,5 1200,5\n1 30\n20 0,001\n"],
  ["repeated headings", CLEAN.replace("20,", "Interval 2\nShear rate (1/s),Viscosity (Pa s)\n20,")],
  ["units in the cells", "Shear rate,Viscosity\n0.5 1/s,1200.5 Pa s\n1 1/s,30 Pa s\n20 1/s,0.001 Pa s"],
  ["full-width signs", CLEAN.replace("(Pa s)", "（Pa s）").replace("0.5", "０．５")],
  ["a Markdown table", "Shear rate / 1/s | Viscosity / Pa s\n---|---\n0.5 | 1200.5\n1 | 30\n20 | 0.001"],
])("reads %s", (_, text) => {
  const table = readTable(text);
  expect(table.columns.filter(({ numeric }) => numeric)).toMatchObject([
    { name: "Shear rate", unit: "1/s" },
    { name: "Viscosity", unit: "Pa s" },
  ]);
  expect(numbersOf(table)).toEqual([
    [0.5, 1, 20],
    [1200.5, 30, 0.001],
  ]);
});

it("says what it leaves out", () => {
  const table = readTable(`${CLEAN}Mean,7,410\n\nTime,Torque\n1,2\n3,4\n`);
  expect(table.lines).toEqual([2, 3, 4]);
  expect(table.warnings.join()).toMatch(/line 8.*Line 5/);
});

it("reads a row that lacks its last cell, with a warning", () =>
  expect(readTable("1 2 3 25\n4 5 6\n").warnings.join()).toMatch(/line 2, have fewer cells/));

it("asks which mark is the decimal when the table cannot tell", () => {
  const table = readTable("1\t1,234\n2\t2,500\n", "data.txt");
  expect(() => readNumbers(table, 1)).toThrow(/data.txt, line 1.*1234 or 1.234/);
  expect(readNumbers(table, 1, "comma")).toEqual([1.234, 2.5]);
});

it.each([
  ["a,b\n0,5,1,5\n", /line 2.*decimal commas/],
  ["1,2 Pa\n3,4 Pa\n5,6 kPa\n", /line 3.*"6 kPa"/],
  ["1 2 3\n4 5\n", /line 2.*gap/],
  ["1,2\n3,4\n5,6.7.8\n", /line 3.*"6.7.8"/],
  ["PK\x03\x04\0\0sheet", /CSV/],
  ["", /no rows/],
  ["1,2\n".repeat(100_001), /more than 100000 lines/],
])("refuses bad table %#", (text, message) => expect(() => numbersOf(readTable(text))).toThrow(message));

it("survives damage", () =>
  survivesMutation(`Title\n${CLEAN}${CLEAN}`, (bytes) => {
    const table = readTable(bytes);
    for (const column of numbersOf(table)) expect(column).toHaveLength(table.lines.length);
  }));

it.each(["x;p", "s;u", "t;K"])("takes %s for names, not units", (heading) => {
  const { columns } = readTable(`${heading}\n1;2\n3;4\n`);
  expect(columns.map(({ name, unit }) => name + unit).join(";")).toBe(heading);
  expect(columns.map(({ unit }) => unit)).toEqual(["", ""]);
});

it("keeps a row whose first value is missing, so that its reader can report it", () => {
  expect(readNumbers(readTable("x;y\n1;2\nn/a;50\n3;4\n"), 0)).toEqual([1, NaN, 3]);
});
