import fc from "fast-check";
import { InputError } from "../../solver/errors";

const INSERTS = ["", "\n", " ", "\t", ",", ";", '"', "-", "0", "1", "9", "e300", "999999999999", "NaN", "$", "\0", "ÿ"];

function mutate(bytes: Uint8Array, edits: [place: number, cut: number, insert: string][]): Uint8Array {
  return edits.reduce((from, [place, cut, insert]) => {
    const at = place % (from.length + 1);
    const added = [...insert].map((character) => character.charCodeAt(0));
    return Uint8Array.from([...from.subarray(0, at), ...added, ...from.subarray(at + cut)]);
  }, bytes);
}

/** Feeds a reader seeded, damaged copies of a file. It must refuse each with an `InputError`, or return. */
export function survivesMutation(file: Uint8Array | string, read: (bytes: Uint8Array) => void, runs = 400): void {
  const bytes = typeof file === "string" ? new TextEncoder().encode(file) : file;
  const edit = fc.tuple(
    fc.noBias(fc.nat(1e6)),
    fc.constantFrom(0, 0, 1, 1, 1, 2, 8, 40, 1e6),
    fc.constantFrom(...INSERTS),
  );
  const property = fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), (edits) => {
    try {
      read(mutate(bytes, edits));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  });
  fc.assert(property, { seed: 1, numRuns: runs });
}
