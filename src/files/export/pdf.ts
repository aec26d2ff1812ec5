import { buffer } from "node:stream/consumers";
import PDFDocument from "pdfkit";
import drawSvg from "svg-to-pdfkit";
import type { Picture } from "../../figure/svg";
import { FONT_FILES, requireGlyphs } from "./fonts";

const POINTS_PER_MILLIMETRE = 72 / 25.4;

/** One page of the figure's size, with its fonts embedded. */
export async function toPdf(picture: Picture, title: string): Promise<Uint8Array> {
  requireGlyphs(picture);
  const [width, height] = [picture.width * POINTS_PER_MILLIMETRE, picture.height * POINTS_PER_MILLIMETRE];
  const document = new PDFDocument({ size: [width, height], margin: 0, info: { Title: title, Creator: "Vena" } });
  for (const [name, file] of Object.entries(FONT_FILES)) document.registerFont(name, file);
  drawSvg(document, picture.svg, 0, 0, {
    width,
    height,
    fontCallback: (_family, _bold, italic) => (italic ? "italic" : "upright"),
  });
  document.end();
  return buffer(document);
}
