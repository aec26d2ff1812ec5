import { escapeXml, markupHtml } from "../../../figure/text/markup";

/** A piece of a page that is safe as it stands. Any plain string is text, and is escaped on its way in. */
export class Html {
  constructor(readonly source: string) {}
}

export type Content = Html | string | number | false | undefined | null | Content[];

function render(content: Content): string {
  if (content instanceof Html) return content.source;
  if (Array.isArray(content)) return content.map(render).join("");
  return content || content === 0 ? escapeXml(String(content)) : "";
}

/** A template whose values cannot become markup. */
export const page = (parts: TemplateStringsArray, ...values: Content[]): Html =>
  new Html(parts.map((part, k) => part + render(values[k])).join(""));

/** Symbols, subscripts and Greek, as in a figure. */
export const maths = (markup = ""): Html => new Html(markupHtml(markup));

export const section = (title: string, ...content: Content[]): Content =>
  render(content) !== "" && page`<section>\n<h2>${title}</h2>\n${content}</section>\n`;

/** `numeric` says which columns are aligned to the right. */
export function table(heading: Content[], rows: Content[][], numeric: (column: number) => boolean): Content {
  const kind = (column: number): string => (numeric(column) ? "number" : "words");
  const head = heading.map((cell, k) => page`<th class="${kind(k)}">${cell}</th>`);
  const body = rows.map((row) => page`<tr>${row.map((cell, k) => page`<td class="${kind(k)}">${cell}</td>`)}</tr>\n`);
  return (
    rows.length > 0 &&
    page`<div class="table"><table>\n<thead><tr>${head}</tr></thead>\n<tbody>\n${body}</tbody>\n</table></div>\n`
  );
}
