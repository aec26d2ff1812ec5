import { InputError } from "../errors";
import type { Connectivity } from "../linalg/linear-system";
import { createLinearSystem, type SparseLu, type SparseLuOptions } from "../linalg/sparse-lu";
import { SplitSystem } from "../linalg/split/split-system";
import { SOLO } from "../linalg/team";
import { cellCount, nodeCount, QUAD_NODES, TRIANGLE_NODES, type Mesh } from "../mesh/mesh";
import type { MeshPart } from "../mesh/part";
import type { BoundaryEdge } from "./boundary";
import { planAssembly, type Assembler, type AssemblyPlan } from "./assembler";
import { cellGroups, type NamedEdges } from "./cell-groups";
import type { Constraints } from "./constraints";
import { satelliteCount, SplitJacobian, splitOf } from "./split-jacobian";
import { ELEMENTS } from "../mesh/elements";
import { POSITION } from "./forms/compile";
import type { FieldSpace, WeakForm } from "./forms/weak-form";

export interface DiscretisationOptions extends SparseLuOptions {
  edges?: NamedEdges;
  /** The unit of length in which the form sees the mesh. */
  length?: number;
  /** Lets the form's satellites stay out of the main factors, where that saves time or there is no room for them. */
  maySplit?: boolean;
}

/** With fewer unknowns, assembly is over before another thread could help. */
const LEAST_SHARED_UNKNOWNS = 12_000;
/** With no more than these, as for a polymer with one mode, whole factors take no longer than iterations. */
const MOST_SATELLITES_JOINED = 2;

export function unknownCount(mesh: Mesh, { unknowns }: WeakForm): number {
  return unknowns.reduce((sum, { basis }) => sum + (basis === "linear" ? mesh.vertexCount : nodeCount(mesh)), 0);
}

/** Fills in the middle and centre nodes of a field that is linear in each cell. */
export function interpolateLinear(mesh: Mesh, values: Float64Array): Float64Array {
  for (const { shape, nodes, linear } of ELEMENTS) {
    const cells = mesh[shape];
    const corners = linear.size;
    for (let at = 0; at < cells.length; at += nodes.length) {
      for (let k = 0; k < corners; k++)
        values[cells[at + corners + k]] = (values[cells[at + k]] + values[cells[at + ((k + 1) % corners)]]) / 2;
      if (shape === "quads") values[cells[at + 8]] = (values[cells[at + 4]] + values[cells[at + 6]]) / 2;
    }
  }
  return values;
}

/** The transpose of `interpolateLinear`: hands the values of the middle and centre nodes to the vertices, in place. */
export function gatherLinear(mesh: Mesh, values: Float64Array): Float64Array {
  function share(node: number, a: number, b: number): void {
    values[a] += values[node] / 2;
    values[b] += values[node] / 2;
    values[node] = 0;
  }
  for (const { shape, nodes, linear } of ELEMENTS) {
    const cells = mesh[shape];
    const corners = linear.size;
    for (let at = 0; at < cells.length; at += nodes.length) {
      if (shape === "quads") share(cells[at + 8], cells[at + 4], cells[at + 6]);
      for (let k = 0; k < corners; k++) share(cells[at + corners + k], cells[at + k], cells[at + ((k + 1) % corners)]);
    }
  }
  return values;
}

/** A weak form on a mesh: the numbering of its unknowns, its residual, and its Jacobian with the means to solve it. */
export class Discretisation {
  readonly size: number;
  /** Node n has the unknowns from firstUnknown[n], in the order of the form. */
  readonly firstUnknown: Int32Array;
  private readonly spaces: readonly FieldSpace[];
  private readonly plan: AssemblyPlan;
  private readonly options: DiscretisationOptions;
  private jacobian: SparseLu | SplitJacobian;
  private assembler: Assembler;

