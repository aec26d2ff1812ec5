import { isOpening, type Moment } from "../../boundaries/condition";
import { InputError } from "../../errors";
import { cross, direction, dot, minus, type Point } from "../../geometry/vector";
import type { FlowProblem } from "../../problem/problem";
import { nodePoint } from "../../mesh/mesh";
import { centreOf } from "../../problem/segments";
import { formatNumber } from "../../units";
import type { Patch } from "../../boundaries/patch";
import type { Physics, Terms } from "../piece";

/**
 * The body force ρ g, and `gravityX`, `gravityY` for others. The unknown p is the pressure less the hydrostatic one,
 * which linear functions cannot hold on curved cells: what was left of it would stir the fluid.
 */
const TERMS: Terms = {
  key: "gravity",
  unknowns: [],
  define(scope) {
    scope.parameters(["gravityX", "gravityY", "levelX", "levelY"]);
    scope.define("p = p + gravityX * (x - levelX) + gravityY * (y - levelY)");
  },
  cell: (scope) => scope.term("-gravityX * δu - gravityY * δv"),
  edges: [
    {
      // An opening's pressure is that at its centre, and is hydrostatic across it. A jet's end is in the open.
      name: "head",
      known: ["head"],
      appliesTo: (condition) => isOpening(condition) && !condition.endsJet,
      integrand: (scope) => scope.term("head * (δu * nx + δv * ny)"),
    },
  ],
};

function checkGravity({ input: { gravity = [0, 0], axisymmetric }, boundaries, condition }: FlowProblem): void {
  if (axisymmetric && gravity[1] !== 0)
    throw new InputError("must lie along the axis of an axisymmetric flow.", "gravity");
  for (const [name, segments] of boundaries)
    if (
      condition(name).isMirror &&
      segments.some(({ from, to }) => Math.abs(cross(direction(from, to), gravity)) > 1e-6 * Math.hypot(...gravity))
    )
      throw new InputError(`must lie along the line of symmetry "${name}". Otherwise draw the whole shape.`, "gravity");
}

export const gravity: Physics = {
  check: checkGravity,
  piece({ input, fluid, units, loops, boundaries }) {
    const weight = input.gravity?.map((component) => fluid.density * component) as Point | undefined;
    if (!weight?.some(Boolean)) return undefined;
    // In a closed domain the pressure is zero at the lowest of the leftmost vertices.
    const level = loops[0].map(({ from }) => from).reduce((a, b) => ((b[0] - a[0] || b[1] - a[1]) < 0 ? b : a));
    const head = (at: Point, from: Point, { stage }: Moment): number => stage.gravity * dot(weight, minus(at, from));

    function setHeads({ nodes, boundary }: Patch, moment: Moment): void {
      const [centre, heads] = [centreOf(boundaries.get(boundary) ?? []), moment.space.nodal("head")];
      for (const { node, x, y } of nodes) heads[node] = head([x, y], centre, moment) / units.stress;
    }
    return {
      terms: TERMS,
      ramps: [{ name: "gravity", at: (fraction) => fraction, floor: 1 }],
      parameters: (stage) => ({
        gravityX: (stage.gravity * weight[0] * units.length) / units.stress,
        gravityY: (stage.gravity * weight[1] * units.length) / units.stress,
        levelX: level[0] / units.length,
        levelY: level[1] / units.length,
      }),
      boundaryValues: (patches) => ({
        impose(_constraints, moment) {
          for (const patch of patches) if (isOpening(patch.condition)) setHeads(patch, moment);
        },
      }),
      report: ({ moment }, { mesh, fields }) => ({
        fields: { p: fields.p.map((p, node) => p + head(nodePoint(mesh, node), level, moment)) },
      }),
      progress: (stage) => [`${formatNumber(100 * stage.gravity, 3)} % of gravity`],
    };
  },
};
