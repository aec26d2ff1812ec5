import fc from "fast-check";
import { expect, test } from "vitest";
import { Polyline } from "../../geometry/polyline";
import { geometrySchema } from "../../geometry/schema";
import { shapeOf } from "../../geometry/shape";
import { generateMesh } from "../generate";
import { brokenInvariants } from "../invariants.test-support";
import { meshSchema } from "../schema";
import { withLayers } from ".";
import { nodePoint } from "../mesh";

const LAYERS = { count: 3, thinnest: 0.01 };

function meshed(given, coarsening) {
  const geometry = geometrySchema.parse(given);
  return { shape: shapeOf(geometry), mesh: generateMesh({ geometry, settings: meshSchema.parse({}), coarsening }) };
}

const DOMAINS = {
  blocks: meshed({ template: "obstacle", radius: 1, height: 3, upstreamLength: 4, downstreamLength: 8 }, 2),
  triangles: meshed(
    {
      outline: [[-4, -3], [8, -3], [8, 3], [-4, 3]].map((at) => ({ at, boundary: "wall" })), // prettier-ignore
      holes: [{ centre: [0, 0], radius: 1, boundary: "body" }],
    },
    2,
  ),
};

/** A line that leaves the unit circle along a radius, and bends until it is level. */
function wake(angle, length) {
  const points = [[Math.cos(angle), Math.sin(angle)]];
  for (let along = 0; along < length; along += 0.02) {
    const [[x, y], heading] = [points.at(-1), angle * Math.exp(-along)];
    points.push([x + 0.02 * Math.cos(heading), y + 0.02 * Math.sin(heading)]);
  }
  return { line: new Polyline(points), anchored: [true, false] };
}

function verticesOn(mesh, { line }, within) {
  const feet = Array.from({ length: mesh.vertexCount }, (_, vertex) => line.foot(nodePoint(mesh, vertex)));
  return feet.filter(({ distance }) => distance < within).map(({ along }) => along);
}

/** New vertices of the body lie on the parabolas of its edges, not on the circle itself. */
const faultsOf = (mesh, shape) =>
  brokenInvariants(mesh, shape, 1e-4).filter((fault) => !/vertices of body/.test(fault));

const between = (min, max) => fc.double({ min, max, noNaN: true });

test.each(Object.keys(DOMAINS))("lays thin cells along a curve from a body, in a mesh of %s", (kind) => {
  const { mesh, shape } = DOMAINS[kind];
  fc.assert(
    fc.property(between(0.3, 1.1), (angle) => {
      const guide = wake(angle, 4);
      const layered = withLayers(mesh, [guide], LAYERS);
      expect(faultsOf(layered, shape)).toEqual([]);
      const onLine = verticesOn(layered, guide, 1e-5);
      expect(Math.min(...onLine)).toBeLessThan(1e-3);
      expect(Math.max(...onLine)).toBeGreaterThan(2.5);
      expect(verticesOn(layered, guide, 0.01).length).toBeGreaterThan(2.5 * onLine.length);
    }),
    { seed: 1, numRuns: 6 },
  );
});

test("cuts along a boundary without moving a vertex", () => {
  const { mesh, shape } = DOMAINS.blocks;
  const layered = withLayers(mesh, [wake(0, 4)], LAYERS);
  expect(layered.vertexCount).toBeGreaterThan(mesh.vertexCount);
  expect(layered.points.slice(0, 2 * mesh.vertexCount)).toEqual(mesh.points.slice(0, 2 * mesh.vertexCount));
  expect(faultsOf(layered, shape)).toEqual([]);
});

test.each(Object.keys(DOMAINS))("folds no cell of %s, whatever the lines cross or run into", (kind) => {
  const { mesh, shape } = DOMAINS[kind];
  const scribble = fc.array(fc.tuple(between(-5, 9), between(-1, 4)), { minLength: 2, maxLength: 4 });
  fc.assert(
    fc.property(fc.array(fc.tuple(scribble, fc.boolean(), fc.boolean()), { maxLength: 3 }), (lines) => {
      const guides = lines.map(([points, ...anchored]) => ({ line: new Polyline(points), anchored }));
      expect(faultsOf(withLayers(mesh, guides, LAYERS), shape)).toEqual([]);
    }),
    { seed: 1, numRuns: 10 },
  );
});
