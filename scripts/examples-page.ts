import type { Group } from "../src/renderer/start/examples";
import { markdownTable } from "../validation/section";
import { code, escaped } from "./reference-page";

function sectionOf({ title, summary, examples }: Group): string {
  const rows = examples.map(({ id, name, description }) => [
    escaped(name),
    `${escaped(description)} ${code(`${id}.json`)}`,
  ]);
  return [`## ${title}`, escaped(summary), markdownTable(["Example", "What it shows, and its file"], rows)].join(
    "\n\n",
  );
}

export const examplesPage = (gallery: readonly Group[]): string =>
  [
    "# Examples",
    "Each is a card on the start page, and a case in `resources/examples/` that [`vena run`](command-line.md) solves. `npm run reference` makes this page from those files.",
    ...gallery.map(sectionOf),
  ].join("\n\n");
