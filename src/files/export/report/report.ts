// One page that needs no other file, font or script. The window shows what this returns, so it needs nothing of Node.
import { version } from "../../../../package.json";
import { keyQuantities } from "../../../figure/key-quantities";
import { ignoresPhase, valueLabel, type Sources } from "../../../figure/sources";
import type { Measure } from "../../../figure/style";
import { paperSvg } from "../../../figure/svg";
import { inUsersWords } from "../../../solver/case/labels";
import { InputError } from "../../../solver/errors";
import type { Figure } from "../../../solver/figures";
import { isAnswer, type Result } from "../../../solver/result";
import type { FlowCase } from "../../../solver/studies/flow/schema";
import { caseFields, type Case, type Study } from "../../../solver/study";
import { inDisplayUnits, unitsOf, type UnitSystem } from "../../../solver/units";
import type { RawCase } from "../../project/project";
import { runTable } from "../runs";
import { flowSections, flowReferences } from "./flow";
import { Html, maths, page, section, type Content } from "./html";
import { keyNumbers, quantitiesTable, resultTable, runsTable, type Wording } from "./numbers";
import styles from "./report.css?raw";
import { settingsAt, settingsTable } from "./settings";

export interface ReportMaterial {
  study: Study;
  /** The case that was solved. */
  input: Case;
  sources: Sources;
  figures: Figure[];
  /** The project's case, whose name and description may be newer than the run's. */
  caption: RawCase;
  /** The case has changed since it was solved. */
  stale: boolean;
  measure: Measure;
}

type Writer = (figures: Figure[]) => Content;

const POLICY = "default-src 'none'; style-src 'unsafe-inline'";

const MOST_KEY_NUMBERS = 6;
/** They say what kind of flow it is, and close the key numbers. Those of the throat stand for the others. */
const REGIME = ["throatReynolds", "throatWeissenberg", "reynolds", "weissenberg"];

const warning = (text: string): Html => page`<p class="warning">${text}</p>\n`;

const wordingOf =
  ({ study, input, sources }: ReportMaterial): Wording =>
  (text) =>
    inUsersWords(text, study.schema, input, unitsOf(sources.input));

/** What the reader must know before the numbers. */
function failures({ status, diagnosis }: Result, material: ReportMaterial): Content {
  const failure =
    !isAnswer(status) &&
    `The run ended as "${status}". ${wordingOf(material)(`${diagnosis?.cause ?? ""} ${diagnosis?.advice ?? ""}`)}`;
  const changed =
    material.stale && "The case has been changed since this run. The report describes the case as it was solved.";
  return [failure, changed].map((text) => text && warning(text));
}

/** Numbers the figures in the order in which they are asked for. One that cannot be drawn says why. */
function figureWriter({ sources, measure }: ReportMaterial): Writer {
  let count = 0;
  const write = (figure: Figure): Content => {
    try {
      const { svg } = paperSvg(figure, sources, measure);
      return page`<figure>\n${new Html(svg)}<figcaption><strong>Figure ${++count}.</strong> ${maths(figure.title)}</figcaption>\n</figure>\n`;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return page`<p class="warning">${maths(figure.title)}: ${error.message}</p>\n`;
    }
  };
  return (figures) => figures.length > 0 && page`<div class="figures">\n${figures.map(write)}</div>\n`;
}

const tablesOf = (figure: Figure): string[] => (figure.kind === "plot" ? figure.curves.map(({ table }) => table) : []);

const isOfConvergence = (figure: Figure): boolean =>
  tablesOf(figure).some((table) => ["residuals", "convergence", "meshes"].includes(table));

const resultFigures = ({ figures }: ReportMaterial): Figure[] =>
  figures.filter(({ kind, inReport = true }) => inReport && (kind === "field" || kind === "plot"));

const mainFigure = (material: ReportMaterial): Figure[] =>
  resultFigures(material)
    .filter((figure) => !isOfConvergence(figure))
    .slice(0, 1);

