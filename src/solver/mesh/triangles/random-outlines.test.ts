import { expect, it } from "vitest";
import { pointAt, tangentAt } from "../../geometry/curve";
import { addHole, nearestEdge, withCut } from "../../geometry/editing";
import { holeOutline, vertexAt } from "../../geometry/outline";
import { cornerAngle, cutEdgesOf, edgesOf, shapeOf } from "../../geometry/shape";
import { geometryFaults } from "../../geometry/validity";
import { advance, rotate } from "../../geometry/vector";
import { generateMesh } from "../generate";
import { brokenInvariants } from "../invariants.test-support";
import { meshQuantities } from "../quality";
import { meshSchema } from "../schema";

function generator(seed) {
  let state = Math.imul(seed, 0x9e3779b1) >>> 0;
  return (low = 0, high = 1) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return low + ((high - low) * state) / 2 ** 32;
  };
}

function star(random, centre, radius, boundary) {
  const count = Math.floor(random(3, 10));
  return Array.from({ length: count }, (_, k) => {
    const spoke = rotate([radius * random(0.3, 1), 0], (2 * Math.PI * (k + random(0, 0.9))) / count);
    return vertexAt(...advance(centre, spoke, 1), boundary(), random() < 0.3 ? random(-0.5, 0.9) : 0);
  });
}

/** Each feature is kept only if the shape stays valid. */
const FEATURES = [
  function wedge(random, geometry) {
    const index = Math.floor(random(0, geometry.outline.length));
    const edge = edgesOf(geometry.outline)[index];
    const half = 10 ** random(-2.3, -0.7);
    const tip = advance(pointAt(edge, 0.5), rotate(tangentAt(edge, 0.5), random(1, 2)), random(-0.5, 0.5));
    const corners = [edge.from, pointAt(edge, 0.5 - half), tip, pointAt(edge, 0.5 + half)];
    const spike = corners.map((at) => vertexAt(...at, edge.boundary, random() < 0.3 ? random(-half, half) : 0));
    return { ...geometry, outline: geometry.outline.toSpliced(index, 1, ...spike) };
  },
  function circleWithThinGap(random, geometry) {
    const centre = [random(-0.5, 0.5), random(-0.5, 0.5)];
    const radius = nearestEdge(geometry, centre).distance * (1 - 10 ** random(-4, -0.2));
    return addHole(geometry, { centre, radius, boundary: "body" });
  },
  function hole(random, geometry) {
    const centre = [random(-0.4, 0.4), random(-0.4, 0.4)];
    return addHole(
      geometry,
      star(random, centre, 10 ** random(-3, -0.5), () => "body"),
    );
  },
  function rounding(random, geometry) {
    const index = Math.floor(random(0, geometry.outline.length));
    const { outline } = withCut(geometry, { loop: 0, index }, "fillet", 10 ** random(-4, -0.5));
    return {
      ...geometry,
      outline: cutEdgesOf(outline).map(({ from, boundary, bulge }) => vertexAt(...from, boundary, bulge)),
    };
  },
];

function randomGeometry(random) {
  const name = () => ["wall", "wall", "wall", "lid", "inlet", "centre"][Math.floor(random(0, 6))];
  let geometry;
  do geometry = { outline: star(random, [0, 0], 1, name) };
  while (geometryFaults(geometry).length > 0);
  for (let tries = 0; tries < 5; tries++) {
    const changed = FEATURES[Math.floor(random(0, FEATURES.length))](random, geometry);
    if (geometryFaults(changed).length === 0) geometry = changed;
  }
  const [scale, mirror, shift] = [10 ** random(-6, 3), random() < 0.5 ? -1 : 1, random() < 0.2 ? 100 : 0];
  const place = (outline) =>
    outline.map(({ at, boundary, bulge }) =>
      vertexAt(mirror * scale * (at[0] + shift), scale * at[1], boundary, mirror * bulge),
    );
  return { outline: place(geometry.outline), holes: geometry.holes?.map((hole) => place(holeOutline(hole))) };
}

it("meshes 300 random outlines with holes, arcs, thin gaps and wedges, at scales from 1e-6 to 1e3", () => {
  for (let seed = 1; seed <= 300; seed++) {
    const geometry = randomGeometry(generator(seed));
    const coarsening = [1, 3, 4, 8, 4, 8, 2, 6][seed % 8];
    const mesh = generateMesh({ geometry, settings: meshSchema.parse({ resolution: "coarse" }), coarsening });
    const shape = shapeOf(geometry);
    expect.soft(brokenInvariants(mesh, shape, 2e-4), `seed ${seed}`).toEqual([]);
    const corners = shape.loops.flatMap((loop) => loop.map((edge, k) => cornerAngle(loop.at(k - 1), edge)));
    if (coarsening === 1 && Math.min(...corners) > Math.PI / 3)
      expect.soft(meshQuantities(mesh).minimumAngle.value, `seed ${seed}`).toBeGreaterThan(20);
  }
}, 120_000);
