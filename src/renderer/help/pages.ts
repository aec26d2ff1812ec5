// The manual: the pages of docs/, bundled so that it needs no network.
const DOCS = "../../../docs/";
const sources = import.meta.glob<string>("../../../docs/**/*.md", { query: "?raw", import: "default", eager: true });
const images = import.meta.glob<string>("../../../docs/**/*.{png,svg,jpg}", {
  query: "?url",
  import: "default",
  eager: true,
});

export interface Page {
  /** Within docs/. */
  path: string;
  title: string;
  group: string;
  source: string;
}

const GROUPS: Record<string, string> = { "": "Using Vena", methods: "Methods", studies: "Studies" };
const FIRST = ["tutorial.md", "workbench.md"];

function pageOf([file, source]: [string, string]): Page {
  const path = file.slice(DOCS.length);
  const folder = path.split("/").slice(0, -1).join("/");
  const title = /^# (.*)/m.exec(source)?.[1].replaceAll("`", "") ?? path;
  return { path, title, group: GROUPS[folder] ?? folder, source };
}

const rank = ({ path }: Page): number =>
  FIRST.includes(path) ? FIRST.indexOf(path) : FIRST.length + Number(path.includes("/"));

export const PAGES = Object.entries(sources)
  .map(pageOf)
  .sort((a, b) => rank(a) - rank(b) || a.group.localeCompare(b.group) || a.title.localeCompare(b.title));

/** Where a link on a page leads within docs/, or undefined if it leads outside. */
export function resolveLink(href: string, page: string): { path: string; anchor: string } | undefined {
  const { protocol, pathname, hash } = new URL(href, `vena:/docs/${page}`);
  if (protocol !== "vena:" || !pathname.startsWith("/docs/")) return undefined;
  return { path: pathname.slice("/docs/".length), anchor: decodeURIComponent(hash.slice(1)) };
}

export const imageUrl = (source: string, page: string): string | undefined =>
  images[DOCS + resolveLink(source, page)?.path];
