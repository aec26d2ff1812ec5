// Solves the gallery's examples and draws their thumbnails: npm run thumbnails [-- TEXT...] does those named so.
import { mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { figureNamed } from "../src/figure/catalogue";
import { thumbnailSvg } from "../src/figure/thumbnail";
import { measure } from "../src/files/export/fonts";
import { toPng } from "../src/files/export/png";
import { figuresFor, sourcesOf } from "../src/files/export/sources";
import type { RawCase } from "../src/files/project/project";
import { parseCase } from "../src/solver/case/parse";
import { valueAtPath } from "../src/solver/case/paths";
import { runCase } from "../src/solver/case/run";
import type { Figure } from "../src/solver/figures";
import type { Case } from "../src/solver/study";

const FOLDER = "src/renderer/start/thumbnails";
/** In pixels. A field is laid out larger than a plot and then shrunk, which makes its lines finer. */
const WIDTHS = { picture: 440, field: 520, plot: 280 };
const SCREEN_DOTS_PER_INCH = 96;

const examples = import.meta.glob<RawCase>("../resources/examples/*.json", { import: "default", eager: true });
const idOf = (file: string): string => basename(file).split(".")[0];

/** The figure of an example whose point its first figure does not show, or would share with its neighbours. */
const CHOSEN: Record<string, string> = {
  "adi-filter": "normalStressDifference",
  "adi-upwind": "normalStressDifference",
  "channel-start-up": "history-centreVelocity",
  "contraction-sweep": "p",
  "cylinder-shedding": "mode",
  "cylinder-to-five-digits": "adapted-mesh",
  "boundary-layer-periodic-suction": "wall-shear",
  "fibre-drawing": "speed",
  "paraboloid-line-iteration": "profile",
  "paraboloid-sweep": "drag",
  "projection-term-dropped": "divergence",
  "projection-tolerance": "sweep",
  "projection-warm-start": "divergence",
  "splitting-sphere": "normalStressDifference",
  "webster-elasticity": "normalStressDifference",
  "webster-zeta": "zeta",
};

/** A field is mirrored in its centre line, and a long step is stretched to fill the picture. */
function portrait(figure: Figure, input: Case): Figure {
  if (figure.kind !== "field" || input.study !== "flow") return figure;
  const isWhole = valueAtPath(input, ["stability", "follow"]);
  const mirror = !isWhole && valueAtPath(input, ["boundaries", "centre", "type"]) === "symmetry";
  return { ...figure, mirror, trueAspect: valueAtPath(input, ["geometry", "template"]) !== "step" };
}

async function draw(id: string, input: RawCase): Promise<void> {
  const { study, input: parsed } = await parseCase(input);
  const run = { case: input, result: await runCase(input) };
  const figures = figuresFor(study, run);
  const first = figures.find((figure) => figure.id !== "sweep") ?? figures[0];
  const figure = portrait(id in CHOSEN ? figureNamed(figures, CHOSEN[id]) : first, parsed);
  const width = figure.kind === "field" ? WIDTHS.field : WIDTHS.plot;
  // A field's colours are the same in both themes.
  for (const theme of figure.kind === "field" ? (["light"] as const) : (["light", "dark"] as const)) {
    const picture = thumbnailSvg(figure, sourcesOf(study, run), theme, [width, width / 2], measure);
    const clear = { ...picture, background: "transparent", svg: picture.svg.replace(/<rect[^>]*>(<\/rect>)?/, "") };
    writeFileSync(
      join(FOLDER, theme === "dark" ? `${id}.dark.png` : `${id}.png`),
      await toPng(clear, (SCREEN_DOTS_PER_INCH * WIDTHS.picture) / width),
    );
  }
  console.log(`${id}: ${run.result.status}`);
}

const wanted = process.argv.slice(2);
const isWanted = (file: string): boolean => wanted.length === 0 || wanted.some((text) => idOf(file).includes(text));

mkdirSync(FOLDER, { recursive: true });
for (const file of readdirSync(FOLDER).filter(isWanted)) rmSync(join(FOLDER, file));
for (const [file, input] of Object.entries(examples)) if (isWanted(file)) await draw(idOf(file), input);
