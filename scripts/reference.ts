// npm run reference: writes the JSON Schema of a case and the reference pages from the studies' schemas, and lists the examples.
// With --check it writes nothing, and fails if a file is out of date.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { format, resolveConfig } from "prettier";
import { rootNode } from "../src/renderer/form/schema-node";
import { loadGallery } from "../src/renderer/start/examples";
import { loadStudy, studyNames } from "../src/solver/studies";
import { examplesPage } from "./examples-page";
import { referencePage } from "./reference-page";

const studies = await Promise.all(studyNames.map(async (name) => ({ name, ...(await loadStudy(name)) })));

/** Wherever a number may stand, so may a formula of the parameters. Bounds on a number do not apply to text. */
const allowingFormulas = (key: string, value: unknown): unknown =>
  key === "type" && (value === "number" || value === "integer") ? [value, "string"] : value;

const caseSchema = {
  $schema: "https://json-schema.org/draft/2020-12/schema",
  title: "Vena case",
  oneOf: studies.map(({ schema }) => ({ ...rootNode(schema), $schema: undefined })),
};

const files = [
  ["resources/case.schema.json", JSON.stringify(caseSchema, allowingFormulas)],
  ["docs/examples.md", examplesPage(await loadGallery())],
  ...studies.map((study) => [
    `docs/reference/${study.name}.md`,
    referencePage(study.name, study.summary, rootNode(study.schema)),
  ]),
];

for (const [path, text] of files) {
  const formatted = await format(text, { ...(await resolveConfig(path)), filepath: path });
  if (existsSync(path) && readFileSync(path, "utf8") === formatted) continue;
  if (process.argv.includes("--check")) {
    console.error(`${path} is out of date: run npm run reference.`);
    process.exitCode = 1;
  } else {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, formatted);
  }
}
