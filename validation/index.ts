// npm run validate: reruns every published comparison and writes docs/validation.md.
// With names, as in `npm run validate -- contraction`, it prints those sections instead.
import { writeFileSync } from "node:fs";
import { format } from "prettier";
import type { Section } from "./section";

const PAGE = "docs/validation.md";
const INTRODUCTION = `# Validation

Vena's results beside published and exact ones. \`npm run validate\` solves every case here and writes this page.
Meshes and options are the defaults unless a section says otherwise.`;

const names = process.argv.slice(2);
const chosen = Object.entries(import.meta.glob<Section>("./*.section.ts", { import: "section" })).filter(
  ([path]) => names.length === 0 || names.some((name) => path.includes(name)),
);
const sections = await Promise.all(chosen.map(([, load]) => load()));
const parts: string[] = [];
for (const section of sections.sort((a, b) => a.order - b.order)) {
  console.error(section.title);
  parts.push(`## ${section.title}\n\n${await section.write()}`);
}
if (names.length > 0) console.log(parts.join("\n\n"));
else writeFileSync(PAGE, await format([INTRODUCTION, ...parts].join("\n\n"), { filepath: PAGE }));
