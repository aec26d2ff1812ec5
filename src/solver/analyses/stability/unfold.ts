import { conditionsOf } from "../../boundaries";
import type { Condition, VelocityField } from "../../boundaries/condition";
import type { Snapshot } from "../../equations/restart";
import { signInMirror } from "../../equations/parity";
import { dot, type Point } from "../../geometry/vector";
import { EDGE_NODES, nodeCount, nodePoint, type Mesh } from "../../mesh/mesh";
import type { Unknown } from "../../physics/piece";
import { drivesOf } from "../../problem/drive";
import { neighbourNames } from "../../problem/jets";
import { meshOfProblem } from "../../problem/meshing";
import { flowProblem, type FlowProblem } from "../../problem/problem";
import { heightAbove, imageOf, mirrorLines, reflected, type MirrorLine, type Parity } from "./mirrors";

/** The orders of nodes that keep an image anticlockwise. */
const TURNED = { quads: [0, 3, 2, 1, 7, 6, 5, 4, 8], triangles: [0, 2, 1, 5, 4, 3], edges: [1, 0, 2] };

/** A mesh joined to its image in a line, and the numbers in it of each node and of that node's image. */
interface Doubling {
  whole: Mesh;
  line: MirrorLine;
  own: Int32Array;
  image: Int32Array;
}

function doubled(mesh: Mesh, line: MirrorLine): Doubling {
  const shared = new Set(line.edges.flatMap(({ nodes }) => [...nodes]));
  const middles = new Set(line.edges.map(({ nodes }) => nodes[2]));
  const [own, image] = [0, 1].map(() => new Int32Array(nodeCount(mesh)));
  const points: number[] = [];
  const add = (point: Point): number => points.push(...point) / 2 - 1;
  let vertexCount = 0;
  for (let node = 0; node < own.length; node++) {
    own[node] = add(nodePoint(mesh, node));
    image[node] = shared.has(node) ? own[node] : add(imageOf(line, nodePoint(mesh, node)));
    if (node < mesh.vertexCount) vertexCount = points.length / 2;
  }
  const both = (list: Int32Array, order: number[]): Int32Array =>
    Int32Array.from([
      ...list.map((node) => own[node]),
      ...list.map((_, k) => image[list[k - (k % order.length) + order[k % order.length]]]),
    ]);
  const boundaries = mesh.boundaries
    .map(({ name, edges }) => ({ name, edges: edges.filter((_, k) => !middles.has(edges[k - (k % EDGE_NODES) + 2])) }))
    .filter(({ edges }) => edges.length > 0)
    .map(({ name, edges }) => ({ name, edges: both(edges, TURNED.edges) }));
  const cells = { quads: both(mesh.quads, TURNED.quads), triangles: both(mesh.triangles, TURNED.triangles) };
  return { whole: { points: Float64Array.from(points), vertexCount, ...cells, boundaries }, line, own, image };
}

/** The whole domain of a case of which a half or a quarter is drawn. */
export class Unfolding {
  /** Those that are unfolded, by their places among all the lines. */
  private readonly chosen: number[] = [];
  private readonly steps = new WeakMap<Mesh, Doubling[]>();

  /** It takes the lines that the mode crosses first, and then any at right angles to those. */
  constructor(
    private readonly drawn: FlowProblem,
    private readonly lines: readonly MirrorLine[],
    private readonly parity: Parity,
  ) {
    for (const k of [...lines.keys()].sort((a, b) => Number(parity[b] ?? 0) - Number(parity[a] ?? 0)))
      if (this.chosen.every((other) => Math.abs(dot(lines[other].normal, lines[k].normal)) < 1e-6)) this.chosen.push(k);
  }

  /** How many times the drawing the whole is. */
  get copies(): number {
    return 2 ** this.chosen.length;
  }

  /** False for a mode that crosses lines whose images go on without end. */
  get holdsMode(): boolean {
    return this.parity.every((isOdd, k) => !isOdd || this.chosen.includes(k));
  }

