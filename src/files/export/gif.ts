import { applyPalette, GIFEncoder, quantize } from "gifenc";
import { filmOf, frameTime } from "../../figure/film";
import type { Sources } from "../../figure/sources";
import { paperSvg } from "../../figure/svg";
import type { Figure } from "../../solver/figures";
import { measure } from "./fonts";
import { rasterised } from "./png";

const MAXIMUM_PIXELS = 4e6;
/** The last frame stays this much longer, in milliseconds, so that the eye sees where the loop ends. */
const PAUSE = 1000;

/** The frames of a sweep or of a flow in time, as a loop. They share one palette, or their colours would flicker. */
export async function toGif(figure: Figure, sources: Sources, dotsPerInch: number): Promise<Uint8Array> {
  const film = filmOf(figure, sources);
  const { width, height } = paperSvg(film[film.length - 1], sources, measure);
  const imageOf = (shot: Figure): Promise<{ width: number; height: number; rgba: Uint8Array }> => {
    const picture = paperSvg({ ...shot, paper: { ...shot.paper, width, height } }, sources, measure);
    return rasterised(picture, dotsPerInch, MAXIMUM_PIXELS, (image) => ({
      width: image.width,
      height: image.height,
      rgba: image.pixels,
    }));
  };
  const samples = await Promise.all(
    [0, 0.1, 0.3, 0.6, 1].map((part) => imageOf(film[Math.round(part * (film.length - 1))])),
  );
  const palette = quantize(new Uint8Array(Buffer.concat(samples.map(({ rgba }) => rgba))), 256);

  const gif = GIFEncoder();
  for (const [k, shot] of film.entries()) {
    const image = await imageOf(shot);
    const delay = frameTime(film.length) + (k === film.length - 1 ? PAUSE : 0);
    gif.writeFrame(applyPalette(image.rgba, palette), image.width, image.height, {
      delay,
      ...(k === 0 && { palette }),
    });
  }
  gif.finish();
  return gif.bytes();
}
