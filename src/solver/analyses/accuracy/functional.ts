// A quantity as Q = g·x − w·R(x), up to a factor. Those that are linear in the unknowns, or are reactions, have this form.
import type { FlowEquations } from "../../equations/equations";
import { edgesNamed, integrateEdges, type BoundaryEdge } from "../../fem/boundary";
import { gatherLinear } from "../../fem/discretisation";
import { locate, valueAt } from "../../fem/sampling";
import type { Point } from "../../geometry/vector";
import { edgeShape } from "../../mesh/elements";
import { cellNodes, nodeCount, type Mesh } from "../../mesh/mesh";
import { inletAndOutlet } from "../../results/through-flow";

export interface Functional {
  /** g */
  ofState: Float64Array;
  /** w */
  ofResidual: Float64Array;
}

const OF_PRESSURE_DROP = ["pressureDrop", "couetteCorrection"];

function addPoint(weights: Float64Array, mesh: Mesh, at: Point, sign: number): void {
  const place = locate(mesh, ...at);
  if (!place) return;
  const unit = new Float64Array(weights.length);
  for (const node of cellNodes(mesh, place.cell)) {
    unit[node] = 1;
    weights[node] += sign * valueAt(mesh, unit, place);
    unit[node] = 0;
  }
}

function addMean(weights: Float64Array, mesh: Mesh, edges: BoundaryEdge[], isRound: boolean, sign: number): void {
  const area = integrateEdges(mesh, edges, isRound, () => 1);
  for (const edge of edges)
    for (const k of [0, 1, 2])
      weights[edge.nodes[k]] += (sign * integrateEdges(mesh, [edge], isRound, (_, { t }) => edgeShape(k, t))) / area;
}

/** None for a quantity of another form. */
export function functionalOf(name: string, { space, problem }: FlowEquations): Functional | undefined {
  const { mesh, form } = space;
  const measure = Object.hasOwn(problem.input.measure, name) ? problem.input.measure[name] : undefined;
  const weights = new Float64Array(nodeCount(mesh));
  function on(field: string, part: keyof Functional): Functional | undefined {
    const basis = form.unknowns[space.offsetOf(field)]?.basis;
    if (!basis) return undefined;
    const functional = { ofState: new Float64Array(space.size), ofResidual: new Float64Array(space.size) };
    space.insert(functional[part], field, basis === "linear" ? gatherLinear(mesh, weights) : weights);
    return functional;
  }

  switch (measure?.kind) {
    case "force":
      for (const { nodes } of edgesNamed(mesh, measure.boundary)) for (const node of nodes) weights[node] = 1;
      return on(measure.component === "x" ? "u" : "v", "ofResidual");
    case "point":
      addPoint(weights, mesh, measure.at, 1);
      return on(measure.field, "ofState");
    case "difference":
      addPoint(weights, mesh, measure.from, 1);
      addPoint(weights, mesh, measure.to, -1);
      return on(measure.field, "ofState");
  }
  const ports = !measure && OF_PRESSURE_DROP.includes(name) && inletAndOutlet({ mesh, problem });
  if (!ports) return undefined;
  addMean(weights, mesh, ports.inlet, form.axisymmetric, 1);
  addMean(weights, mesh, ports.outlet, form.axisymmetric, -1);
  return on("p", "ofState");
}
