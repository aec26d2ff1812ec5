import MarkdownIt from "markdown-it";
import { imageUrl, PAGES, resolveLink, type Page } from "./pages";

const markdown = new MarkdownIt();

/** The anchor that GitHub gives a heading. */
export const slug = (heading: string): string =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, "")
    .replaceAll(" ", "-");

/** A cell of more characters than this is a sentence, which a narrow column would break at every word. */
const LONGEST_PHRASE = 60;

/** The panel is narrow, so each row of a table of sentences is shown as a paragraph, with its cells named by their columns. */
function markProse(table: HTMLTableElement): void {
  const [head, ...rows] = table.rows;
  const cells = rows.flatMap((row) => [...row.cells]);
  if (!cells.some(({ textContent }) => textContent.length > LONGEST_PHRASE)) return;
  table.classList.add("prose");
  if (head.cells.length > 2)
    for (const cell of cells) if (cell.cellIndex > 0) cell.dataset.column = head.cells[cell.cellIndex].textContent;
}

/** A page as elements. Its images are the bundled ones, and a link that leaves the manual becomes plain text. */
export function renderPage({ source, path }: Page): DocumentFragment {
  const template = document.createElement("template");
  template.innerHTML = markdown.render(source.replace(/<!--[^]*?-->/g, ""));
  const { content } = template;
  for (const heading of content.querySelectorAll<HTMLElement>("h1, h2, h3, h4"))
    heading.dataset.anchor = slug(heading.textContent);
  for (const block of content.querySelectorAll<HTMLElement>("pre, table")) block.tabIndex = 0;
  content.querySelectorAll("table").forEach(markProse);
  for (const image of content.querySelectorAll("img")) {
    const url = imageUrl(image.getAttribute("src") ?? "", path);
    if (url) image.src = url;
    else image.remove();
  }
  for (const link of content.querySelectorAll("a")) {
    const href = link.getAttribute("href") ?? "";
    if (PAGES.some((page) => page.path === resolveLink(href, path)?.path)) continue;
    const address = /^https?:/.test(href) && href !== link.textContent ? ` (${href})` : "";
    link.replaceWith(...link.childNodes, address);
  }
  return content;
}
