// npm run validate: reruns every comparison, writes docs/validation.md, and fails if one is outside its tolerance.
// With names, as in `npm run validate -- newtonian`, it rewrites those sections alone. With --quick it runs the part
// that is meant for CI, and writes nothing.
import { readFileSync, writeFileSync } from "node:fs";
import { format, resolveConfig } from "prettier";
import { failures, type Section } from "./section";

const PAGE = "docs/validation.md";
const INTRODUCTION = `# Validation

Vena's results beside published and exact ones. \`npm run validate\` solves every case here and writes this page. It fails
if a number is outside its tolerance or a stated conclusion no longer holds. \`npm run validate -- newtonian\` rewrites
the section of that file in \`validation\` alone, and \`-- --quick\` runs the part that CI runs. Meshes and options are the
defaults unless a section says otherwise.`;

const words = process.argv.slice(2);
const isQuick = words.includes("--quick");
const names = words.filter((word) => word !== "--quick");

const sections = Object.entries(import.meta.glob<Section>("./*.section.ts", { import: "section", eager: true }))
  .map(([path, section]) => ({ name: path.slice("./".length, -".section.ts".length), section }))
  .sort((a, b) => a.section.order - b.section.order);

const unknown = names.find((word) => !sections.some(({ name }) => name === word));
if (unknown) {
  console.error(`There is no section "${unknown}". Choose from ${sections.map(({ name }) => name).join(", ")}.`);
  process.exit(2);
}

/** Puts a section in the page, and keeps the others as they stand. */
async function publish({ title }: Section, text: string): Promise<void> {
  const standing = [`## ${title}\n\n${text}`, ...readFileSync(PAGE, "utf8").split(/^(?=## )/m)];
  const parts = sections.flatMap(
    ({ section }) => standing.find((part) => part.startsWith(`## ${section.title}\n`)) ?? [],
  );
  const options = { ...(await resolveConfig(PAGE)), filepath: PAGE };
  writeFileSync(PAGE, await format([INTRODUCTION, ...parts].join("\n\n"), options));
}

for (const { name, section } of sections) {
  if ((names.length > 0 && !names.includes(name)) || (isQuick && !section.quick)) continue;
  console.error(section.title);
  if (isQuick) await section.quick?.();
  else await publish(section, await section.write());
}
for (const failure of failures) console.error(`Fails: ${failure}`);
process.exitCode = failures.length > 0 ? 1 : 0;
