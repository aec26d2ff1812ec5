import { initWasm, Resvg } from "@resvg/resvg-wasm";
import type { Picture } from "../../figure/svg";
import { InputError } from "../../solver/errors";
import { FONT_FILES, packageFile, requireGlyphs } from "./fonts";

const MILLIMETRES_PER_INCH = 25.4;
const MAXIMUM_PIXELS = 100e6;
/** The signature and the header, after which the resolution belongs. */
const HEADER_BYTES = 33;

let loaded: Promise<void> | undefined;

function crc32(bytes: Uint8Array): number {
  let crc = ~0;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}

/** The `pHYs` chunk, by which a word processor knows the size of the picture. */
function resolutionChunk(dotsPerInch: number): Buffer {
  const chunk = Buffer.alloc(21);
  chunk.writeUInt32BE(9);
  chunk.write("pHYs", 4);
  for (const at of [8, 12]) chunk.writeUInt32BE(Math.round((1000 * dotsPerInch) / MILLIMETRES_PER_INCH), at);
  chunk[16] = 1;
  chunk.writeUInt32BE(crc32(chunk.subarray(4, 17)), 17);
  return chunk;
}

type Image = ReturnType<InstanceType<typeof Resvg>["render"]>;

/** What `read` takes from the pixels of a picture, which are freed afterwards. */
export async function rasterised<Value>(
  picture: Picture,
  dotsPerInch: number,
  mostPixels: number,
  read: (image: Image) => Value,
): Promise<Value> {
  const [width, height] = [picture.width, picture.height].map((size) =>
    Math.round((size * dotsPerInch) / MILLIMETRES_PER_INCH),
  );
  if (!(Math.min(width, height) >= 1))
    throw new InputError(`A resolution of ${dotsPerInch} dots per inch leaves no picture.`);
  if (width * height > mostPixels)
    throw new InputError(
      `${width} × ${height} pixels is more than the limit of ${mostPixels / 1e6} million. Lower the resolution.`,
    );
  requireGlyphs(picture);

  await (loaded ??= initWasm(packageFile("@resvg/resvg-wasm/index_bg.wasm")));
  const renderer = new Resvg(picture.svg, {
    fitTo: { mode: "width", value: width },
    background: picture.background,
    font: { fontBuffers: Object.values(FONT_FILES), defaultFontFamily: "DejaVu Sans" },
  });
  const image = renderer.render();
  const value = read(image);
  image.free();
  renderer.free();
  return value;
}

export async function toPng(picture: Picture, dotsPerInch: number): Promise<Uint8Array> {
  const png = await rasterised(picture, dotsPerInch, MAXIMUM_PIXELS, (image) => image.asPng());
  return Buffer.concat([png.subarray(0, HEADER_BYTES), resolutionChunk(dotsPerInch), png.subarray(HEADER_BYTES)]);
}