/** Which stage of an unfinished run, or which frame of a sweep or of a flow in time, the numbers are of. */
function placeOf(result: Result, units: UnitSystem): Content {
  const { series, reached } = result;
  if (reached) return page`<p>Unfinished, at ${inDisplayUnits(reached, units)}:</p>\n`;
  const last = ignoresPhase(result) ? undefined : series?.frames.at(-1);
  return last && series && page`<p>At ${maths(valueLabel(series.parameter, last.value, units))}:</p>\n`;
}

/** The answer: key numbers, warnings and the main figure. */
function summary(result: Result, material: ReportMaterial, write: Writer): Content {
  const units = unitsOf(material.sources.input);
  const names = keyQuantities(material.input, result.quantities);
  const regime = names.filter(
    (name) => REGIME.includes(name) && !names.includes(`throat${name[0].toUpperCase()}${name.slice(1)}`),
  );
  const others = names.filter((name) => !REGIME.includes(name)).slice(0, MOST_KEY_NUMBERS - regime.length);
  return section(
    "Summary",
    failures(result, material),
    placeOf(result, units),
    keyNumbers([...others, ...regime], result.quantities, units),
    result.warnings.map(wordingOf(material)).map(warning),
    write(mainFigure(material)),
  );
}

function resultSections(result: Result, material: ReportMaterial, write: Writer): Content {
  const { quantities, tables, status } = result;
  const { study, sources } = material;
  const units = unitsOf(sources.input);
  const figures = resultFigures(material).filter((figure) => !mainFigure(material).includes(figure));
  const pick = (numerical: boolean): Result["quantities"] =>
    Object.fromEntries(Object.entries(quantities).filter(([, each]) => (each.numerical ?? false) === numerical));
  // A sweep's numbers are wanted beside its plot. Other plotted tables, and the solver's timings, are not.
  const omitted = ["phases", "sweep", ...material.figures.flatMap(tablesOf)];
  const runs = runTable(study, sources);
  return [
    section(
      "Convergence",
      page`<p>Status: <strong>${status}</strong>.</p>\n`,
      quantitiesTable(pick(true), units, wordingOf(material)),
      write(figures.filter(isOfConvergence)),
    ),
    section(
      "Results",
      placeOf(result, units),
      quantitiesTable(pick(false), units, wordingOf(material)),
      tables.sweep && resultTable(tables.sweep, units, Object.keys(pick(true))),
      Object.entries(tables).map(([name, table]) => !omitted.includes(name) && resultTable(table, units)),
    ),
    section("Kept runs", runs && runsTable(runs)),
    section("Figures", write(figures.filter((figure) => !isOfConvergence(figure)))),
  ];
}

export function reportHtml(material: ReportMaterial): string {
  const { study, input, sources, caption } = material;
  const shown = { ...input, ...sources.input } as Case;
  const flow = input.study === "flow" ? (shown as FlowCase) : undefined;
  const write = figureWriter(material);
  const figures = material.figures.filter(({ inReport = true }) => inReport);
  const title = (typeof caption.name === "string" && caption.name) || study.title;
  const description = typeof caption.description === "string" ? caption.description : "";
  const units = input.units === "si" ? "" : " Numbers are in the consistent units of the case.";
  const references = flow ? flowReferences(flow) : study.references;

  const body = [
    page`<header>\n<h1>${title}</h1>\n<p>${description || study.summary}${units}</p>\n</header>\n`,
    sources.result ? summary(sources.result, material, write) : warning("This case has not been solved yet."),
    section("Parameters", settingsTable(settingsAt(study, shown, ["parameters"]))),
    flow
      ? flowSections(study, flow, sources, (kind) => write(figures.filter((figure) => figure.kind === kind)))
      : section("Problem", settingsTable(settingsAt(study, shown, [], [...Object.keys(caseFields("")), "written"]))),
    sources.result && resultSections(sources.result, material, write),
    section(
      "References",
      references.length > 0 && page`<ol>\n${references.map((text) => page`<li>${text}</li>\n`)}</ol>\n`,
    ),
    page`<footer>\n<details><summary>The case, with every default</summary><pre>${JSON.stringify(input, null, 2)}</pre></details>
<p>Made with Vena ${version}.</p>\n</footer>\n`,
  ];
  return page`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>${title}</title>
<style>\n${new Html(styles)}</style>
</head>
<body>
<main>\n${body}</main>
</body>
</html>
`.source;
}
