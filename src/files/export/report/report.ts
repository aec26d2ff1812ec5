// One page that needs no other file, font or script. The window shows what this returns, so it needs nothing of Node.
import { version } from "../../../../package.json";
import { valueLabel, type Sources } from "../../../figure/sources";
import type { Measure } from "../../../figure/style";
import { paperSvg } from "../../../figure/svg";
import { InputError } from "../../../solver/errors";
import type { Figure } from "../../../solver/figures";
import { isAnswer, type Result } from "../../../solver/result";
import type { FlowCase } from "../../../solver/studies/flow/schema";
import { caseFields, type Case, type Study } from "../../../solver/study";
import type { RawCase } from "../../project/project";
import { flowSections, flowReferences } from "./flow";
import { Html, maths, page, section, type Content } from "./html";
import { quantitiesTable, resultTable } from "./numbers";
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

const warning = (text: string): Html => page`<p class="warning">${text}</p>\n`;

function notices(result: Result | undefined, stale: boolean): Content {
  if (!result) return warning("This case has not been solved yet.");
  const { status, diagnosis, warnings } = result;
  const failure =
    !isAnswer(status) && `The run ended as "${status}". ${diagnosis?.cause ?? ""} ${diagnosis?.advice ?? ""}`;
  const changed = stale && "The case has been changed since this run. The report describes the case as it was solved.";
  return [failure, changed, ...warnings].map((text) => text && warning(text));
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

function resultSections(result: Result, { sources, figures: all }: ReportMaterial, write: Writer): Content {
  const { quantities, tables, series, status } = result;
  const { units } = sources.input;
  const figures = all.filter(({ kind, inReport = true }) => inReport && (kind === "field" || kind === "plot"));
  const pick = (numerical: boolean): Result["quantities"] =>
    Object.fromEntries(Object.entries(quantities).filter(([, each]) => (each.numerical ?? false) === numerical));
  const last = series?.frames.at(-1);
  // A sweep's numbers are wanted beside its plot. Other plotted tables, and the solver's timings, are not.
  const omitted = ["phases", "sweep", ...all.flatMap(tablesOf)];
  return [
    section(
      "Convergence",
      page`<p>Status: <strong>${status}</strong>.</p>\n`,
      quantitiesTable(pick(true), units),
      write(figures.filter(isOfConvergence)),
    ),
    section(
      "Results",
      last && series && page`<p>At ${maths(valueLabel(series.parameter, last.value, units))}:</p>\n`,
      quantitiesTable(pick(false), units),
      tables.sweep && resultTable(tables.sweep, units, Object.keys(pick(true))),
      Object.entries(tables).map(([name, table]) => !omitted.includes(name) && resultTable(table, units)),
    ),
    section("Figures", write(figures.filter((figure) => !isOfConvergence(figure)))),
  ];
}

export function reportHtml(material: ReportMaterial): string {
  const { study, input, sources, caption, stale } = material;
  const flow = input.study === "flow" ? (input as FlowCase) : undefined;
  const write = figureWriter(material);
  const figures = material.figures.filter(({ inReport = true }) => inReport);
  const title = (typeof caption.name === "string" && caption.name) || study.title;
  const description = typeof caption.description === "string" ? caption.description : "";
  const units = input.units === "si" ? "Units are SI." : "Numbers are in the consistent units of the case.";
  const references = flow ? flowReferences(flow) : study.references;

  const body = [
    page`<header>\n<h1>${title}</h1>\n<p>${description || study.summary} ${units}</p>\n</header>\n`,
    notices(sources.result, stale),
    flow
      ? flowSections(study, flow, sources, (kind) => write(figures.filter((figure) => figure.kind === kind)))
      : section("Problem", settingsTable(settingsAt(study, input, [], Object.keys(caseFields(""))))),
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
