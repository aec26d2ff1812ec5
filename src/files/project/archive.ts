// A ZIP reader for damaged files: it checks every entry, and finds them even when the index at the end is gone.
import { crc32, inflateRawSync } from "node:zlib";
import { InputError } from "../../solver/errors";
import { MAXIMUM_FILE_BYTES, MAXIMUM_ZIP_ENTRIES, megabytes } from "../limits";

const LOCAL = { signature: Buffer.from("PK\x03\x04"), size: 30 };
const CENTRAL = { signature: Buffer.from("PK\x01\x02"), size: 46 };
const END = { signature: Buffer.from("PK\x05\x06"), size: 22 };
const STORED = 0;

interface Entry {
  name: string;
  method: number;
  checksum: number;
  packedSize: number;
  size: number;
  /** Where its local header starts. */
  header: number;
}

export interface Archive {
  has(name: string): boolean;
  /** Throws an `InputError` if the entry is missing, damaged or too large. */
  read(name: string, limit?: number): Uint8Array;
}

/** Local and central headers share a run of fields, which starts at `fields`. */
function entryAt(zip: Buffer, fields: number, name: number, header: number): Entry {
  return {
    name: zip.toString("utf8", name, name + zip.readUInt16LE(fields + 18)),
    method: zip.readUInt16LE(fields),
    checksum: zip.readUInt32LE(fields + 6),
    packedSize: zip.readUInt32LE(fields + 10),
    size: zip.readUInt32LE(fields + 14),
    header,
  };
}

function findHeaders(zip: Buffer, { signature, size }: typeof LOCAL, start: number): number[] {
  const found: number[] = [];
  for (let at = zip.indexOf(signature, start); at >= 0 && at + size <= zip.length; at = zip.indexOf(signature, at + 4))
    if (found.push(at) >= MAXIMUM_ZIP_ENTRIES) break;
  return found;
}

function indexedEntries(zip: Buffer): Entry[] {
  const end = zip.lastIndexOf(END.signature);
  if (end < 0 || end + END.size > zip.length) return [];
  const headers = findHeaders(zip, CENTRAL, zip.readUInt32LE(end + 16));
  return headers.map((at) => entryAt(zip, at + 10, at + CENTRAL.size, zip.readUInt32LE(at + 42)));
}

const scannedEntries = (zip: Buffer): Entry[] =>
  findHeaders(zip, LOCAL, 0).map((at) => entryAt(zip, at + 8, at + LOCAL.size, at));

function contentOf(zip: Buffer, { header, method, packedSize, size, checksum }: Entry): Uint8Array | undefined {
  try {
    const start = header + LOCAL.size + zip.readUInt16LE(header + 26) + zip.readUInt16LE(header + 28);
    const packed = zip.subarray(start, start + packedSize);
    const bytes = method === STORED ? packed : inflateRawSync(packed, { maxOutputLength: Math.max(size, 1) });
    return bytes.length === size && crc32(bytes) === checksum ? bytes : undefined;
  } catch {
    return undefined;
  }
}

export function openArchive(bytes: Uint8Array): Archive {
  const zip = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const indexed = indexedEntries(zip);
  let scanned: Entry[] | undefined;
  let unzippedLeft = MAXIMUM_FILE_BYTES;

  function* candidates(name: string): Generator<Entry | undefined> {
    yield indexed.find((entry) => entry.name === name);
    yield (scanned ??= scannedEntries(zip)).find((entry) => entry.name === name);
  }

  function has(name: string): boolean {
    for (const entry of candidates(name)) if (entry) return true;
    return false;
  }

  function read(name: string, limit = MAXIMUM_FILE_BYTES): Uint8Array {
    let problem = "is missing";
    for (const entry of candidates(name)) {
      if (!entry) continue;
      if (entry.size > Math.min(limit, unzippedLeft)) {
        problem = `would unzip beyond the limit of ${megabytes(limit)}`;
        continue;
      }
      unzippedLeft -= entry.size;
      const content = contentOf(zip, entry);
      if (content) return content;
      problem = "is damaged";
    }
    throw new InputError(`${name} ${problem}`);
  }

  return { has, read };
}
