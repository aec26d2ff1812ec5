import { init, use } from "echarts/core";
import { SVGRenderer } from "echarts/renderers";
import type { Figure } from "../solver/figures";
import { figureOption, figureScene } from "./option";
import type { Scene } from "./scene";
import type { Sources } from "./sources";
import { COLUMN_WIDTHS, paperStyle, PIXELS_PER_MILLIMETRE, type Measure, type Style } from "./style";
import { escapeXml, plainText } from "./text/markup";

use(SVGRenderer);

export interface Picture {
  svg: string;
  /** In millimetres. */
  width: number;
  height: number;
  background: string;
  /** All that is written in it. */
  text: string;
}

/** From the middle of a line of DejaVu Sans to its baseline, in font sizes. */
const HALF_LINE = 0.346;

const rounded = (number: string | number): string => String(Number(Number(number).toFixed(2)));

/** Word processors and drawing programs ignore `dominant-baseline`, so text is set on its true baseline instead. */
function onBaseline(tag: string): string {
  const size = Number(/font-size:([\d.]+)px/.exec(tag)?.[1]);
  const y = Number(/ y="([^"]*)"/.exec(tag)?.[1] ?? 0) + HALF_LINE * size;
  return tag.replace(/ (y|dominant-baseline|text-anchor)="[^"]*"/g, "").replace("<text", `<text y="${rounded(y)}"`);
}

/** Only tags are rewritten. Text between them is escaped, and so holds none. */
function tidied(tag: string): string {
  const lean = tag.replace(/ (class|ecmeta_\w+|pointer-events)="[^"]*"/g, "");
  return (lean.startsWith("<text") ? onBaseline(lean) : lean).replace(/(\.\d{4})\d+/g, "$1");
}

export function sceneSvg(scene: Scene, style: Style, title: string): Picture {
  const chart = init(null, null, { renderer: "svg", ssr: true, width: style.width, height: scene.height });
  chart.setOption(figureOption(scene, style));
  const drawn = chart.renderToSVGString();
  chart.dispose();

  const [width, height] = [style.width, scene.height].map((pixels) => pixels / PIXELS_PER_MILLIMETRE);
  const size = `width="${rounded(width)}mm" height="${rounded(height)}mm" viewBox="0 0 ${rounded(style.width)} ${rounded(scene.height)}"`;
  const body = drawn.replace(/^<svg[^>]*>|<style[^>]*>[^]*<\/style>\s*/g, "").replace(/<[^>]*>/g, tidied);
  const marks = [...scene.content, ...scene.annotations, ...(scene.frame?.marks ?? [])];
  return {
    svg: `<svg xmlns="http://www.w3.org/2000/svg" ${size} role="img">\n<title>${escapeXml(plainText(title))}</title>${body}\n`,
    width,
    height,
    background: style.background,
    text: marks.map((mark) => (mark.is === "text" ? mark.text : "")).join(""),
  };
}

/** A squarish picture of a domain needs only one column, and a slender one needs two. */
function betterWidth({ height, frame }: Scene, { width }: Style): number | undefined {
  if (height > 0.68 * width) return COLUMN_WIDTHS.one;
  return frame && frame.viewport.area.height < 0.11 * width ? COLUMN_WIDTHS.two : undefined;
}

/** A figure at its size on paper. The preview, every picture file and the report all come from here. */
export function paperSvg(figure: Figure, sources: Sources, measure: Measure): Picture {
  const layOut = (width: number): [Scene, Style] => {
    const style = paperStyle(figure, width, measure);
    return [figureScene(figure, sources, style), style];
  };
  const first = layOut(figure.kind === "plot" ? COLUMN_WIDTHS.one : COLUMN_WIDTHS.oneAndAHalf);
  const better = figure.kind === "plot" || figure.paper?.width ? undefined : betterWidth(...first);
  return sceneSvg(...(better ? layOut(better) : first), figure.title);
}
