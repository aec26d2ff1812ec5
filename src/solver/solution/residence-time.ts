import { boundaryEdges, edgePoint } from "../fem/boundary";
import { valueAt } from "../fem/sampling";
import { boundingBox } from "../geometry/box";
import { BoxTree, distanceToBox } from "../geometry/box-tree";
import { distanceTo } from "../geometry/curve";
import { distance, dot, minus, type Point } from "../geometry/vector";
import { cellCount, cellNodes, nodeCount, nodePoint } from "../mesh/mesh";
import { conditionOn, type FlowProblem } from "../problem/problem";
import { pathFrom, probe, type Probe, type Velocities, type Visit } from "../fem/paths";
import type { FlowState } from "./state";

/** Fluid slower than this part of U is on a wall, and never arrived. */
const STANDING = 1e-9;

/** The age of a particle on a wall, or of one so near that its path back strays into the wall or an eddy. */
const LOST = Infinity;

/** |u·∇u| / |u|, the rate at which a particle's velocity changes. Shear alone lets it take long steps. */
const bending = ({ velocity: [u, v], gradient: [ux, uy, vx, vy] }: Probe): number =>
  (2 * Math.hypot(u * ux + v * uy, u * vx + v * vy)) / Math.hypot(u, v);

/** The time since the fluid entered, in a steady flow, found by following each particle back to its inlet. */
export class ResidenceTime {
  private readonly flow: Velocities;
  private readonly ports: BoxTree<{ from: Point; to: Point; bulge: number; normal: Point }>;

  constructor(
    private readonly problem: FlowProblem,
    private readonly state: FlowState,
  ) {
    const { mesh, fields } = state;
    this.flow = { mesh, u: fields.u, v: fields.v };
    const edges = boundaryEdges(mesh).filter((edge) => {
      const { passesFluid, isSolid, isAtRest } = conditionOn(problem, mesh, edge);
      return passesFluid || (isSolid && !isAtRest);
    });
    const chords = edges.map((edge) => {
      const { nx, ny } = edgePoint(mesh, edge, 0.5);
      return {
        from: nodePoint(mesh, edge.nodes[0]),
        to: nodePoint(mesh, edge.nodes[1]),
        bulge: 0,
        normal: [nx, ny] as Point,
      };
    });
    this.ports = new BoxTree(chords, ({ from, to }) => boundingBox([...from, ...to]));
  }

  /** Not a number on a wall, in a closed eddy, or outside the fluid. */
  at(point: Point): number {
    const age = this.trace(point);
    return age === LOST ? NaN : age;
  }

  /** @param known the age at a place on the way, if that has been found already. */
  private trace(point: Point, known?: (visit: Visit) => number | undefined): number {
    const start = probe(this.flow, point);
    if (!start || Math.hypot(...start.velocity) < STANDING * this.problem.units.velocity) return LOST;
    const mostSteps = 40 * Math.sqrt(cellCount(this.flow.mesh)) + 200;
    let steps = 0;
    let last: Visit = { ...start, time: 0 };
    for (const visit of pathFrom(this.flow, start, -1, bending)) {
      const age = known?.(visit);
      if (age !== undefined) return age - visit.time;
      const [was, is] = [last, visit].map(({ at }) => dot(minus(at, start.at), start.velocity));
      if (was > 0 && is <= 0 && distance(visit.at, point) < 2 * distance(visit.at, last.at)) return NaN;
      if (++steps > mostSteps) return LOST;
      last = visit;
    }
    return this.sinceEntering(last) - last.time;
  }

  /** For a picture. A path ends where it meets cells that are done, and a wall shows the age of the fluid beside it. */
  nodal(): Float64Array {
    const { mesh, fields } = this.state;
    const ages = new Float64Array(nodeCount(mesh)).fill(LOST);
    function known({ place }: Visit): number | undefined {
      const isDone = cellNodes(mesh, place.cell).every((node) => Number.isFinite(ages[node]));
      return isDone ? valueAt(mesh, ages, place) : undefined;
    }
    // Pressure falls along most flows, so this is nearly the order in which the fluid arrives.
    for (const node of [...ages.keys()].sort((a, b) => fields.p[b] - fields.p[a]))
      ages[node] = this.trace(nodePoint(mesh, node), known);

    const shown = ages.map((age) => (age === LOST ? NaN : age));
    for (let cell = 0; cell < cellCount(mesh); cell++) {
      const nodes = [...cellNodes(mesh, cell)];
      const oldest = Math.max(...nodes.map((node) => ages[node]).filter(Number.isFinite));
      for (const node of nodes) if (ages[node] === LOST && oldest > (shown[node] || 0)) shown[node] = oldest;
    }
    return shown;
  }

  /** The rest of the way from the end of a path, which must lie beside an edge that lets this fluid in. */
  private sinceEntering({ at, velocity, cellLength }: Visit): number {
    const { cost, item } = this.ports.least(
      (box) => distanceToBox(box, ...at),
      (chord) => distanceTo(chord, at),
    );
    const entering = item ? -dot(velocity, item.normal) : 0;
    if (!item || !(entering > 0.01 * Math.hypot(...velocity)) || cost > cellLength(item.normal)) return LOST;
    return dot(minus(item.from, at), item.normal) / entering;
  }
}
