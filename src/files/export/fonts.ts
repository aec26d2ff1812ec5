import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { create, type Font } from "fontkit";
import type { Measure } from "../../figure/style";
import type { Picture } from "../../figure/svg";
import { InputError } from "../../solver/errors";

/** A data file of a package, wherever Vena is installed. */
export const packageFile = (path: string): Buffer => readFileSync(createRequire(import.meta.url).resolve(path));

export const FONT_FILES = {
  upright: packageFile("dejavu-fonts-ttf/ttf/DejaVuSans.ttf"),
  italic: packageFile("dejavu-fonts-ttf/ttf/DejaVuSans-Oblique.ttf"),
};

const font = create(FONT_FILES.upright) as Font;
const widths = new Map<string, number>();

/** The slanted face has the widths of the upright one. */
export const measure: Measure = (text) => {
  if (!widths.has(text)) widths.set(text, font.layout(text).advanceWidth / font.unitsPerEm);
  return widths.get(text) as number;
};

/** A PDF or a PNG would show an empty box for a character that the font lacks. */
export function requireGlyphs({ text }: Picture): void {
  const missing = [...new Set(text)].filter(
    (character) => !font.hasGlyphForCodePoint(character.codePointAt(0) as number),
  );
  if (missing.length > 0)
    throw new InputError(
      `The font of PDF and PNG figures lacks "${missing.slice(0, 10).join("")}". Change the text, or export an SVG.`,
    );
}
