// Solves the gallery's examples and draws their thumbnails: npm run thumbnails [-- TEXT...] does those named so.
import { mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { thumbnailSvg } from "../src/figure/thumbnail";
import { measure } from "../src/files/export/fonts";
import { toPng } from "../src/files/export/png";
import { figuresFor, sourcesOf } from "../src/files/export/sources";
import type { RawCase } from "../src/files/project/project";
import { parseCase } from "../src/solver/case/parse";
import { runCase } from "../src/solver/case/run";
import type { Figure } from "../src/solver/figures";

const FOLDER = "src/renderer/start/thumbnails";
const SIZE = [240, 120];
const DOTS_PER_INCH = 192;

const examples = import.meta.glob<RawCase>("../resources/examples/*.json", { import: "default", eager: true });
const idOf = (file: string): string => basename(file).split(".")[0];

/** A flow shows its field. Any other study shows its first figure. */
function portrait(figures: Figure[], input: RawCase): Figure {
  const field = figures.find((figure) => figure.kind === "field");
  return input.study === "flow" && field ? field : (figures.find(({ id }) => id !== "sweep") ?? figures[0]);
}

async function draw(id: string, input: RawCase): Promise<void> {
  const { study } = await parseCase(input);
  const run = { case: input, result: await runCase(input) };
  const figure = portrait(figuresFor(study, run), input);
  // A field's colours are the same in both themes.
  for (const theme of figure.kind === "field" ? (["light"] as const) : (["light", "dark"] as const)) {
    const picture = thumbnailSvg(figure, sourcesOf(study, run), theme, SIZE, measure);
    const clear = { ...picture, background: "transparent", svg: picture.svg.replace(/<rect[^>]*>(<\/rect>)?/, "") };
    writeFileSync(join(FOLDER, theme === "dark" ? `${id}.dark.png` : `${id}.png`), await toPng(clear, DOTS_PER_INCH));
  }
  console.log(`${id}: ${run.result.status}`);
}

const wanted = process.argv.slice(2);
const isWanted = (file: string): boolean => wanted.length === 0 || wanted.some((text) => idOf(file).includes(text));

mkdirSync(FOLDER, { recursive: true });
for (const file of readdirSync(FOLDER).filter(isWanted)) rmSync(join(FOLDER, file));
for (const [file, input] of Object.entries(examples)) if (isWanted(file)) await draw(idOf(file), input);
