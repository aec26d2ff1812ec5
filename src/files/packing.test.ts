import fc from "fast-check";
import { expect, test } from "vitest";
import { decode, encode, pack, unpack } from "./packing";

test("any JSON comes back as it was, whatever its keys", () => {
  const key = fc.constantFrom("$", "__proto__", "constructor", "a");
  const value = fc.oneof(fc.jsonValue(), fc.dictionary(key, fc.oneof(fc.jsonValue(), fc.constant(["number", "NaN"]))));
  fc.assert(
    fc.property(value, (given) => JSON.stringify(decode(encode(given))) === JSON.stringify(given)),
    { seed: 1, numRuns: 300 },
  );
});

test("typed arrays and numbers that JSON lacks survive", () => {
  const value = {
    odd: new Uint8Array([1, 2, 3]),
    part: new Float64Array([0, Math.PI, NaN, -0]).subarray(1),
    numbers: [NaN, Infinity, -Infinity, undefined, null],
  };
  expect(decode(encode(value))).toEqual(value);
});

test("an array met twice is stored once and comes back shared", () => {
  const points = new Float64Array(100);
  const packed = pack([{ points }, { points }]);
  const [first, second] = unpack(packed);
  expect(packed.block.length).toBe(800);
  expect(first.points).toBe(second.points);
});

test("a few bytes cannot claim much memory", () => {
  const block = new Uint8Array(80);
  expect(() => unpack({ json: '{"$":["Float64Array",0,1e9]}', block })).toThrow(/beyond/);
  expect(() => unpack({ json: '[{"$":["Uint8Array",0,79]},{"$":["Uint8Array",1,79]}]', block })).toThrow(/beyond/);
  expect(() => unpack({ json: "[".repeat(500) + "]".repeat(500), block })).toThrow(/nested/);
});
