import { expect, test } from "vitest";
import { parseNumberList } from "./number-list";

test.each([
  "0, 0.5, 1",
  "0,0.5,1",
  "0 0.5 1",
  "0; 0,5; 1",
  "0 0,5 1",
  "0, 0,5, 1,",
  "0\t0,5\t1",
  "0\r\n.5\r\n\r\n1e0\r\n",
])("reads %j", (text) => expect(parseNumberList(text)).toEqual([0, 0.5, 1]));

test("reads units, and takes a bare number in the unit on show", () => {
  expect(parseNumberList("1 mm 2 cm, 3", "m", { name: "mm", factor: 1e-3 })).toEqual([0.001, 0.02, 0.003]);
  expect(parseNumberList("2 1/s 3 1/s", "1/s")).toEqual([2, 3]);
});

test("refuses what is ambiguous or no number", () => {
  expect(() => parseNumberList("1,5")).toThrow("one number or two");
  expect(() => parseNumberList("1, two")).toThrow("not a number");
});
