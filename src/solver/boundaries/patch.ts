import { boundaryLoops, edgePoint, integrateEdges, type BoundaryEdge, type EdgePoint } from "../fem/boundary";
import type { Point } from "../geometry/vector";
import type { Mesh } from "../mesh/mesh";
import { runsOf } from "../numerics/runs";
import type { Section } from "../rheology/developed-flow";
import type { Condition } from "./condition";

/** Where the start, end and middle node lie on an edge. */
const NODE_FRACTIONS = [0, 1, 0.5];

export interface PatchNode extends EdgePoint {
  node: number;
}

/** A patch seen as the cross-section of a long duct. */
interface Port {
  section: Section;
  /** The section's coordinate at each node of the patch. */
  across: number[];
  /** 1 if that coordinate rises along the boundary, −1 if it falls. */
  orientation: number;
}

export const inward = ({ nx, ny }: EdgePoint): Point => [-nx, -ny];
export const alongBoundary = ({ nx, ny }: EdgePoint, orientation = 1): Point => [-ny * orientation, nx * orientation];

/** An unbroken stretch of a mesh's boundary that has one name and one condition. */
export class Patch {
  /** Three for each edge. */
  readonly nodes: PatchNode[];
  /** The conditions before and after it, unless it is a whole loop. */
  neighbours: Condition[] = [];
  /** The area of all patches of an inlet or opening together. */
  wholeArea = 0;
  private knownPort?: Port;

  constructor(
    readonly mesh: Mesh,
    readonly axisymmetric: boolean,
    readonly edges: readonly BoundaryEdge[],
    readonly condition: Condition,
  ) {
    this.nodes = edges.flatMap((edge) =>
      NODE_FRACTIONS.map((t, k) => ({ ...edgePoint(mesh, edge, t), node: edge.nodes[k] })),
    );
  }

  /** The same patch, on a mesh whose nodes may have moved. */
  on(mesh: Mesh): Patch {
    if (mesh === this.mesh) return this;
    const { axisymmetric, edges, condition, neighbours, wholeArea } = this;
    return Object.assign(new Patch(mesh, axisymmetric, edges, condition), { neighbours, wholeArea });
  }

  get boundary(): string {
    return this.edges[0].boundary;
  }

  /** Its length, or the area that it sweeps round the axis. */
  get area(): number {
    return integrateEdges(this.mesh, this.edges, this.axisymmetric, () => 1);
  }

  get port(): Port {
    return (this.knownPort ??=
      this.axisymmetric && this.nodes.every(({ nx }) => Math.abs(nx) > 0.9) ? this.asPipe() : this.asChannel());
  }

  private ends([first, last]: readonly (Condition | undefined)[]): Pick<Section, "walls" | "slip"> {
    return {
      walls: [Boolean(first && !first.isMirror), Boolean(last && !last.isMirror)],
      slip: [first?.slipVelocity, last?.slipVelocity],
    };
  }

  private asChannel(): Port {
    let length = 0;
    const across = this.edges.flatMap((edge) => {
      const own = NODE_FRACTIONS.map((t) => length + integrateEdges(this.mesh, [edge], false, () => 1, t));
      length = own[1];
      return own;
    });
    return { across, section: { from: 0, to: length, ...this.ends(this.neighbours) }, orientation: 1 };
  }

  private asPipe(): Port {
    const { nodes, neighbours } = this;
    const radii = [nodes[0].y, nodes[nodes.length - 2].y];
    const orientation = Math.sign(radii[1] - radii[0]);
    const ends = this.ends(orientation < 0 ? neighbours.toReversed() : neighbours);
    const section = { from: Math.max(0, Math.min(...radii)), to: Math.max(...radii), ...ends, axisymmetric: true };
    return { across: nodes.map(({ y }) => y), section, orientation };
  }
}

/** The whole boundary, loop by loop. */
export function patchesOf(mesh: Mesh, axisymmetric: boolean, conditionOn: (edge: BoundaryEdge) => Condition): Patch[] {
  const areJoined = (a: BoundaryEdge, b: BoundaryEdge): boolean =>
    a.boundary === b.boundary && conditionOn(a) === conditionOn(b);
  const patches = boundaryLoops(mesh).flatMap((loop) => {
    const own = runsOf(loop, areJoined).map((edges) => new Patch(mesh, axisymmetric, edges, conditionOn(edges[0])));
    if (own.length > 1)
      own.forEach(
        (patch, k) => (patch.neighbours = [own.length - 1, 1].map((by) => own[(k + by) % own.length].condition)),
      );
    return own;
  });
  const ports = patches.filter(({ condition }) => condition.passesFluid);
  const areas = new Map<string, number>();
  for (const { boundary, area } of ports) areas.set(boundary, (areas.get(boundary) ?? 0) + area);
  for (const port of ports) port.wholeArea = areas.get(port.boundary) ?? 0;
  return patches;
}
