import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { InputError } from "../errors";
import { quadraticMesh } from "../mesh/quadratic";
import { structuredMesh } from "../mesh/structured";
import { assembleFlow, connectivityOf, entryOf, fixUnknown, squareMesh } from "./sample-systems.test-support";
import { createLinearSystem, predictMemory } from "./sparse-lu";

const grid = (columns, rows, at, includes) =>
  structuredMesh({ columns: columns + 1, rows: rows + 1, at, includes }).mesh;

/** Halves every quadrilateral along one diagonal, which leaves corner triangles with two walls. */
function triangulated({ points, vertexCount, quads }) {
  const triangles = [];
  for (let at = 0; at < quads.length; at += 9) triangles.push(...[0, 1, 2, 0, 2, 3].map((k) => quads[at + k]));
  return quadraticMesh({ vertices: points.slice(0, 2 * vertexCount), triangles, boundaryOf: () => "perimeter" });
}

function flowSystem(mesh, flow = {}, options = {}, perVertex = 3) {
  const connectivity = connectivityOf(mesh, perVertex, 2);
  const system = createLinearSystem(connectivity, options);
  const assemble = (changes) => assembleFlow(system.matrix, mesh, connectivity.firstUnknown, { ...flow, ...changes });
  assemble({});
  return Object.assign(system, { assemble, firstUnknown: connectivity.firstUnknown });
}

/** A x by the plain definition, beside |A| |x|. */
function product({ size, rowStart, columns, values }, x) {
  const [sums, sizes] = [new Float64Array(size), new Float64Array(size)];
  for (let row = 0; row < size; row++)
    for (let k = rowStart[row]; k < rowStart[row + 1]; k++) {
      sums[row] += values[k] * x[columns[k]];
      sizes[row] += Math.abs(values[k] * x[columns[k]]);
    }
  return { sums, sizes };
}

function problemOf(system) {
  const exact = new Float64Array(system.matrix.size).map((_, i) => 2 + Math.sin(i));
  const { sums: b, sizes } = product(system.matrix, exact);
  const x = new Float64Array(exact.length);
  return {
    b,
    x,
    error: () => x.reduce((most, value, i) => Math.max(most, Math.abs(value - exact[i])), 0),
    backwardError: () =>
      product(system.matrix, x).sums.reduce((most, sum, i) => Math.max(most, Math.abs(sum - b[i]) / sizes[i]), 0),
  };
}

const graded = (t) => 1e-3 * Math.sinh(t * Math.asinh(1e4));
const contraction = grid(
  40,
  24,
  (i, j) => [graded((i - 20) / 20), 1 + (j < 12 ? 0.1 : 0.3) * graded((j - 12) / 12)],
  (i, j) => i < 20 || j < 12,
);
const atEnd = (end) => (x) => x > end * (1 - 1e-9);
const ring = grid(24, 24, (i, j) => [1.15 ** i * Math.cos(j / 5), 1.15 ** i * Math.sin(j / 5)]);
const holed = triangulated(
  grid(
    18,
    18,
    (i, j) => [i + 0.3 * Math.sin(j), j],
    (i, j) => i % 6 < 4 || j % 6 !== 3,
  ),
);

describe.each(["single", "double"])("saddle-point systems with %s-precision factors", (precision) => {
  it.each([
    ["a cavity with inertia", squareMesh(20), { density: 1000 }],
    ["one open cell", squareMesh(1), { isOutlet: atEnd(1) }],
    ["a graded axisymmetric contraction", contraction, { axisymmetric: true, isOutlet: atEnd(10) }],
    ["a channel with cells of aspect 1000", grid(30, 6, (i, j) => [i, j / 1000]), { isOutlet: atEnd(30) }],
    ["viscosities that vary by a million", squareMesh(16), { viscosity: (x, y) => 1e6 ** (x * y), isOutlet: atEnd(1) }],
    ["a bent and graded passage", ring, {}],
    ["triangles with holes", holed, {}],
    ["polymer stresses", squareMesh(9), { isOutlet: atEnd(1) }, 13],
  ])("solves %s", (_, mesh, flow, perVertex = 3) => {
    const system = flowSystem(mesh, flow, { precision }, perVertex);
    const { b, x, backwardError } = problemOf(system);
    expect(system.factor()).toBe(true);
    const { converged, iterations } = system.solve(b, x, { tolerance: 1e-12 });
    expect(converged).toBe(true);
    expect(iterations).toBeLessThanOrEqual(8);
    expect(backwardError()).toBeLessThan(1e-9);
  });
});

