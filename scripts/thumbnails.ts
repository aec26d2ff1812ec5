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
import type { Result } from "../src/solver/result";
import type { FlowCase } from "../src/solver/studies/flow/schema";
import type { Case } from "../src/solver/study";

const FOLDER = "src/renderer/start/thumbnails";
const SIZE = [360, 180];
const DOTS_PER_INCH = 120;

const examples = import.meta.glob<RawCase>("../resources/examples/*.json", { import: "default", eager: true });
const idOf = (file: string): string => basename(file).split(".")[0];

/** The figure that sets an example apart: the plot of a sweep or of a classic method, or else its first. */
function portrait(figures: Figure[], input: Case & Partial<FlowCase>, { mesh }: Result): Figure {
  const plots = figures
    .filter((figure) => figure.kind === "plot")
    .filter(({ curves }) => curves[0]?.table !== "convergence");
  const isClassic = input.study === "flow" && input.method?.name !== "newton";
  const figure = (isClassic && !input.sweep && plots.findLast(({ curves }) => curves.length > 0)) || figures[0];
  const mirror = mesh?.boundaries.some(({ name }) => name === "centre");
  return figure.kind === "field" ? { ...figure, mirror } : figure;
}

async function draw(id: string, input: RawCase): Promise<void> {
  const { study, input: parsed } = await parseCase(input);
  const run = { case: input, result: await runCase(input) };
  const figure = portrait(figuresFor(study, run), parsed, run.result);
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
