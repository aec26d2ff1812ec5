import type { Figure } from "../solver/figures";
import { figureScene } from "./option";
import type { Sources } from "./sources";
import { PAPER_FONT, screenStyle, type Measure } from "./style";
import { sceneSvg, type Picture } from "./svg";

/** What lies within a figure's frame and nothing else, `width` by `height` pixels. */
export function thumbnailSvg(
  figure: Figure,
  sources: Sources,
  theme: "light" | "dark",
  [width, height]: number[],
  measure: Measure,
): Picture {
  const style = { ...screenStyle(theme, width, height, PAPER_FONT, measure), bare: true };
  const { content } = figureScene(figure.kind === "field" ? { ...figure, rules: [] } : figure, sources, style);
  return sceneSvg(
    { height, content: content.filter((mark) => mark.is === "path"), annotations: [] },
    style,
    figure.title,
  );
}