  constructor(
    readonly mesh: Mesh,
    readonly form: WeakForm,
    options: DiscretisationOptions = {},
  ) {
    const nodes = nodeCount(mesh);
    const quadratic = form.unknowns.filter(({ basis }) => basis === "quadratic").length;
    const firstUnknown = numberUnknowns(nodes, mesh.vertexCount, form.unknowns.length, quadratic);
    this.firstUnknown = firstUnknown;
    this.size = firstUnknown[nodes];
    this.spaces = [...POSITION, ...form.unknowns, ...form.known];

    const team = (this.size > LEAST_SHARED_UNKNOWNS && options.team) || SOLO;
    const groups = cellGroups(mesh, form, options.edges ?? {});
    this.plan = planAssembly(groups, firstUnknown, this.spaces.length, team);
    this.options = { ...options, spareBytes: this.plan.bytes };
    const satellites = options.maySplit ? satelliteCount(form) : 0;
    const whole =
      satellites === 0 ? this.whole() : satellites <= MOST_SATELLITES_JOINED ? this.wholeIfItFits() : undefined;
    this.jacobian =
      whole ??
      new SplitJacobian(
        new SplitSystem(this.connectivity, splitOf(form, groups, mesh.vertexCount), this.options),
        form,
      );
    this.assembler = this.plan.open(this.split?.system ?? this.system);
    this.rescale(options.length ?? 1);
  }

  get connectivity(): Connectivity {
    return { points: this.mesh.points, firstUnknown: this.firstUnknown, ...cellLists(this.mesh) };
  }

  /** The Jacobian as one matrix. */
  get system(): SparseLu {
    if (this.jacobian instanceof SplitJacobian) throw new Error("A split Jacobian must be joined first.");
    return this.jacobian;
  }

  get split(): SplitJacobian | undefined {
    return this.jacobian instanceof SplitJacobian ? this.jacobian : undefined;
  }

  /** Makes the Jacobian one matrix, still to be assembled. Throws an `InputError` if that would not fit in memory. */
  join(): void {
    if (this.split) this.adopt(this.whole());
  }

  /** The same, if iterations on the split Jacobian have proved slower and there is room. */
  joinIfFaster(): void {
    const whole = this.split?.hasProvedSlow() && this.wholeIfItFits();
    if (whole) this.adopt(whole);
  }

  /** Replaces equations of the Jacobian that was last assembled. */
  constrain(constraints: Constraints): void {
    if (this.split) this.split.constrain(constraints);
    else constraints.applyToMatrix(this.system.matrix);
  }

  /** The same cells with their nodes elsewhere. The two share all memory, so `rescale` whichever is to be used. */
  movedTo(mesh: Mesh): Discretisation {
    return Object.create(this, { mesh: { value: mesh } }) as Discretisation;
  }

  /** The same form on some of the cells. */
  restrictedTo({ mesh, numbers }: MeshPart): Discretisation {
    const within = (edges: readonly BoundaryEdge[]): BoundaryEdge[] =>
      edges
        .filter(({ nodes }) => numbers[nodes[2]] >= 0)
        .map(({ boundary, nodes }) => ({ boundary, nodes: nodes.map((node) => numbers[node]) }));
    const edges = Object.fromEntries(
      Object.entries(this.options.edges ?? {}).map(([name, own]) => [name, within(own)]),
    );
    return new Discretisation(mesh, this.form, { ...this.options, edges, team: SOLO });
  }

  /** Changes the unit of length. */
  rescale(length: number): void {
    POSITION.forEach(({ name }, axis) => copyCoordinate(this.mesh.points, axis, length, this.nodal(name)));
  }

  /** The values of a field at the nodes, as the form reads them. Write to it to set a known field. */
  nodal(name: string): Float64Array {
    const nodes = nodeCount(this.mesh);
    const field = this.spaces.findIndex((space) => space.name === name);
    if (field < 0) throw new Error(`The form has no field "${name}".`);
    return this.assembler.nodal.subarray(field * nodes, (field + 1) * nodes);
  }

