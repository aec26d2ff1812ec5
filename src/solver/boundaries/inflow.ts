import { edgeShape, edgeSlope } from "../mesh/elements";
import { integrateEdges } from "../fem/boundary";
import { advance, dot, type Point } from "../geometry/vector";
import type { Mesh } from "../mesh/mesh";
import { constitution, type Constitution } from "../rheology/constitution";
import { developedFlow } from "../rheology/developed-flow";
import type { VelocityField } from "./condition";
import { inward, type Port } from "./ports";

/** At a node of an inlet: the velocity, and the slope of its inward part along the section's coordinate. */
export interface InflowValue {
  velocity: Point;
  shearRate: number;
}

const NEWTONIAN = constitution({ model: "newtonian", density: 0, viscosity: 1 });

/** Interpolates something known at the three nodes of a port's k-th edge. */
const interpolate = (values: readonly number[], k: number, basis: (node: number) => number): number =>
  basis(0) * values[3 * k] + basis(1) * values[3 * k + 1] + basis(2) * values[3 * k + 2];

/** The fluid's developed profile, or a blend of it with the parabola, scaled so that the mesh carries its exact rate. */
export function developedInflow(
  mesh: Mesh,
  port: Port,
  axisymmetric: boolean,
  { fluid, thinning }: { fluid: Constitution; thinning: number },
  meanVelocity: number,
): InflowValue[] {
  const [own, parabola] = [fluid, NEWTONIAN].map((one) => developedFlow(one, port.section, meanVelocity));
  const speeds = port.nodes.map(
    ({ across }) => thinning * own.velocity(across) + (1 - thinning) * parabola.velocity(across),
  );
  const carried = port.edges.reduce(
    (sum, edge, k) =>
      sum +
      integrateEdges(mesh, [edge], axisymmetric, (_, { t }) => interpolate(speeds, k, (node) => edgeShape(node, t))),
    0,
  );
  const correction = carried ? (meanVelocity * port.area) / carried : 1;
  return port.nodes.map((node, k) => ({
    velocity: advance([0, 0], inward(node), correction * speeds[k]),
    shearRate: own.shearRate(node.across),
  }));
}

export function givenInflow(port: Port, velocity: VelocityField, time: number): InflowValue[] {
  const velocities = port.nodes.map(({ x, y }) => velocity(x, y, time));
  const speeds = port.nodes.map((node, k) => dot(velocities[k], inward(node)));
  return port.nodes.map(({ t, stretch }, k) => ({
    velocity: velocities[k],
    shearRate: (port.orientation * interpolate(speeds, Math.floor(k / 3), (node) => edgeSlope(node, t))) / stretch,
  }));
}