  /** The case on the whole domain, in the drawing's own units. `mesh` is the drawing's. */
  problem(mesh: Mesh): FlowProblem {
    const { drawn } = this;
    if (this.copies === 1) return drawn;
    const whole = this.mesh(mesh);
    const remains = (name: unknown): boolean => whole.boundaries.some((boundary) => boundary.name === name);
    const measures = Object.entries(drawn.input.measure).filter(
      ([, measure]) => !("boundary" in measure) || measure.boundary === undefined || remains(measure.boundary),
    );
    const input = { ...drawn.input, geometry: { meshFile: "whole domain" }, measure: Object.fromEntries(measures) };
    const { loops, boundaries } = flowProblem(input, whole);
    const setting = {
      density: input.fluid.density,
      // The flow rate that a case gives is that of the drawing.
      depth: drawn.span.depth / this.copies,
      unfold: (velocity: VelocityField) => this.velocity(velocity),
    };
    const conditions = conditionsOf(input.boundaries, setting, neighbourNames(loops, input.axisymmetric));
    const unfolded = new Map([...boundaries.keys()].map((name) => [name, this.withHeat(conditions(name))]));
    const condition = (name: string): Condition => unfolded.get(name) ?? conditions(name);
    return {
      ...drawn,
      input,
      loops,
      boundaries,
      condition,
      drives: drivesOf(input, boundaries, condition),
      meshes: (coarsening) =>
        coarsening === drawn.coarsening ? whole : this.mesh(meshOfProblem({ ...drawn, coarsening })),
    };
  }

  /** A flow of the drawing, or with `isMode` a disturbance of the mode's parity, on the whole domain. */
  snapshot({ mesh, fields }: Snapshot, unknowns: readonly Unknown[], isMode = false): Snapshot {
    return this.stepsFrom(mesh).reduce<Snapshot>(
      (half, { whole, own, image, line }, step) => {
        const factor = isMode && this.parity[this.chosen[step]] ? -1 : 1;
        const { u, v } = half.fields;
        const entries = unknowns.map((unknown, k) => {
          const [given, values] = [half.fields[unknown.name], new Float64Array(nodeCount(whole))];
          // A tensor is not turned by a slanted line. Newton's method, or a polish, puts that right.
          const sign = signInMirror(unknown, line.normal) ?? 1;
          given.forEach((value, node) => {
            const mirrored = factor * (k < 2 ? reflected(line, [u[node], v[node]])[k] : sign * value);
            values[own[node]] = value;
            values[image[node]] = image[node] === own[node] ? (value + mirrored) / 2 : mirrored;
          });
          return [unknown.name, values];
        });
        return { mesh: whole, fields: Object.fromEntries(entries) };
      },
      { mesh, fields },
    );
  }

  private mesh(drawn: Mesh): Mesh {
    return this.stepsFrom(drawn).at(-1)?.whole ?? drawn;
  }

  private stepsFrom(drawn: Mesh): Doubling[] {
    let mesh = drawn;
    const steps =
      this.steps.get(drawn) ??
      this.chosen.map((k) => {
        const line = mirrorLines(this.drawn, mesh).find(({ normal }) => dot(normal, this.lines[k].normal) > 1 - 1e-9);
        if (!line) throw new Error("The mesh has lost a mirror line.");
        const step = doubled(mesh, line);
        mesh = step.whole;
        return step;
      });
    this.steps.set(drawn, steps);
    return steps;
  }

  /** The point of the drawing of which a point is the image, and the lines between them. */
  private source(point: Point): { at: Point; crossed: MirrorLine[] } {
    const crossed = this.chosen.map((k) => this.lines[k]).filter((line) => heightAbove(line, point) < 0);
    return { at: crossed.reduce((at, line) => imageOf(line, at), point), crossed };
  }

  private velocity(drawn: VelocityField): VelocityField {
    return (x, y, t) => {
      const { at, crossed } = this.source([x, y]);
      return crossed.reduce((velocity, line) => reflected(line, velocity), drawn(...at, t));
    };
  }

  private withHeat(condition: Condition): Condition {
    const { heat } = condition;
    if (!heat) return condition;
    const [temperature, flux] = [heat.temperature, heat.flux].map(
      (drawn) => drawn && ((x: number, y: number, t: number) => drawn(...this.source([x, y]).at, t)),
    );
    return { ...condition, heat: { ...heat, temperature, flux } };
  }
}
