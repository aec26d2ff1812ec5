// Numbers that no mesh settles, or that the default one does not, although the solve has converged.
import { alongEdge, boundaryEdges, boundaryJoints, integrateEdges } from "../fem/boundary";
import { distance, type Point } from "../geometry/vector";
import type { Measure } from "../measures";
import { LOCAL_KINDS, sensitivities } from "../measures/sensitivity";
import { cellCount, cellNodes, nodePoint } from "../mesh/mesh";
import type { Quantity } from "../result";
import { FIELD_NAMES, type FieldName } from "../solution/field-labels";
import type { FlowFields } from "../solution/fields";
import { forceOn } from "../solution/forces";
import { formatNumber } from "../units";

/** A change of this part of a number, as the cells are halved, is worth a warning. */
const DOUBTFUL = 0.015;
/** Where fluid enters at U along a wall at rest, the pressure on the inlet is this times η U / r (Taylor's corner flow). */
const CORNER_PRESSURE = Math.PI / (Math.PI ** 2 / 4 - 1);
/** A measure reads a place if a nudge of the field there moves it by this part of the nudge. */
const NUDGE = 1e-3;
const SHARE = 0.3;
/** A smaller part than this is zero by symmetry. */
const ROUNDING = 1e-6;

/** The fields that hold a gradient of the velocity. */
const STEEP_FIELDS = FIELD_NAMES.filter((name) => /stress|vorticity|shearRate|dissipation/i.test(name));

/** Each halving of the cells takes in another ln 2 of the pressure at a corner where the velocity jumps. */
function jumpAtInlet(flow: FlowFields, { pressureDrop }: Record<string, Quantity>): string | undefined {
  const { mesh, problem } = flow;
  const { axisymmetric, time } = problem.input;
  const pairs = boundaryJoints(mesh);
  const inlets = pairs.map(([, edge]) => edge).filter(({ boundary }) => problem.condition(boundary).inflow);
  let [force, name] = [0, ""];
  for (const pair of pairs) {
    const inlet = pair.find(({ boundary }) => problem.condition(boundary).passesFluid);
    const wall = pair.map(({ boundary }) => problem.condition(boundary)).find(({ isSolid }) => isSolid);
    const given = inlet && problem.condition(inlet.boundary).velocity;
    if (!given || !wall || wall.slipVelocity) continue;
    const [x, y] = nodePoint(mesh, pair[1].nodes[0]);
    const [entering, moving] = [given, wall.velocity].map(
      (velocity): Point => velocity?.(x, y, time?.end ?? 0) ?? [0, 0],
    );
    const viscosity = alongEdge(flow.get("viscosity"), inlet, 0.5);
    const added = CORNER_PRESSURE * viscosity * distance(entering, moving) * (axisymmetric ? 2 * Math.PI * y : 1);
    if (added > force / 2) name = inlet.boundary;
    force += added;
  }
  const part = (Math.LN2 * force) / integrateEdges(mesh, inlets, axisymmetric, () => 1) / Math.abs(pressureDrop?.value);
  if (!(part > DOUBTFUL)) return undefined;
  return `The velocity jumps where "${name}" meets a wall, so the pressure there has no bound: "pressureDrop" rises by about ${formatNumber(100 * part, 1)} % with each halving of the cells. Measure it from a point further in, or give the inlet a mean velocity.`;
}

/** The measures that read one of some fields in the cells that have a marked node. */
function reading(flow: FlowFields, fields: readonly FieldName[], marks: () => (node: number) => boolean): string[] {
  const { mesh } = flow;
  return sensitivities(flow, fields, (measured) => {
    const isMarked = marks();
    const near = new Set<number>();
    for (let cell = 0; cell < cellCount(mesh); cell++)
      if (cellNodes(mesh, cell).some(isMarked)) for (const node of cellNodes(mesh, cell)) near.add(node);
    return Object.fromEntries(
      measured.map((name) => [
        name,
        flow.get(name).map((value, node) => (near.has(node) ? (1 + NUDGE) * value : value)),
      ]),
    );
  }).flatMap(([name, ratio]) => (Math.abs(ratio - 1) > SHARE * NUDGE ? name : []));
}

function inPlugs(flow: FlowFields): string[] {
  const { yieldStress } = flow.problem.fluid.viscous.parameters;
  if (!(yieldStress > 0)) return [];
  return reading(flow, [...STEEP_FIELDS, "p", "viscosity"], () => {
    const [rate, viscosity] = [flow.get("shearRate"), flow.get("viscosity")];
    return (node) => rate[node] * viscosity[node] < yieldStress;
  }).map(
    (name) =>
      `The measure "${name}" takes its value in or beside fluid that has not yielded. There it depends on the mesh and on the regularisation.`,
  );
}

/** The size of what a measure is the remainder of, and the share of it below which the mesh's error matters. */
function backgroundOf(flow: FlowFields, measure: Measure): [size: number, share: number] {
  const { mesh, problem } = flow;
  if (measure.kind === "force" && !problem.input.axisymmetric)
    return [problem.span.depth * forceOn(flow, measure.boundary, measure.component === "x" ? "y" : "x"), 0.01];
  if (!("field" in measure) || !measure.field.startsWith("extraStress") || !LOCAL_KINDS.includes(measure.kind))
    return [0, 0];
  const walls = boundaryEdges(mesh).filter(({ boundary }) => problem.condition(boundary).isSolid);
  const [rate, viscosity] = [flow.get("shearRate"), flow.get("viscosity")];
  const shear = integrateEdges(
    mesh,
    walls,
    false,
    (edge, { t }) => alongEdge(rate, edge, t) * alongEdge(viscosity, edge, t),
  );
  return [shear / integrateEdges(mesh, walls, false, () => 1), 0.1];
}

/** A force that is slight beside its other component, or a stress beside that on the walls. An exact zero is let pass. */
function nearlyCancelled(flow: FlowFields, quantities: Record<string, Quantity>): string[] {
  return Object.entries(flow.problem.input.measure).flatMap(([name, measure]) => {
    const [size, share] = backgroundOf(flow, measure);
    const part = Math.abs(quantities[name]?.value / size);
    if (!(part < share && part > ROUNDING)) return [];
    return `The measure "${name}" is only ${formatNumber(100 * part, 1)} % of the ${measure.kind === "force" ? "force across it" : "stress on the walls"}, so a small error of the mesh is a large part of it. Go by its error bar.`;
  });
}

export const meshDependence = (flow: FlowFields, quantities: Record<string, Quantity>): string[] =>
  [jumpAtInlet(flow, quantities) ?? [], inPlugs(flow), nearlyCancelled(flow, quantities)].flat();
