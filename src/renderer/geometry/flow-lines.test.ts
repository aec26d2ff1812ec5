import { expect, it } from "vitest";
import { isRing } from "../../figure/paths/polyline";
import { runCase } from "../../solver/case/run";
import { boundingBox } from "../../solver/geometry/box";
import { regionOfInterest } from "../../solver/geometry/shape";
import { TEMPLATES } from "../../solver/geometry/templates";
import { flowLines } from "./flow-lines";

it.each([
  [6, false],
  [12, false],
  [6, true],
])(
  "the preview of a creeping %d:1 contraction has the corner's eddy and no other (round: %s)",
  async (ratio, axisymmetric) => {
    const geometry = { ...TEMPLATES.contraction.example, upstreamHeight: ratio, upstreamLength: 40 };
    const fluid = { model: "newtonian", density: 0, viscosity: 1 };
    const result = await runCase({ format: 1, study: "flow", geometry, fluid, axisymmetric }, { preview: true });
    const rings = flowLines(result, regionOfInterest(geometry), axisymmetric).lines.filter(isRing).map(boundingBox);
    expect(rings).toHaveLength(4);
    for (const [k, { left, right, bottom, top }] of rings.slice(1).entries()) {
      const outer = rings[k];
      expect(Math.min(left - outer.left, outer.right - right, bottom - outer.bottom, outer.top - top)).toBeGreaterThan(
        0,
      );
    }
    expect(rings[0].bottom).toBeGreaterThan(0.4 * ratio);
  },
);
