import MarkdownIt from "markdown-it";
import { imageUrl, PAGES, resolveLink, type Page } from "./pages";

const markdown = new MarkdownIt();

/** The anchor that GitHub gives a heading. */
const slug = (heading: string): string =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, "")
    .replaceAll(" ", "-");

/** A page as elements. Its images are the bundled ones, and a link that leaves the manual becomes plain text. */
export function renderPage({ source, path }: Page): DocumentFragment {
  const template = document.createElement("template");
  template.innerHTML = markdown.render(source.replace(/<!--[^]*?-->/g, ""));
  const { content } = template;
  for (const heading of content.querySelectorAll<HTMLElement>("h1, h2, h3, h4"))
    heading.dataset.anchor = slug(heading.textContent);
  for (const block of content.querySelectorAll<HTMLElement>("pre, table")) block.tabIndex = 0;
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