  /** The place of an unknown field among the unknowns of a node. */
  offsetOf(name: string): number {
    return this.form.unknowns.findIndex((space) => space.name === name);
  }

  /** One field of a vector of unknowns, at every node. */
  extract(
    vector: Float64Array,
    name: string,
    values: Float64Array = new Float64Array(nodeCount(this.mesh)),
  ): Float64Array {
    const offset = this.offsetOf(name);
    this.unpack(vector, offset, values);
    return this.form.unknowns[offset].basis === "linear" ? interpolateLinear(this.mesh, values) : values;
  }

  /** Writes nodal values into a vector of unknowns. */
  insert(vector: Float64Array, name: string, values: Float64Array): void {
    const offset = this.offsetOf(name);
    for (let node = this.carriers(offset) - 1; node >= 0; node--)
      vector[this.firstUnknown[node] + offset] = values[node];
  }

  /** Makes a vector of unknowns the nodal values that the form reads. */
  read(state: Float64Array): void {
    this.form.unknowns.forEach(({ name }, offset) => this.unpack(state, offset, this.nodal(name)));
  }

  /** The residual at `state`, and with it the Jacobian if asked, before any boundary value is imposed. */
  assemble(state: Float64Array, parameters: Readonly<Record<string, number>>, withJacobian: boolean): Float64Array {
    this.read(state);
    this.assembler.assemble(parameters, withJacobian, true);
    return this.assembler.residual;
  }

  /** The residual of the cells alone, as it is now, but worked out only when it is asked for. */
  residualLater(state: Float64Array, parameters: Readonly<Record<string, number>>): () => Float64Array {
    this.read(state);
    const [then, given] = [this.assembler.nodal.slice(), { ...parameters }];
    return () => {
      const { assembler } = this;
      const now = assembler.nodal.slice();
      assembler.nodal.set(then);
      assembler.assemble(given, false, false);
      assembler.nodal.set(now);
      return assembler.residual;
    };
  }

  private whole(): SparseLu {
    return createLinearSystem(this.connectivity, this.options);
  }

  private wholeIfItFits(): SparseLu | undefined {
    try {
      return this.whole();
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
  }

  private adopt(whole: SparseLu): void {
    const { nodal } = this.assembler;
    this.jacobian = whole;
    this.assembler = this.plan.open(whole);
    this.assembler.nodal.set(nodal);
  }

  private carriers(offset: number): number {
    return this.form.unknowns[offset].basis === "linear" ? this.mesh.vertexCount : nodeCount(this.mesh);
  }

  private unpack(vector: Float64Array, offset: number, values: Float64Array): void {
    const { firstUnknown } = this;
    for (let node = this.carriers(offset) - 1; node >= 0; node--) values[node] = vector[firstUnknown[node] + offset];
  }
}

function copyCoordinate(points: Float64Array, axis: number, unit: number, values: Float64Array): void {
  for (let node = 0; node < values.length; node++) values[node] = points[2 * node + axis] / unit;
}

function numberUnknowns(nodes: number, vertices: number, atVertex: number, elsewhere: number): Int32Array {
  const first = new Int32Array(nodes + 1);
  for (let node = 0; node < nodes; node++) first[node + 1] = first[node] + (node < vertices ? atVertex : elsewhere);
  return first;
}

export function cellLists(mesh: Mesh): { cellStart: Int32Array; cellNodes: Int32Array } {
  const quads = mesh.quads.length / QUAD_NODES;
  const cellStart = new Int32Array(cellCount(mesh) + 1);
  for (let cell = 0; cell < cellCount(mesh); cell++)
    cellStart[cell + 1] = cellStart[cell] + (cell < quads ? QUAD_NODES : TRIANGLE_NODES);
  const cellNodes = new Int32Array(mesh.quads.length + mesh.triangles.length);
  cellNodes.set(mesh.quads);
  cellNodes.set(mesh.triangles, mesh.quads.length);
  return { cellStart, cellNodes };
}
