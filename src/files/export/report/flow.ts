// The part of a report that says which flow was solved.
import { renderToString } from "katex";
import { boundaryType, drawnGeometry, type Sources } from "../../../figure/sources";
import { boundaryNames, shapeOf } from "../../../solver/geometry/shape";
import { ellipticFields } from "../../../solver/mesh/elliptic/schema";
import { meshQuantities } from "../../../solver/mesh/quality";
import { MODELS } from "../../../solver/rheology/models";
import { METHODS } from "../../../solver/studies/flow/methods";
import type { FlowCase } from "../../../solver/studies/flow/schema";
import type { Study } from "../../../solver/study";
import { unitsOf } from "../../../solver/units";
import { Html, page, section, table, type Content } from "./html";
import { quantitiesTable } from "./numbers";
import { settingsAt, settingsLine, settingsTable } from "./settings";

/** MathML needs no font or style sheet from outside the page. */
const equation = (tex: string): Html => new Html(renderToString(tex, { output: "mathml", displayMode: true }));

export const flowReferences = ({ fluid, method }: FlowCase): string[] => [
  ...new Set([...METHODS[method.name].references, MODELS[fluid.model].reference]),
];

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
      "template" in input.geometry && at("geometry"),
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