describe("factors", () => {
  it.each([
    ["single", 1e-2],
    ["double", 1e-10],
  ])("are accurate to %s precision", (precision, bound) => {
    const system = flowSystem(squareMesh(12), { isOutlet: atEnd(1) }, { precision });
    const { b, x, error } = problemOf(system);
    system.factor();
    system.substitute(b, x);
    expect(system.statistics.precision).toBe(precision);
    expect(error()).toBeLessThan(bound);
  });

  it("do not depend on the units", () => {
    const errors = [
      [1, 1],
      [5e-5, 1e-3],
      [1e3, 1e9],
    ].map(([length, viscosity]) => {
      const mesh = grid(12, 12, (i, j) => [i * length, j * length]);
      const system = flowSystem(mesh, { viscosity: () => viscosity, isOutlet: atEnd(12 * length) });
      system.factor();
      expect(system.statistics.precision).toBe("single");
      return system.statistics.error;
    });
    expect(Math.max(...errors)).toBeLessThan(1e-4);
  });

  it("move to double precision when single will not do", () => {
    const system = flowSystem(
      grid(40, 4, (i, j) => [i, j / 1e4]),
      { isOutlet: atEnd(40) },
    );
    expect(system.factor()).toBe(true);
    expect(system.statistics.precision).toBe("double");
  });

  it("are not misled by a fixed velocity that only rounding errors tie to the free ones", () => {
    for (let k = 0; k < 12; k++) {
      const mesh = triangulated(grid(5, 5, (i, j) => [(i * (1 + k / 25)) / 5, j / 5]));
      const system = flowSystem(mesh);
      expect(system.factor()).toBe(true);
      expect(system.statistics.error).toBeLessThan(1e-3);
    }
  });

  it("keep a fixed zero exactly", () => {
    const mesh = squareMesh(8);
    const system = flowSystem(mesh, { viscosity: () => 1e7 });
    const { b, x } = problemOf(system);
    const walls = [...mesh.boundaries[0].edges].map((node) => system.firstUnknown[node]);
    for (const unknown of walls) b[unknown] = 0;
    system.factor();
    system.solve(b, x);
    expect(walls.filter((unknown) => x[unknown] !== 0)).toEqual([]);
  });
});

describe("GMRES", () => {
  it("solves new values with old factors, across restarts", () => {
    const system = flowSystem(squareMesh(12), { density: 1 });
    system.factor();
    system.assemble({ density: 120 });
    const { b, x, error } = problemOf(system);
    expect(system.solve(b, x, { maximumIterations: 3 })).toEqual({ converged: false, iterations: 3 });
    const { converged, iterations } = system.solve(b, x, { tolerance: 1e-12, maximumIterations: 500 });
    expect(converged).toBe(true);
    expect(iterations).toBeGreaterThan(40);
    expect(error()).toBeLessThan(1e-7);
  });

  it("answers zero with zero, and does not converge on what is not finite", () => {
    const system = flowSystem(squareMesh(3));
    const { b, x } = problemOf(system);
    system.factor();
    expect(system.solve(b.fill(0), x.fill(1))).toEqual({ converged: true, iterations: 0 });
    expect(x).toEqual(b);
    for (const value of [NaN, Infinity]) expect(system.solve(b.fill(value), x).converged).toBe(false);
  });
});

describe("a matrix without an inverse", () => {
  const rowOf = ({ matrix }, row) => matrix.values.subarray(matrix.rowStart[row], matrix.rowStart[row + 1]);

  it.each([
    ["an undetermined pressure", (system) => system.assemble({ isOutlet: () => false })],
    ["an empty row", (system) => rowOf(system, 100).fill(0)],
    ["two equal rows", (system) => rowOf(system, 90).set(rowOf(system, 91))],
    ["nothing but zeros", (system) => system.matrix.values.fill(0)],
    ["a NaN", (system) => (rowOf(system, 90)[3] = NaN)],
    ["an infinity", (system) => (rowOf(system, 90)[3] = Infinity)],
  ])("is reported for %s, and does no harm to the next", (_, spoil) => {
    const system = flowSystem(squareMesh(8));
    spoil(system);
    expect(system.factor()).toBe(false);
    system.assemble({});
    expect(system.factor()).toBe(true);
    expect(system.statistics.precision).toBe("single");
  });
});

