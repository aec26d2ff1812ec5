import { z } from "zod";
import { edgePoint, edgesNamed, integrateEdges, type BoundaryEdge, type EdgePoint } from "../../fem/boundary";
import { cross } from "../../geometry/vector";
import { tractionOf } from "../../solution/forces";
import { boundaryName, defineMeasure, KIND } from "../kind";
import { singularityCaveat } from "../singular";

const SAMPLES = [0, 0.25, 0.5, 0.75, 1];

export const wallShear = defineMeasure({
  schema: z
    .strictObject({
      kind: z.literal("wallShear").meta(KIND),
      boundary: boundaryName,
      statistic: z.enum(["mean", "maximum"]).default("mean").meta({ title: "Statistic" }),
    })
    .meta({ title: "Wall shear stress", description: "The size of the whole shear stress on a boundary." }),
  evaluate({ boundary, statistic }, flow) {
    const { mesh, problem } = flow;
    const [edges, traction] = [edgesNamed(mesh, boundary), tractionOf(flow)];
    const shear = (edge: BoundaryEdge, point: EdgePoint): number =>
      Math.abs(cross(traction(edge, point), [point.nx, point.ny]));
    const label = {
      unit: "Pa",
      definition: `The size of the whole shear stress: its ${statistic} over "${boundary}".`,
    };
    if (statistic === "mean") {
      const [sum, area] = [shear, () => 1].map((f) => integrateEdges(mesh, edges, problem.input.axisymmetric, f));
      return { ...label, value: sum && sum / area };
    }
    const top = edges
      .flatMap((edge) => SAMPLES.map((t) => ({ edge, value: shear(edge, edgePoint(mesh, edge, t)) })))
      .reduce((a, b) => (b.value > a.value ? b : a));
    return { ...label, value: top.value, caveat: singularityCaveat(flow, [...top.edge.nodes]) };
  },
});
