import { describe, expect, it } from "vitest";
import { readTable } from "../../files/table/read-table";
import { measuredPoints } from "./measured";

const millimetres = { column: 0, unit: "m", scale: { factor: 1e-3 } };
const kilopascals = { column: 1, unit: "Pa", scale: { factor: 1e3 } };
const read = (text, error) => measuredPoints(readTable(text, "data.csv"), millimetres, kilopascals, error);

describe("measured points", () => {
  it("are read as the axes show them", () => {
    expect(read("x;pressure\n1;2,5\n2;\n4;3\n")).toEqual([
      [0.001, 2500],
      [0.004, 3000],
    ]);
  });

  it("follow a unit in their heading, which their errors share", () => {
    expect(read("x (cm),p [bar],error\n1,2,0.5\n2,3,\n", 2)).toEqual([
      [0.01, 2e5, 5e4],
      [0.02, 3e5],
    ]);
  });

  it("are refused in a unit of another kind", () => {
    expect(() => read("x (s),pressure\n1,2\n2,3\n")).toThrow('data.csv, column 1: "s" is not a unit of length');
  });
});
