import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "../solver/errors";
import { readCaseFile, writeCaseFile } from "./case-file";
import { MAXIMUM_CASE_BYTES } from "./limits";

const CASE = { format: 1, study: "flow", name: "Düse, 40 µm", sweep: { parameter: "a.b", values: [0, -1.5e-7, 2] } };
const TEXT = JSON.stringify(CASE, null, 2);
const read = (content) => readCaseFile(Buffer.from(content), "case.json");

test.each([
  ["a byte-order mark", `\uFEFF${TEXT}`],
  ["Windows line ends", TEXT.replaceAll("\n", "\r\n")],
  ["UTF-16", Buffer.from(`\uFEFF${TEXT}`, "utf16le")],
  ["big-endian UTF-16 without a mark", Buffer.from(TEXT, "utf16le").swap16()],
  ["Latin-1", Buffer.from(TEXT, "latin1")],
  ["comments and a trailing comma", `// a die\n${TEXT.replace(/\n}$/, ", /* end */ }")}`],
])("reads a case with %s", (_, content) => expect(read(content)).toEqual(CASE));

test.each([
  ['{\n "a": 1\n "b": 2 }', /line 3, column 2: a comma is missing/],
  ['{\r\n\r\n "a": 0,5 }', /line 3.*decimal point/],
  ['{ "a": .5 }', /line 1.*0\.5/],
  ["{\n “a”: 1 }", /line 2.*straight double quotes/],
  ['{ "a": True }', /"True" is not understood/],
  ['{ "meshFile": "C:\\meshes\\die.msh" }', /backslash/],
  ['{ "a": { "b": 1 }', /closing }/],
  ['{ "a": 1 } }', /follows the end/],
  ['{ "fluid": {\n "density": 1,\n "density": 2 } }', /line 3.*"density" is given twice; the first is on line 2/],
  ["[1, 2]", /JSON object/],
  [" \n", /empty/],
  [`{"a":${"[".repeat(1e6)}`, /nested 32 deep/],
])("names the fault %#", (text, message) => expect(() => read(text)).toThrow(message));

test("refuses a file beyond the limit", () => {
  expect(() => readCaseFile(new Uint8Array(MAXIMUM_CASE_BYTES + 1), "big.json")).toThrow(/big.json.*20 MB/);
});

test("__proto__ is a field like any other", () => {
  const input = read('{ "__proto__": { "study": "flow" } }');
  expect(Object.keys(input)).toEqual(["__proto__"]);
  expect(input.study).toBeUndefined();
});

test("what is written reads back, with lists of numbers on one line", () => {
  expect(Buffer.from(writeCaseFile(CASE)).toString()).toContain('"values": [0, -1.5e-7, 2]');
  const roundTrip = (value) => JSON.stringify(read(writeCaseFile({ value }))) === JSON.stringify({ value });
  fc.assert(fc.property(fc.jsonValue({ maxDepth: 5 }), roundTrip), { seed: 2, numRuns: 300 });
});

test("a mutated case is read as JSON would read it, or refused with its line", () => {
  const edit = fc.record({
    at: fc.nat(TEXT.length),
    cut: fc.nat(3),
    put: fc.constantFrom("", ...'{}[]",:\\/*\n0e-\0é'),
  });
  const property = fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), (edits) => {
    const text = edits.reduce((whole, { at, cut, put }) => whole.slice(0, at) + put + whole.slice(at + cut), TEXT);
    const [ours, strict] = [() => read(text), () => JSON.parse(text)].map((parse) => {
      try {
        return parse();
      } catch (error) {
        return error;
      }
    });
    if (ours instanceof InputError) expect(ours.message).toMatch(/^case.json, line \d+/);
    else expect(ours).not.toBeInstanceOf(Error);
    if (!(strict instanceof Error)) expect(ours).toEqual(strict);
  });
  fc.assert(property, { seed: 3, numRuns: 2000 });
});
