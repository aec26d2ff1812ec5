// The container of an .xls workbook ([MS-CFB]). The library's own reader follows a damaged one round in circles.

const HEADER = { sectorShift: 30, directory: 48, smallTable: 60, moreTables: 68, tables: 76, size: 512 };
const ENTRY = { nameSize: 64, start: 116, streamSize: 120, size: 128 };
/** A shorter stream lies in sectors of 64 bytes, within the stream of the first entry. */
const SMALL = { stream: 4096, sector: 64 };

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
const integers = (bytes: Uint8Array): number[] =>
  Array.from({ length: Math.floor(bytes.length / 4) }, (_, k) => viewOf(bytes).getInt32(4 * k, true));

export function joined(pieces: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(pieces.reduce((size, piece) => size + piece.length, 0));
  pieces.reduce((at, piece) => (whole.set(piece, at), at + piece.length), 0);
  return whole;
}

/** The sectors of a chain, which ends at a negative number. */
function chain(store: Uint8Array, size: number, start: number, next: (sector: number) => number): Uint8Array[] {
  const sectors: Uint8Array[] = [];
  for (let at = start; at >= 0; at = next(at)) {
    if (Math.max(at, sectors.length) * size >= store.length) throw new RangeError("A chain of sectors is broken.");
    sectors.push(store.subarray(at * size, (at + 1) * size));
  }
  return sectors;
}

/** The first stream with one of the names. It throws if there is none, or if the file is damaged. */
export function streamOf(file: Uint8Array, names: string[]): Uint8Array {
  const field = (at: number): number => viewOf(file).getInt32(at, true);
  const size = viewOf(file).getUint16(HEADER.sectorShift, true) === 12 ? 4096 : 512;
  const store = file.subarray(size);

  const more = chain(store, size, field(HEADER.moreTables), (at) => viewOf(store).getInt32((at + 1) * size - 4, true));
  const places = [file.subarray(HEADER.tables, HEADER.size), ...more.map((sector) => sector.subarray(0, -4))];
  const needed = places.flatMap(integers).slice(0, Math.ceil((4 * store.length) / size ** 2));
  const table = needed.flatMap((at) => integers(store.subarray(at * size, (at + 1) * size)));
  const read = (start: number): Uint8Array => joined(chain(store, size, start, (at) => table[at]));

  const directory = read(field(HEADER.directory));
  const entries = Array.from({ length: Math.floor(directory.length / ENTRY.size) }, (_, k) => {
    const entry = directory.subarray(k * ENTRY.size);
    const name = new TextDecoder("utf-16le").decode(entry.subarray(0, ENTRY.nameSize)).split("\0")[0].toLowerCase();
    return {
      name,
      start: viewOf(entry).getInt32(ENTRY.start, true),
      size: viewOf(entry).getUint32(ENTRY.streamSize, true),
    };
  });
  const wanted = entries.find(({ name }) => names.includes(name));
  if (!wanted) throw new RangeError("The stream is missing.");

  const isSmall = wanted.size < SMALL.stream;
  const smallTable = isSmall ? integers(read(field(HEADER.smallTable))) : [];
  const stream = isSmall
    ? joined(chain(read(entries[0].start), SMALL.sector, wanted.start, (at) => smallTable[at]))
    : read(wanted.start);
  if (stream.length < wanted.size) throw new RangeError("The stream is cut short.");
  return stream.subarray(0, wanted.size);
}
