import { expect, test } from "vitest";
import { rotate } from "../geometry/vector";
import { nodeCount, nodePoint } from "../mesh/mesh";
import { structuredMesh } from "../mesh/structured";
import { constitution } from "../rheology/constitution";
import { fluidSchema } from "../rheology/schema";
import { Particle } from "./particle";
import { strandsOf } from "./trace";

function flowOf(velocityAt, roleOf = () => "other", scale = 1) {
  const at = (i, j) => [scale * (i / 10 - 1), scale * (j / 10 - 1)];
  const boundaryOf = (a, b) => (a[1] === -scale && b[1] === -scale ? "floor" : "rest");
  const { mesh } = structuredMesh({ columns: 21, rows: 21, at, boundaryOf });
  const along = (axis) =>
    new Float64Array(nodeCount(mesh)).map(
      (_, node) => velocityAt(...nodePoint(mesh, node).map((x) => x / scale))[axis],
    );
  return { mesh, u: along(0), v: along(1), axisymmetric: false, length: scale, roleOf };
}

test.each([1e-6, 1, 1e3])("two strands leave a saddle along its stretching axis, at a scale of %d", (scale) => {
  const saddle = (x, y) => {
    const [along, across] = rotate([x - 0.13, y + 0.07], -0.4);
    return rotate([along, -across], 0.4);
  };
  const flow = flowOf(saddle, undefined, scale);
  expect(strandsOf(flow, 0.24 * scale)).toEqual([]);
  const strands = strandsOf(flow, 0.4 * scale);
  expect(strands.map(({ anchored }) => anchored)).toEqual([0, 1].map(() => [false, true]));
  for (const { points, strength } of strands) {
    expect(strength).toBeCloseTo(0.4, 9);
    for (const [x, y] of points) expect(rotate([x / scale - 0.13, y / scale + 0.07], -0.4)[1]).toBeCloseTo(0, 9);
  }
});

test("a strand starts where two streams leave a wall, and none where one arrives", () => {
  const floor = (name) => (name === "floor" ? "wall" : "other");
  const merging = (sign) => flowOf((x, y) => [-2 * sign * (x - 0.23) * (y + 1), sign * (y + 1) ** 2], floor);
  const [strand, ...others] = strandsOf(merging(1), 0.5);
  expect(others).toEqual([]);
  expect(strand.points[0]).toEqual([expect.closeTo(0.23, 6), -1]);
  expect(strand.points.at(-1)).toEqual([expect.closeTo(0.23, 6), expect.closeTo(1, 1)]);
  expect(strandsOf(merging(-1), 0.5)).toEqual([]);
});

test("a saddle on a mirror line sends its strands along the line, or one away from it", () => {
  const floor = (name) => (name === "floor" ? "mirror" : "other");
  const ends = (sign) =>
    strandsOf(
      flowOf((x, y) => [sign * (x - 0.23), -sign * (y + 1)], floor),
      0.5,
    ).map(({ points }) => points.at(-1).map((x) => +x.toFixed(1)));
  expect(ends(1).sort()).toEqual([[-1, -1], [1, -1]]); // prettier-ignore
  expect(ends(-1)).toEqual([[0.2, 1]]);
});

function steadyTrace(model, straining) {
  const fluid = fluidSchema.parse({
    density: 0,
    solventViscosity: 0,
    polymerViscosity: 1,
    relaxationTime: 1,
    ...model,
  });
  const particle = new Particle(constitution(fluid).modes);
  particle.advance(straining, straining, 60);
  return particle.stressTrace();
}

test("a particle reaches the steady stress of shear and of extension", () => {
  const oldroyd = { model: "oldroyd-b" };
  expect(steadyTrace(oldroyd, [0, 3, 0, 0, 0]) / 18).toBeCloseTo(1, 2);
  expect(steadyTrace(oldroyd, [0.4, 0, 0, -0.4, 0]) / (0.8 / 0.2 - 0.8 / 1.8)).toBeCloseTo(1, 2);
  // A shear stress of 1 takes the rate 1 + 2 ε, and has a normal stress of 2.
  expect(steadyTrace({ model: "linear-ptt", epsilon: 0.25 }, [0, 1.5, 0, 0, 0]) / 2).toBeCloseTo(1, 2);
  // Chains that slip have the normal stresses (2 − ξ) and −ξ times Wi² / (1 + ξ (2 − ξ) Wi²).
  expect(steadyTrace({ model: "linear-ptt", epsilon: 0, nonAffine: 0.2 }, [0, 1, 0, 0, 0])).toBeCloseTo(1.6 / 1.36, 2);
  // Near full extension, 2 Wi c = f c, and c is nearly L² (1 − 1 / (2 Wi)).
  expect(steadyTrace({ model: "fene-cr", extensibility: 1000 }, [2, 0, 0, -2, 0]) / 3000).toBeCloseTo(1, 1);
});
