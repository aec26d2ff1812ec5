// The one way out of a project, for the window and the command line alike. Each writer is loaded only when needed.
import { figureNamed, figureOfField, figureOfTable } from "../../figure/catalogue";
import { drawnGeometry, entry, fieldOf, resultAt, resultOf, tableOf, type Sources } from "../../figure/sources";
import { DEFAULT_RESOLUTION, FILM_RESOLUTION } from "../../figure/style";
import { plainText } from "../../figure/text/markup";
import type { ExportRequest } from "../../host/api";
import { describeIssue, faultsOf } from "../../solver/case/messages";
import { errorOf, parseCase } from "../../solver/case/parse";
import { InputError } from "../../solver/errors";
import { figureSchema, type Figure } from "../../solver/figures";
import type { Mesh } from "../../solver/mesh/mesh";
import type { Result, Table } from "../../solver/result";
import type { FlowCase } from "../../solver/studies/flow/schema";
import type { Case, Study } from "../../solver/study";
import { isStale, type Project } from "../project/project";
import { figuresFor, sourcesOf } from "./sources";

export { meshToVtu } from "./vtu";

interface Material {
  study: Study;
  input: Case;
  sources: Sources;
  figures: Figure[];
}

/** A result goes with the case that it came from, even if the project's case has moved on. */
async function materialOf(project: Project): Promise<Material> {
  const subject = project.run ?? { case: project.case };
  const { study, input } = await parseCase(subject.case);
  return {
    study,
    input,
    sources: sourcesOf(study, subject, project.namedRuns, project.case.displayUnits),
    figures: figuresFor(study, subject, project.figures),
  };
}

export const figuresOf = async (project: Project): Promise<Figure[]> => (await materialOf(project)).figures;

async function meshOf({ sources, input }: Material, project: Project): Promise<Mesh | undefined> {
  if (sources.result?.mesh || !sources.input.geometry) return sources.result?.mesh;
  const { meshOfCase } = await import("../../solver/studies/flow/resolve");
  return meshOfCase(input as FlowCase, project.importedMesh);
}

function chosenFigure(
  { sources, figures }: Material,
  { format, figure, field, table, frame, width }: ExportRequest,
): Figure {
  const named = typeof figure === "string" ? figureNamed(figures, figure) : figure;
  // A flow in time opens on its history, but a frame or bare data is asked of its field.
  const isOfState = frame !== undefined || format === "csv";
  const first = isOfState && sources.input.geometry ? figures.find(({ id }) => !id.startsWith("history-")) : figures[0];
  let chosen = named ?? first;
  if (field !== undefined) chosen = figureOfField(named ? [named] : figures, resultOf(sources), field);
  else if (table !== undefined && !named) chosen = figureOfTable(figures, resultOf(sources), table);
  if (!chosen)
    throw new InputError(sources.result ? "This result has no figure." : "There is no result yet. Run the case first.");

  const paper = { ...chosen.paper, ...(width !== undefined && { width }) };
  const checked = figureSchema.safeParse({ ...chosen, frame: frame ?? chosen.frame, paper }, { error: describeIssue });
  if (!checked.success) throw errorOf(faultsOf(checked.error.issues));
  return checked.data;
}

async function picture(material: Material, project: Project, request: ExportRequest): Promise<Uint8Array> {
  const figure = chosenFigure(material, request);
  const needsMesh = figure.kind === "mesh" || (figure.kind === "geometry" && !drawnGeometry(material.sources.input));
  const sources = { ...material.sources, mesh: needsMesh ? await meshOf(material, project) : undefined };
  const [{ paperSvg }, { measure }] = await Promise.all([import("../../figure/svg"), import("./fonts")]);
  const drawn = paperSvg(figure, sources, measure);
  if (request.format === "pdf") return (await import("./pdf")).toPdf(drawn, plainText(figure.title));
  if (request.format === "png") return (await import("./png")).toPng(drawn, request.resolution ?? DEFAULT_RESOLUTION);
  return Buffer.from(`<?xml version="1.0" encoding="UTF-8"?>\n${drawn.svg}`);
}

