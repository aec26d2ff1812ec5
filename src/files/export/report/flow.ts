// The part of a report that says which flow was solved.
import { renderToString } from "katex";
import { boundaryType, drawnGeometry, positionLabels, type Sources } from "../../../figure/sources";
import { curvatureOf } from "../../../solver/geometry/curve";
import { boundaryNames, edgesOf, outlinesOf, shapeOf } from "../../../solver/geometry/shape";
import { ellipticFields } from "../../../solver/mesh/elliptic/schema";
import { meshQuantities } from "../../../solver/mesh/quality";
import type { Column } from "../../../solver/result";
import { MODELS } from "../../../solver/rheology/models";
import { METHODS } from "../../../solver/studies/flow/methods";
import type { FlowCase } from "../../../solver/studies/flow/schema";
import type { Study } from "../../../solver/study";
import { unitsOf } from "../../../solver/units";
import { Html, page, section, table, type Content } from "./html";
import { quantitiesTable, resultTable } from "./numbers";
import { settingsAt, settingsLine, settingsTable } from "./settings";

/** MathML needs no font or style sheet from outside the page. */
const equation = (tex: string): Html => new Html(renderToString(tex, { output: "mathml", displayMode: true }));

export function flowReferences(input: FlowCase): string[] {
  const { references, furtherReferences } = METHODS[input.method.name];
  return [...new Set([...references, ...(furtherReferences?.(input) ?? []), MODELS[input.fluid.model].reference])];
}

function boundaries(study: Study, input: FlowCase, sources: Sources): Content {
  const geometry = drawnGeometry(sources.input);
  const names = geometry ? boundaryNames(shapeOf(geometry)) : (sources.mesh?.boundaries.map(({ name }) => name) ?? []);
  const rows = names.map((name) => [
    name,
    boundaryType(sources.input, name),
    settingsLine(settingsAt(study, input, ["boundaries", name], ["type"])),
  ]);
  return table(["Boundary", "Condition", "Values"], rows, () => false);
}

/** The corners of a drawn shape, from which it can be drawn again. */
function vertices({ input }: Sources): Content {
  const geometry = drawnGeometry(input);
  if (!geometry || "template" in geometry) return false;
  const length = (name: string, title = name): Column => ({ name, title, unit: "m" });
  const columns = [
    { name: "boundary", title: "Edge that starts here" },
    { ...length("x", ""), symbol: "x" },
    { ...length("y", ""), symbol: positionLabels(input).y.symbol },
    length("fillet", "Fillet"),
    length("chamfer", "Chamfer"),
    length("radius", "Radius of the edge"),
  ];
  const rows = outlinesOf(geometry).flatMap((outline) =>
    edgesOf(outline).map((edge, k) => {
      const { fillet = null, chamfer = null } = outline[k];
      return [edge.boundary, ...edge.from, fillet, chamfer, edge.bulge ? 1 / Math.abs(curvatureOf(edge)) : null];
    }),
  );
  const unused = columns.filter((_, k) => rows.every((row) => row[k] === null)).map(({ name }) => name);
  return resultTable({ title: "Vertices", columns, rows }, unitsOf(input), unused);
}

/** `drawing` gives the figure of that kind. */
export function flowSections(
  study: Study,
  input: FlowCase,
  sources: Sources,
  drawing: (kind: "geometry" | "mesh") => Content,
): Content {
  const method = METHODS[input.method.name].options.meta();
  const model = MODELS[input.fluid.model];
  const at = (root: string, ...omit: string[]): Content => settingsTable(settingsAt(study, input, [root], omit));
  const symmetry = input.axisymmetric ? "The flow is axisymmetric: y is the radius." : "The flow is planar.";
  const meshSettings = settingsAt(
    study,
    input,
    ["mesh"],
    input.mesh.kind === "elliptic" ? [] : Object.keys(ellipticFields),
  );
  return [
    section(
      "Geometry",
      page`<p>${symmetry}</p>\n`,
      drawing("geometry"),
      "template" in input.geometry ? at("geometry") : vertices(sources),
    ),
    section(
      "Fluid",
      page`<p><strong>${model.title}.</strong> ${model.summary}</p>\n`,
      model.equations.map(equation),
      at("fluid", "model"),
    ),
    section("Boundaries", boundaries(study, input, sources)),
    section(
      "Mesh",
      page`<p>${settingsLine(meshSettings)}.</p>\n`,
      drawing("mesh"),
      sources.mesh && quantitiesTable(meshQuantities(sources.mesh), unitsOf(input)),
    ),
    section(
      "Method",
      page`<p><strong>${method?.title}.</strong> ${method?.description}</p>\n`,
      at("method", "name"),
      input.time && at("time"),
    ),
  ];
}
