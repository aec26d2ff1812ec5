import { createLinearSystem, type SparseLu, type SparseLuOptions } from "../linalg/sparse-lu";
import { SOLO } from "../linalg/team";
import { cellCount, nodeCount, QUAD_NODES, TRIANGLE_NODES, type Mesh } from "../mesh/mesh";
import { planAssembly, type Assembler } from "./assembler";
import { cellGroups, type NamedEdges } from "./cell-groups";
import { ELEMENTS } from "../mesh/elements";
import { POSITION } from "./forms/compile";
import type { FieldSpace, WeakForm } from "./forms/weak-form";

export interface DiscretisationOptions extends SparseLuOptions {
  edges?: NamedEdges;
  /** The unit of length in which the form sees the mesh. */
  length?: number;
}

/** With fewer unknowns, assembly is over before another thread could help. */
const LEAST_SHARED_UNKNOWNS = 12_000;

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
  readonly system: SparseLu;
  private readonly spaces: readonly FieldSpace[];
  private readonly assembler: Assembler;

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
    const plan = planAssembly(cellGroups(mesh, form, options.edges ?? {}), firstUnknown, this.spaces.length, team);
    const connectivity = { points: mesh.points, firstUnknown, ...cellLists(mesh) };
    this.system = createLinearSystem(connectivity, { ...options, spareBytes: plan.bytes });
    this.assembler = plan.open(this.system);
    this.rescale(options.length ?? 1);
  }

  /** The same cells with their nodes elsewhere. The two share all memory, so `rescale` whichever is to be used. */
  movedTo(mesh: Mesh): Discretisation {
    return Object.create(this, { mesh: { value: mesh } }) as Discretisation;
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
  assemble(
    state: Float64Array,
    parameters: Readonly<Record<string, number>>,
    withJacobian: boolean,
    { edges = true } = {},
  ): Float64Array {
    this.read(state);
    this.assembler.assemble(parameters, withJacobian, edges);
    return this.assembler.residual;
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