/** A table, a field, or the numbers of a figure. Without a choice, the sweep or else the numbers of the first figure. */
async function data(material: Material, request: ExportRequest): Promise<Uint8Array> {
  const { labelled, nodeTable, plotTable, quantityTable, toCsv } = await import("./csv");
  const { sources } = material;
  const { units } = sources.input;
  const { x, y } = material.figures.find(({ kind }) => kind === "field") ?? {};
  const axes = sources.input.geometry ? ["m", "m"] : [x?.unit, y?.unit];
  const choose = (): Table => {
    const result = resultAt(resultOf(sources), request.frame);
    const { table = request.figure || request.field || !result.tables.sweep ? undefined : "sweep" } = request;
    if (table === "quantities" && !entry(result.tables, table)) return quantityTable(result, units);
    if (table !== undefined) return tableOf(result, table);
    if (request.field !== undefined) return nodeTable(result, axes, [request.field]);
    const figure = chosenFigure(material, request);
    return figure.kind === "plot" ? plotTable(figure, sources) : nodeTable(resultAt(result, figure.frame), axes);
  };
  return Buffer.from(toCsv(labelled(choose(), sources.result?.reached), units));
}

/** Without a choice, the first figure that changes from frame to frame. */
async function film(material: Material, request: ExportRequest): Promise<Uint8Array> {
  const [{ moves }, { toGif }] = await Promise.all([import("../../figure/film"), import("./gif")]);
  const { figures, sources } = material;
  const isChosen = (request.figure ?? request.field ?? request.table) !== undefined;
  const figure = isChosen ? request.figure : figures.find((each) => moves(each, sources));
  return toGif(chosenFigure(material, { ...request, figure }), sources, request.resolution ?? FILM_RESOLUTION);
}

/** The result at the frame that is asked for, or that the figure shows. */
function resultAsked({ sources: { result } }: Material, { frame, figure }: ExportRequest): Result | undefined {
  return result && resultAt(result, frame ?? (typeof figure === "object" ? figure.frame : undefined));
}

async function outline(material: Material, project: Project, request: ExportRequest): Promise<Uint8Array> {
  const { input, sources } = material;
  const mesh = resultAsked(material, request)?.mesh ?? project.importedMesh;
  const differs = /^(geometry|parameters)\./.test(input.sweep?.parameter ?? "");
  return (await import("./dxf")).outlineDxf(sources.input, mesh, differs);
}

/** The window writes one file at a time, so there a series is a ZIP. */
async function zippedSeries({ sources }: Material): Promise<Uint8Array> {
  const [{ zipSync }, { seriesFiles }] = await Promise.all([import("fflate"), import("./pvd")]);
  return zipSync(Object.fromEntries(seriesFiles(resultOf(sources), "series")), { level: 1 });
}

async function grid(material: Material, project: Project, request: ExportRequest): Promise<Uint8Array> {
  const result = resultAsked(material, request);
  const mesh = result?.mesh ?? (await meshOf(material, project));
  if (!mesh) throw new InputError("This study has no fields to write as VTU. Export a table as CSV instead.");
  return (await import("./vtu")).meshToVtu(mesh, result?.fields);
}

async function report(material: Material, project: Project): Promise<Uint8Array> {
  const [{ reportHtml }, { measure }] = await Promise.all([import("./report/report"), import("./fonts")]);
  const sources = { ...material.sources, mesh: await meshOf(material, project) };
  return Buffer.from(reportHtml({ ...material, sources, caption: project.case, stale: isStale(project), measure }));
}

/** The bytes of a picture, of data, of a drawing or of the report. What cannot be made is an `InputError`. */
export async function exportProject(project: Project, request: ExportRequest): Promise<Uint8Array> {
  const material = await materialOf(project);
  if (request.frame !== undefined && !material.sources.result?.series)
    throw new InputError("Only a sweep or a flow in time has frames.");
  if (request.field !== undefined) fieldOf(resultOf(material.sources), request.field);
  if (request.format === "csv") return data(material, request);
  if (request.format === "vtu") return grid(material, project, request);
  if (request.format === "zip") return zippedSeries(material);
  if (request.format === "gif") return film(material, request);
  if (request.format === "dxf") return outline(material, project, request);
  if (request.format === "html") return report(material, project);
  return picture(material, project, request);
}
