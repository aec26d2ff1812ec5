// Plain data with typed arrays, as JSON beside a block of bytes. It serves both .vena files and messages.
import { InputError } from "../solver/errors";
import { MAXIMUM_NESTING } from "./limits";

const ARRAYS = {
  Float64Array,
  Float32Array,
  Int32Array,
  Uint32Array,
  Int16Array,
  Uint16Array,
  Int8Array,
  Uint8Array,
};
type ArrayName = keyof typeof ARRAYS;

/** What JSON cannot hold is written as an object with this key: `{ "$": ["Float64Array", offset, length] }`. */
const TAG = "$";

export interface Packed {
  json: string;
  /** The arrays, little-endian, each starting at a multiple of eight bytes. */
  block: Uint8Array;
}

const aligned = (size: number): number => Math.ceil(size / 8) * 8;

const mapValues = (object: object, change: (value: unknown) => unknown): Record<string, unknown> =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));

function arrayName(array: ArrayBufferView): string {
  const name = (array as Uint8Array)[Symbol.toStringTag];
  if (!Object.hasOwn(ARRAYS, name)) throw new TypeError(`A ${name} cannot be packed.`);
  return name;
}

/** An array that is met twice, like the mesh of each frame of a sweep, is stored once. */
export function pack(value: unknown): Packed {
  const offsets = new Map<ArrayBufferView, number>();
  let size = 0;
  const plain = (item: unknown): unknown => {
    if (typeof item === "number") return Number.isFinite(item) ? item : { [TAG]: ["number", String(item)] };
    if (typeof item !== "object" || item === null) return item;
    if (Array.isArray(item))
      return item.map((entry) => (entry === undefined ? { [TAG]: ["undefined"] } : plain(entry)));
    if (ArrayBuffer.isView(item)) {
      if (!offsets.has(item)) {
        offsets.set(item, size);
        size += aligned(item.byteLength);
      }
      return { [TAG]: [arrayName(item), offsets.get(item), (item as Uint8Array).length] };
    }
    const copy = mapValues(item, plain);
    return Object.hasOwn(item, TAG) ? { [TAG]: ["object", copy] } : copy;
  };
  const json = JSON.stringify(plain(value) ?? null);
  const block = new Uint8Array(size);
  for (const [array, offset] of offsets)
    block.set(new Uint8Array(array.buffer, array.byteOffset, array.byteLength), offset);
  return { json, block };
}

/** Trusts nothing: the arrays that it returns never hold more bytes than the block. */
export function unpack({ json, block }: Packed): unknown {
  const arrays = new Map<string, ArrayBufferView>();
  let bytesLeft = block.length;
  const readArray = (name: ArrayName, offset: unknown, length: unknown): ArrayBufferView => {
    if (!isCount(offset) || !isCount(length)) throw new InputError("an array has no place or no length");
    const key = `${name} ${offset} ${length}`;
    if (arrays.has(key)) return arrays.get(key)!;
    const size = length * ARRAYS[name].BYTES_PER_ELEMENT;
    bytesLeft -= size;
    if (offset + size > block.length || bytesLeft < 0) throw new InputError("an array lies beyond the stored numbers");
    const array = new ARRAYS[name](length);
    new Uint8Array(array.buffer).set(block.subarray(offset, offset + size));
    arrays.set(key, array);
    return array;
  };
  const restore = (item: unknown, depth: number): unknown => {
    if (typeof item !== "object" || item === null) return item;
    if (depth > 2 * MAXIMUM_NESTING) throw new InputError("the data are nested too deeply");
    const inner = (entry: unknown): unknown => restore(entry, depth + 1);
    if (Array.isArray(item)) return item.map(inner);
    if (!Object.hasOwn(item, TAG)) return mapValues(item, inner);
    const tag = (item as Record<string, unknown>)[TAG];
    const [kind, first, second] = Array.isArray(tag) ? (tag as unknown[]) : [];
    if (kind === "undefined") return undefined;
    if (kind === "number" && typeof first === "string") return Number(first);
    if (kind === "object" && typeof first === "object" && first !== null) return mapValues(first, inner);
    if (typeof kind === "string" && Object.hasOwn(ARRAYS, kind)) return readArray(kind as ArrayName, first, second);
    throw new InputError("a value is of an unknown kind");
  };
  return restore(JSON.parse(json), 0);
}

const isCount = (value: unknown): value is number => Number.isSafeInteger(value) && (value as number) >= 0;

/** One message: the length of the JSON in four bytes, the JSON, the block. */
export function encode(value: unknown): Uint8Array<ArrayBuffer> {
  const { json, block } = pack(value);
  const text = new TextEncoder().encode(json);
  const bytes = new Uint8Array(4 + text.length + block.length);
  new DataView(bytes.buffer).setUint32(0, text.length, true);
  bytes.set(text, 4);
  bytes.set(block, 4 + text.length);
  return bytes;
}

export function decode(bytes: Uint8Array): unknown {
  const end = 4 + new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength).getUint32(0, true);
  return unpack({ json: new TextDecoder().decode(bytes.subarray(4, end)), block: bytes.subarray(end) });
}
