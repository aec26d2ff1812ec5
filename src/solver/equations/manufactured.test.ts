// Smooth fields are made exact by sources, which come from the strong equations by differences. The polymer's source is
// found for the conformation c itself, so the test also checks the engine's equation for its logarithm.
import { EigenvalueDecomposition, Matrix } from "ml-matrix";
import { expect, test } from "vitest";
import { Constraints } from "../fem/constraints";
import { Discretisation } from "../fem/discretisation";
import { boundaryEdges } from "../fem/boundary";
import { quadraticMesh } from "../mesh/quadratic";
import { structuredMesh } from "../mesh/structured";
import { flowProblem } from "../problem/problem";
import { flowSchema } from "../studies/flow/schema";
import { FlowModel } from "./model";

const [DENSITY, SOLVENT, POLYMER, LAMBDA, MOBILITY] = [2, 0.4, 0.6, 0.3, 0.2];
const fluid = {
  model: "giesekus",
  density: DENSITY,
  solventViscosity: SOLVENT,
  polymerViscosity: POLYMER,
  relaxationTime: LAMBDA,
  mobility: MOBILITY,
};
const PARAMETERS = {
  viscosity: SOLVENT,
  unitViscosity: 1,
  ρ: DENSITY,
  λ0: LAMBDA,
  mobility0: MOBILITY,
  distance: 0,
  diffusion: 0.05,
  pace: 0,
  pace0: 0,
};

const H = 1e-4;
const byX = (f) => (x, y) => (f(x + H, y) - f(x - H, y)) / (2 * H);
const byY = (f) => (x, y) => (f(x, y + H) - f(x, y - H)) / (2 * H);

function mapTensor(tensor, f) {
  const { eigenvectorMatrix: axes, realEigenvalues } = new EigenvalueDecomposition(tensor, { assumeSymmetric: true });
  return axes.mmul(Matrix.diag(realEigenvalues.map(f))).mmul(axes.transpose());
}

function manufacture(axisymmetric, polymer) {
  const weight = (y) => (axisymmetric ? y : 1);
  const exact = {
    u: (x, y) => (2 + 0.8 * Math.sin(2 * x) * Math.cos(2 * y)) / weight(y),
    v: (x, y) => (1 - 0.8 * Math.cos(2 * x) * Math.sin(2 * y)) / weight(y),
    p: (x, y) => Math.cos(2 * x + y),
    sxx0: (x, y) => 0.5 + 0.6 * Math.sin(2 * x + y),
    sxy0: (x, y) => 0.5 * Math.cos(x - 2 * y),
    syy0: (x, y) => -0.3 * Math.sin(x * y),
    szz0: (x, y) => (axisymmetric ? 0.4 * Math.cos(2 * x * y) : 0),
  };
  const { u, v, p, sxx0, sxy0, syy0, szz0 } = exact;
  const c = (x, y) =>
    mapTensor(
      new Matrix([
        [sxx0(x, y), sxy0(x, y), 0],
        [sxy0(x, y), syy0(x, y), 0],
        [0, 0, szz0(x, y)],
      ]),
      Math.exp,
    );
  const gradient = (x, y) =>
    new Matrix([
      [byX(u)(x, y), byY(u)(x, y), 0],
      [byX(v)(x, y), byY(v)(x, y), 0],
      [0, 0, axisymmetric ? v(x, y) / y : 0],
    ]);
  const stretch = (x, y) => c(x, y).sub(Matrix.eye(3));
  const stress = (x, y) =>
    gradient(x, y)
      .add(gradient(x, y).transpose())
      .mul(SOLVENT)
      .add(stretch(x, y).mul(polymer / LAMBDA))
      .sub(Matrix.eye(3).mul(p(x, y)));
  const difference = (f, x, y, dx, dy) =>
    f(x + H * dx, y + H * dy)
      .sub(f(x - H * dx, y - H * dy))
      .div(2 * H);

  function sources(x, y) {
    const [L, C, S, sigma] = [gradient(x, y), c(x, y), stretch(x, y), stress(x, y)];
    const [alongX, alongY] = [difference(stress, x, y, 1, 0), difference(stress, x, y, 0, 1)];
    const curvature = axisymmetric ? [sigma.get(0, 1) / y, (sigma.get(1, 1) - sigma.get(2, 2)) / y] : [0, 0];
    const momentum = (i) =>
      (alongX.get(i, 0) + alongY.get(i, 1) + curvature[i]) / DENSITY - L.get(i, 0) * u(x, y) - L.get(i, 1) * v(x, y);
    const relaxation = S.mmul(S).mul(MOBILITY).add(S).div(LAMBDA);
    const defect = difference(c, x, y, u(x, y), v(x, y)).sub(L.mmul(C)).sub(C.mmul(L.transpose())).add(relaxation);
    const ofLogarithm = difference((h) => mapTensor(Matrix.mul(defect, h).add(C), Math.log), 0, 0, -1, 0);
    return {
      u: momentum(0),
      v: momentum(1),
      sxx0: ofLogarithm.get(0, 0),
      sxy0: ofLogarithm.get(0, 1),
      syy0: ofLogarithm.get(1, 1),
      szz0: ofLogarithm.get(2, 2),
    };
  }
  return { exact, sources };
}

