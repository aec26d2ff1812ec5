import { GAUSS_LINE, tabulate, type Basis, type Element, type QuadraturePoint } from "../../mesh/elements";
import { ProgramWriter, ROW_BYTES, type Program } from "./program";
import { linearise, type Factors, type FieldSpace, type Linearisation, type WeakForm } from "./weak-form";

/** Results of a program: `rows` rows from `address`, one for each node of an equation's basis. */
export interface Block {
  address: number;
  equation: number;
  rows: number;
}

/** The part of a cell's matrix that couples an equation with an unknown, by columns. */
export interface MatrixBlock extends Block {
  unknown: number;
  columns: number;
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

/** The addresses of a basis function or one of its derivatives: by point, by node, and by node with the weights. */
type Tables = Record<"atPoints" | "byNode" | "weighted", number>;

function storeTables(writer: ProgramWriter, basis: Basis, quadrature: readonly QuadraturePoint[]): Tables[] {
  const [nodes, points] = [basis.size, quadrature.length];
  const values = quadrature.map(({ at }) => tabulate(basis, at));
  return [0, nodes, 2 * nodes].map((first) => ({
    atPoints: writer.matrix(points, nodes, (point, node) => values[point][first + node]),
    byNode: writer.matrix(nodes, points, (node, point) => values[point][first + node]),
    weighted: writer.matrix(nodes, points, (node, point) => values[point][first + node] * quadrature[point].weight),
  }));
}

function compile(
  form: WeakForm,
  element: Element,
  onEdge: boolean,
  integrand: Linearisation,
  withJacobian: boolean,
): CellProgram {
  const { graph, residual, jacobian } = integrand;
  const quadrature = onEdge ? EDGE_QUADRATURE : element.quadrature;
  const spaces = [...POSITION, ...form.unknowns, ...form.known];
  const inputs: CellProgram["inputs"] = [];
  const writer: ProgramWriter = new ProgramWriter(quadrature.length, (name, part) => {
    const field = spaces.findIndex((space) => space.name === name);
    const rows = element[spaces[field].basis].size;
    const input = inputs.find((one) => one.field === field) ?? { field, address: writer.reserve(rows), rows };
    if (!inputs.includes(input)) inputs.push(input);
    return [tables[spaces[field].basis][part].atPoints, input.address];
  });

  const tables = {
    linear: storeTables(writer, element.linear, quadrature),
    quadratic: storeTables(writer, element.quadratic, quadrature),
  };
  const present = (factors: Factors): number[] => [0, 1, 2].filter((part) => factors[part] !== graph.zero);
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
        tables[basis][part].weighted,
        residual[equation][part],
      );
    return parts.length ? [{ address, equation, rows }] : [];
  }

  /** K_ij = Σ over points and parts a of w φ_i,a (Σ_b D_ab φ_j,b), one column j at a time. */
  function matrixBlock(equation: number, unknown: number): MatrixBlock[] {
    const factors = jacobian(equation, unknown);
    const parts = [0, 1, 2].filter((part) => present(factors[part]).length > 0);
    if (parts.length === 0) return [];
    const [test, trial] = [form.unknowns[equation].basis, form.unknowns[unknown].basis];
    const [rows, columns] = [element[test].size, element[trial].size];
    const address = writer.reserve(rows * columns);
    for (let column = 0; column < columns; column++)
      for (const a of parts) {
        present(factors[a]).forEach((b, k) => {
          const trialAtPoints = tables[trial][b].byNode + 8 * (1 + column * quadrature.length);
          writer.step(k ? "addScaled" : "scale", scratch, trialAtPoints, factors[a][b]);
        });
        const out = address + column * rows * ROW_BYTES;
        writer.step(a === parts[0] ? "product" : "addProduct", out, tables[test][a].weighted, scratch);
      }
    return [{ address, equation, rows, unknown, columns }];
  }

  const numbers = [...form.unknowns.keys()];
  const blocks = {
    residual: form.unknowns.flatMap(residualBlock),
    jacobian: withJacobian
      ? numbers.flatMap((equation) => numbers.flatMap((unknown) => matrixBlock(equation, unknown)))
      : [],
  };
  return { ...writer.finish(), inputs, ...blocks };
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
