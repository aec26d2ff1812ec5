import { Constraints } from "../fem/constraints";
import type { Discretisation } from "../fem/discretisation";
import { edgePoint, integrateEdges, outwardVelocity, boundaryEdges } from "../fem/boundary";
import { advance, direction, dot, type Point } from "../geometry/vector";
import { developedFlow } from "../rheology/developed-flow";
import { shearResponse, steadyShear } from "../rheology/steady-shear";
import { isOpening, type Condition } from "../boundaries/condition";
import type { FlowProblem } from "../problem/problem";
import { stateInShear } from "../physics/polymer/conformation";
import type { FlowForm } from "./flow-form";
import { developedInflow, givenInflow, type InflowValue } from "../boundaries/inflow";
import { alongBoundary, conditionOn, inward, NODE_FRACTIONS, portsOf, type Port } from "../boundaries/ports";
import { unitStress, type Stage } from "../problem/stage";

/** Directions that differ by more than 30° at a node make a corner, where the velocity is zero. */
const SAME_DIRECTION = Math.cos(Math.PI / 6);

/** Turns the conditions of a case into constraints and loads, for those unknowns that a discretisation has. */
export class BoundaryValues {
  private readonly ports: Port[];
  /** Mirror lines block the normal velocity and openings the tangential one; null blocks both. */
  private readonly blocked = new Map<number, Point | null>();
  private readonly walls = new Map<number, Extract<Condition, { type: "wall" }>>();
  private readonly profiles = new Map<Port, { stage: Stage; meanVelocity: number; values: InflowValue[] }>();

  constructor(
    private readonly space: Discretisation,
    private readonly form: FlowForm,
    private readonly problem: FlowProblem,
  ) {
    const { mesh } = space;
    this.ports = portsOf(mesh, problem);
    for (const edge of boundaryEdges(mesh)) {
      const condition = conditionOn(mesh, problem, edge);
      edge.nodes.forEach((node, k) => {
        const point = edgePoint(mesh, edge, NODE_FRACTIONS[k]);
        if (condition.type === "symmetry") this.block(node, inward(point));
        else if (isOpening(condition)) this.block(node, alongBoundary(point));
        else if (condition.type === "wall" && !this.walls.get(node)?.atRest) this.walls.set(node, condition);
      });
    }
  }

  get hasOpening(): boolean {
    return this.ports.some(({ boundary }) => isOpening(this.problem.condition(boundary)));
  }

  /** A wall rules over an inflow where they meet, and a wall at rest over one that moves. */
  constraints(stage: Stage, time: number): Constraints {
    const { space, problem } = this;
    const constraints = new Constraints();
    const velocities = new Map<number, Point>();
    for (const port of this.ports)
      this.inflow(port, stage, time)?.forEach(({ velocity }, k) => velocities.set(port.nodes[k].node, velocity));
    for (const [node, wall] of this.walls)
      velocities.set(node, wall.velocity(space.mesh.points[2 * node], space.mesh.points[2 * node + 1], time));
    for (const port of this.ports) this.fixPolymer(constraints, port, stage, time);
    if (space.offsetOf("u") < 0) return constraints;

    for (const [node, blocked] of this.blocked) {
      if (velocities.has(node)) continue;
      if (blocked) constraints.block(space.firstUnknown[node], blocked);
      else velocities.set(node, [0, 0]);
    }
    for (const [node, velocity] of velocities)
      velocity.forEach((value, k) =>
        constraints.fix(space.firstUnknown[node] + k, value / problem.scales.velocity.value),
      );
    // Nothing sets the level of the pressure in a closed domain.
    if (!this.hasOpening) constraints.fix(space.firstUnknown[space.mesh.vertexCount >> 1] + space.offsetOf("p"), 0);
    return constraints;
  }

  /** Sets the `load` on the openings. In a pipe it has the hoop stress of the flow that the latest assembly saw there. */
  load(stage: Stage, time: number): void {
    const { space, problem } = this;
    const { velocity, length } = problem.scales;
    const load = space.nodal("load");
    for (const { boundary, edges, nodes, section, area } of this.ports) {
      const condition = problem.condition(boundary);
      if (!isOpening(condition)) continue;
      const hasHoop =
        section.axisymmetric && steadyShear(stage.fluid, velocity.value / length.value).secondNormalStress;
      const outward = outwardVelocity({ u: space.nodal("u"), v: space.nodal("v") });
      const mean = hasHoop ? (velocity.value * integrateEdges(space.mesh, edges, true, outward)) / area : 0;
      const developed = developedFlow(stage.fluid, section, mean || 0);
      for (const { node, across } of nodes)
        load[node] = (developed.hoopIntegral(across) - condition.pressure(time)) / unitStress(problem);
    }
  }

  private block(node: number, along: Point): void {
    const earlier = this.blocked.get(node);
    if (earlier === null) return;
    const agreement = earlier ? dot(earlier, along) : 1;
    const mean = direction([0, 0], advance(earlier ?? along, along, Math.sign(agreement)));
    this.blocked.set(node, Math.abs(agreement) > SAME_DIRECTION ? mean : null);
  }

  private inflow(port: Port, stage: Stage, time: number): InflowValue[] | undefined {
    const condition = this.problem.condition(port.boundary);
    if (condition.type !== "inflow") return undefined;
    if (condition.velocity) return givenInflow(port, condition.velocity, time);
    const area = this.ports.reduce((sum, other) => sum + (other.boundary === port.boundary ? other.area : 0), 0);
    const meanVelocity = condition.meanVelocity(time, area);
    const known = this.profiles.get(port);
    if (known?.stage === stage && known.meanVelocity === meanVelocity) return known.values;
    const values = developedInflow(this.space.mesh, port, this.form.axisymmetric, stage, meanVelocity);
    this.profiles.set(port, { stage, meanVelocity, values });
    return values;
  }

  /** Fluid that enters brings the state of steady shear. Where an inflow draws fluid out, the state is left free. */
  private fixPolymer(constraints: Constraints, port: Port, stage: Stage, time: number): void {
    const { space, form } = this;
    const { kind } = form;
    const values = kind && space.offsetOf(form.modes[0][0]) >= 0 && this.inflow(port, stage, time);
    if (!kind || !values) return;
    const speeds = values.map(({ velocity }, k) => dot(velocity, inward(port.nodes[k])));
    const response = shearResponse(stage.fluid);
    port.nodes.forEach((point, k) => {
      const middle = 3 * Math.floor(k / 3) + 2;
      if (k === middle || speeds[middle] < 0) return;
      response(values[k].shearRate).conformations.forEach((c, mode) => {
        const state = stateInShear(c, inward(point), alongBoundary(point, port.orientation), kind.representation);
        form.modes[mode].forEach((name, i) =>
          constraints.fix(space.firstUnknown[point.node] + space.offsetOf(name), state[i]),
        );
      });
    });
  }
}