/** The square [0, 1] × [1, 2]. The flow enters on the left and below. */
function square(cells, shape) {
  const { mesh } = structuredMesh({ columns: cells + 1, rows: cells + 1, at: (i, j) => [i / cells, 1 + j / cells] });
  if (shape === "quadrilaterals") return mesh;
  const triangles = Array.from({ length: cells * cells }, (_, cell) =>
    [0, 1, 2, 0, 2, 3].map((k) => mesh.quads[9 * cell + k]),
  ).flat();
  return quadraticMesh({
    vertices: mesh.points.subarray(0, 2 * mesh.vertexCount),
    triangles,
    boundaryOf: () => "wall",
  });
}

function errors(mesh, axisymmetric, polymer) {
  const geometry = { template: "cavity", width: 1, height: 1 };
  const { form } = new FlowModel(
    flowProblem(flowSchema.parse({ format: 1, study: "flow", axisymmetric, geometry, fluid })),
  );
  const polymerState = form.unknowns.map(({ name }) => name).filter((name) => name.startsWith("s"));
  const space = new Discretisation(mesh, form, { precision: "double" });
  const { exact, sources } = manufacture(axisymmetric, polymer);
  const points = Array.from({ length: mesh.points.length / 2 }, (_, node) => [
    mesh.points[2 * node],
    mesh.points[2 * node + 1],
  ]);
  const nodal = (name) => Float64Array.from(points, (point) => exact[name](...point));
  const state = new Float64Array(space.size);
  const forcing = points.map((point) => sources(...point));
  for (const name of ["u", "v", ...polymerState]) {
    space.insert(state, name, nodal(name));
    space.nodal(`past_${name}`).set(forcing.map((values) => values[name]));
  }

  const constraints = new Constraints();
  const fix = (node, name) =>
    constraints.fix(space.firstUnknown[node] + space.offsetOf(name), exact[name](...points[node]));
  for (const node of boundaryEdges(mesh).flatMap(({ nodes }) => [...nodes])) {
    const enters = node < mesh.vertexCount && (points[node][0] === 0 || points[node][1] === 1);
    for (const name of ["u", "v", ...(enters ? polymerState : [])]) fix(node, name);
  }
  fix(mesh.vertexCount >> 1, "p");
  const correction = new Float64Array(space.size);
  for (let step = 0; step < 6; step++) {
    const residual = space.assemble(state, { ...PARAMETERS, α: polymer, ηp0: polymer }, true);
    constraints.applyToResidual(residual, state);
    constraints.applyToMatrix(space.system.matrix);
    space.system.factor();
    space.system.substitute(residual, correction);
    correction.forEach((value, i) => (state[i] -= value));
  }

  return Object.fromEntries(
    ["u", "p", "sxx0", "sxy0"].map((name) => {
      const wanted = nodal(name);
      const error = space.extract(state, name).map((value, node) => value - wanted[node]);
      const level = name === "p" ? error.reduce((sum, value) => sum + value) / error.length : 0;
      return [name, Math.hypot(...error.map((value) => value - level)) / Math.sqrt(error.length)];
    }),
  );
}

const SETTINGS = ["quadrilaterals", "triangles"].flatMap((shape) =>
  [false, true].map((axisymmetric) => [shape, axisymmetric]),
);

function orders(shape, axisymmetric, polymer) {
  const [coarse, fine] = [10, 20].map((cells) => errors(square(cells, shape), axisymmetric, polymer));
  for (const error of Object.values(fine)) expect(error).toBeLessThan(0.01);
  return Object.fromEntries(Object.keys(fine).map((name) => [name, Math.log2(coarse[name] / fine[name])]));
}

// Pressure and stress are linear in each cell, and the velocity that the stress drives is no better than it.
test.each(SETTINGS)("velocity, pressure and stress converge at second order on %s, axisymmetric %s", (...setting) => {
  for (const [name, order] of Object.entries(orders(...setting, POLYMER))) expect(order, name).toBeGreaterThan(1.8);
});

test.each(SETTINGS)(
  "with no polymer viscosity the velocity converges at third order on %s, axisymmetric %s",
  (...setting) => {
    const { u, p } = orders(...setting, 0);
    expect(u).toBeGreaterThan(2.8);
    expect(p).toBeGreaterThan(1.8);
  },
);
