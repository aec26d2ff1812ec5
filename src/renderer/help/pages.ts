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

const DEVELOPERS = "For developers";
/** By folder, in the order of the contents. */
const GROUPS: Record<string, string> = {
  "": "Using Vena",
  studies: "Studies",
  reference: "Reference",
  methods: "Methods",
};
const ORDER = [...Object.values(GROUPS), DEVELOPERS];
const FOR_DEVELOPERS = ["architecture.md", "extending.md", "performance.md"];
const FIRST = ["tutorial.md", "tutorial-die.md", "workbench.md", "examples.md", "troubleshooting.md"];

/** Never fetched. Its scheme is one that every browser parses alike, which the window's own is not. */
const BASE = "https://manual.invalid/docs/";

function pageOf([file, source]: [string, string]): Page {
  const path = file.slice(DOCS.length);
  const folder = path.split("/").slice(0, -1).join("/");
  const title = /^# (.*)/m.exec(source)?.[1].replaceAll("`", "") ?? path;
  return { path, title, group: FOR_DEVELOPERS.includes(path) ? DEVELOPERS : (GROUPS[folder] ?? GROUPS[""]), source };
}

const rank = ({ path, group }: Page): number =>
  FIRST.includes(path) ? FIRST.indexOf(path) : FIRST.length + ORDER.indexOf(group);

export const PAGES = Object.entries(sources)
  .map(pageOf)
  .sort((a, b) => rank(a) - rank(b) || a.title.localeCompare(b.title));

/** Where a link on a page leads within docs/, or undefined if it leads outside. */
export function resolveLink(href: string, page: string): { path: string; anchor: string } | undefined {
  const { href: address, pathname, hash } = new URL(href, BASE + page);
  if (!address.startsWith(BASE)) return undefined;
  return { path: pathname.slice("/docs/".length), anchor: decodeURIComponent(hash.slice(1)) };
}

export const imageUrl = (source: string, page: string): string | undefined =>
  images[DOCS + resolveLink(source, page)?.path];
