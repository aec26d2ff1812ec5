import { GAUSS_LINE, tabulate, type Basis, type Element, type QuadraturePoint } from "../../mesh/elements";
import { ProgramWriter, ROW_BYTES, type Program } from "./program";
import { linearise, type Factors, type FieldSpace, type Linearisation, type WeakForm } from "./weak-form";

/** Results of a program: `rows` rows from `address`, one for each node of an equation's basis. */
export interface Block {
  address: number;
  equation: number;
  rows: number;
}

/** The part of a cell's matrix that couples an equation with an unknown. */
export interface MatrixBlock extends Block {
  unknown: number;
  columns: number;
  /** In bytes. */
  rowStride: number;
  columnStride: number;
}

/** A program that turns the nodal values of a batch of cells into their residuals and, if asked, their matrices. */
export interface CellProgram extends Program {
  /** Where it expects each field that it reads. `field` counts x, y, the unknowns and the known fields. */
  inputs: { field: number; address: number; rows: number }[];
  residual: Block[];
  jacobian: MatrixBlock[];
}

export const POSITION: readonly FieldSpace[] = [
  { name: "x", basis: "quadratic" },
  { name: "y", basis: "quadratic" },
];

const EDGE_QUADRATURE = GAUSS_LINE.map(({ at, weight }): QuadraturePoint => ({ at: [at, 0], weight }));

/** The addresses of the tables of a basis. A part is its functions (0), or their ξ (1) or η (2) derivatives. */
interface Tables {
  /** By part: point by node. */
  atPoints: number[];
  /** By part: node by point, with the weights. */
  weighted: number[];
  /** Node by point, with several parts side by side. */
  together(parts: readonly number[]): number;
}

const PARTS = [0, 1, 2];

function storeTables(writer: ProgramWriter, basis: Basis, quadrature: readonly QuadraturePoint[]): Tables {
  const [nodes, points] = [basis.size, quadrature.length];
  const values = quadrature.map(({ at }) => tabulate(basis, at));
  const value = (part: number, node: number, point: number): number => values[point][part * nodes + node];
  const stored: Record<string, number> = {};
  return {
    atPoints: PARTS.map((part) => writer.matrix(points, nodes, (point, node) => value(part, node, point))),
    weighted: PARTS.map((part) =>
      writer.matrix(nodes, points, (node, point) => value(part, node, point) * quadrature[point].weight),
    ),
    together: (parts) =>
      (stored[parts.join()] ??= writer.matrix(nodes, points * parts.length, (node, k) =>
        value(parts[k % parts.length], node, Math.floor(k / parts.length)),
      )),
  };
}

function compile(
  form: WeakForm,
  element: Element,
  onEdge: boolean,
  integrand: Linearisation,
  withJacobian: boolean,
): CellProgram {
  const { graph, jacobian } = integrand;
  const residual = withJacobian
    ? integrand.residual
    : integrand.residual.map((terms) => terms.map((term) => graph.value(term)));
  const quadrature = onEdge ? EDGE_QUADRATURE : element.quadrature;
  const spaces = [...POSITION, ...form.unknowns, ...form.known];
  const inputs: CellProgram["inputs"] = [];
  const writer: ProgramWriter = new ProgramWriter(quadrature.length, (name, part) => {
    const field = spaces.findIndex((space) => space.name === name);
    const rows = element[spaces[field].basis].size;
    const input = inputs.find((one) => one.field === field) ?? { field, address: writer.reserve(rows), rows };
    if (!inputs.includes(input)) inputs.push(input);
    return [tables[spaces[field].basis].atPoints[part], input.address];
  });

  const tables = {
    linear: storeTables(writer, element.linear, quadrature),
    quadratic: storeTables(writer, element.quadratic, quadrature),
  };
  const present = (factors: Factors): number[] => PARTS.filter((part) => factors[part] !== graph.zero);
  const scratch = writer.reserve(quadrature.length);

  /** R_i = Σ over points and parts a of w φ_i,a F_a. */
  function residualBlock({ basis }: FieldSpace, equation: number): Block[] {
    const parts = present(residual[equation]);
    const rows = element[basis].size;
    const address = writer.reserve(rows);
    for (const part of parts)
      writer.step(
        part === parts[0] ? "product" : "addProduct",
        address,
        tables[basis].weighted[part],
        residual[equation][part],
      );
    return parts.length ? [{ address, equation, rows }] : [];
  }

  /**
   * K_ij = Σ over points and parts a of w φ_i,a (Σ_b D_ab φ_j,b). The sum in brackets is cheap, so test and trial
   * functions change places if that leaves fewer parts outside it.
   */
  function matrixBlock(equation: number, unknown: number): MatrixBlock[] {
    const byTest = jacobian(equation, unknown);
    const byTrial = PARTS.map((b) => byTest.map((factors) => factors[b]));
    const partsOf = (factors: Factors[]): number[] => PARTS.filter((part) => present(factors[part]).length > 0);
    const isSwapped = partsOf(byTrial).length < partsOf(byTest).length;
    const [test, trial] = [form.unknowns[equation].basis, form.unknowns[unknown].basis];
    const [factors, outside, inside] = isSwapped ? [byTrial, trial, test] : [byTest, test, trial];
    const parts = partsOf(factors);
    if (parts.length === 0) return [];
    const [rows, columns] = [element[test].size, element[trial].size];
    const address = writer.reserve(rows * columns);
    for (const a of parts) {
      const blended = present(factors[a]);
      const operands = [tables[outside].weighted[a], tables[inside].together(blended), scratch];
      writer.step(a === parts[0] ? "block" : "addBlock", address, ...operands, ...blended.map((b) => factors[a][b]));
    }
    const [rowStride, columnStride] = isSwapped ? [columns * ROW_BYTES, ROW_BYTES] : [ROW_BYTES, rows * ROW_BYTES];
    return [{ address, equation, rows, unknown, columns, rowStride, columnStride }];
  }

  const numbers = [...form.unknowns.keys()];
  const blocks = {
    residual: form.unknowns.flatMap(residualBlock),
    jacobian: withJacobian
      ? numbers.flatMap((equation) => numbers.flatMap((unknown) => matrixBlock(equation, unknown)))
      : [],
  };
  return { ...writer.finish(graph.size), inputs, ...blocks };
}

/** Without and with the Jacobian. */
export type CellPrograms = [CellProgram, CellProgram];

const compiled = new WeakMap<WeakForm, Map<string, CellPrograms>>();

/** The programs of a form's cell integral, or of a named edge integral. They are compiled once for each form. */
export function cellPrograms(form: WeakForm, element: Element, edge?: string): CellPrograms {
  const onEdge = edge !== undefined;
  const known = compiled.get(form) ?? new Map<string, CellPrograms>();
  const key = [element.shape, edge].join();
  if (!known.has(key)) {
    const integrand = linearise(form, element, edge);
    const program = (withJacobian: boolean): CellProgram => compile(form, element, onEdge, integrand, withJacobian);
    compiled.set(form, known.set(key, [program(false), program(true)]));
  }
  return known.get(key) as CellPrograms;
}