describe("any connectivity", () => {
  const structure = fc.record({
    widths: fc.array(fc.oneof(fc.nat(3), fc.nat(28)), { minLength: 1, maxLength: 50, size: "max" }),
    cells: fc.array(fc.uniqueArray(fc.nat(49), { maxLength: 6 }), { maxLength: 50, size: "max" }),
    precision: fc.constantFrom("single", "double"),
    shift: fc.nat(30),
  });

  it("gives the right pattern, products and solutions, with or without a diagonal", () => {
    fc.assert(
      fc.property(structure, ({ widths, cells: lists, precision, shift }) => {
        const cells = lists.map((nodes) => nodes.filter((node) => node < widths.length));
        const sums = (counts) => Int32Array.from(counts.reduce((all, count) => [...all, all.at(-1) + count], [0]));
        const firstUnknown = sums(widths);
        const points = new Float64Array(2 * widths.length).map((_, k) => Math.round(3 * Math.sin(k * shift)));
        const cellStart = sums(cells.map((nodes) => nodes.length));
        const connectivity = { points, firstUnknown, cellStart, cellNodes: Int32Array.from(cells.flat()) };
        const system = createLinearSystem(connectivity, { precision });
        const { rowStart, columns, values } = system.matrix;

        const owners = widths.flatMap((width, node) => Array(width).fill(node));
        values.set(values.map((_, k) => Math.sin(k * k)));
        owners.forEach((node, row) => {
          const near = new Set([node, ...cells.filter((nodes) => nodes.includes(node)).flat()]);
          const expected = [...owners.keys()].filter((column) => near.has(owners[column]));
          expect(columns.subarray(rowStart[row], rowStart[row + 1]).join()).toBe(expected.join());
          // The dominant entry of each row is moved off the diagonal, so that rows must be exchanged.
          const dominant = (row - firstUnknown[node] + shift) % widths[node];
          values[entryOf(system.matrix, row, row)] = 0;
          values[entryOf(system.matrix, row, firstUnknown[node] + dominant)] = 2 * expected.length;
        });

        const { b, x, error } = problemOf(system);
        expect(system.factor()).toBe(true);
        expect(system.solve(b, x, { tolerance: 1e-13 }).converged).toBe(true);
        expect(error()).toBeLessThan(1e-9);
        system.multiply(x, x);
        expect(x.every((value, i) => Math.abs(value - b[i]) < 1e-6)).toBe(true);
      }),
      { seed: 8, numRuns: 60 },
    );
  });

  it("may have unknowns at the vertices only", () => {
    const mesh = squareMesh(20);
    const connectivity = connectivityOf(mesh, 1, 0);
    const system = createLinearSystem(connectivity);
    const { size, rowStart, values } = system.matrix;
    values.fill(-1);
    for (let row = 0; row < size; row++)
      values[entryOf(system.matrix, row, row)] = rowStart[row + 1] - rowStart[row] - 1;
    expect(system.factor()).toBe(false);
    fixUnknown(system.matrix, 0);
    const { b, x, error } = problemOf(system);
    expect(system.factor()).toBe(true);
    system.solve(b, x, { tolerance: 1e-13 });
    expect(error()).toBeLessThan(1e-9);
  });
});

describe("the analysis", () => {
  const statisticsOf = (mesh, perVertex = 3) => createLinearSystem(connectivityOf(mesh, perVertex, 2)).statistics;

  it("needs work of order n^1.5", () => {
    const exponent = Math.log(statisticsOf(squareMesh(64)).flops / statisticsOf(squareMesh(32)).flops) / Math.log(4);
    expect(exponent).toBeCloseTo(1.5, 1);
  });

  it("cuts a bent mesh nearly as well as a straight one", () => {
    expect(statisticsOf(ring).flops).toBeLessThan(1.1 * statisticsOf(squareMesh(24)).flops);
  });

  it.each([3, 10, 28])("takes about the predicted memory with %i unknowns at a vertex", (perVertex) => {
    const ratio =
      statisticsOf(squareMesh(40), perVertex).bytes / predictMemory(81 ** 2 * 2 + 41 ** 2 * (perVertex - 2), 1600);
    expect(Math.abs(Math.log(ratio))).toBeLessThan(0.4);
  });

  it("refuses what cannot fit, and names a size that does", () => {
    const create = (cells) => createLinearSystem(connectivityOf(squareMesh(cells), 3, 2), { memoryLimit: 5e6 });
    expect(() => create(40)).toThrow(InputError);
    expect(() => create(40)).toThrow(
      /1,600 cells with 14,803 unknowns need about .* MB.* 5 MB\. About 3\d0 cells would fit/,
    );
    expect(create(19).statistics.bytes).toBeLessThan(5e6);
  });
});
