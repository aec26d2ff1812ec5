import type { Figure, PlotFigure } from "../../figures";
import type { FlowCase } from "../../problem/case";
import type { Result } from "../../result";
import { axisFigures, convergenceFigures } from "../figures";

/** The paper's Figs 4 and 5, and its equation (13), over the same stretch as the stress on the centre line. */
function accuracyFigures({ geometry, sweep }: FlowCase, { tables }: Result, x?: PlotFigure["x"]): Figure[] {
  if (!tables.axisTerms || !("template" in geometry) || geometry.template !== "contraction") return [];
  const { upstreamLength, downstreamLength, downstreamHeight: y } = geometry;
  const terms = tables.axisTerms.columns.slice(1);
  const gradient: Figure = {
    kind: "plot",
    id: "corner-gradient",
    title: "Stress gradient at the corner",
    curves: [{ table: "sweep", x: "deborah", y: "cornerGradient", style: "line-and-points" }],
  };
  return [
    {
      kind: "plot",
      id: "axis-terms",
      title: "Artificial diffusion beside the other terms",
      curves: terms.map(({ name, title }) => ({ table: "axisTerms", x: "x", y: name, label: title })),
      x,
      y: { label: "Terms of the equation for τ_{xx}" },
    },
    {
      kind: "plot",
      id: "corner-line",
      title: "Normal stress at the height of the corner",
      curves: [],
      profiles: [{ field: "stressXX", along: { from: [-upstreamLength, y], to: [downstreamLength, y] } }],
      everyFrame: Boolean(sweep),
      x,
    },
    ...(tables.sweep && sweep?.parameter === "fluid.relaxationTime" ? [gradient] : []),
  ];
}

export function adiFigures(input: FlowCase, result: Result): Figure[] {
  const onAxis = axisFigures(input, result, "stressXX", "Normal stress");
  return [
    ...(input.sweep ? axisFigures(input, result, "u", "Velocity") : []),
    ...onAxis,
    ...accuracyFigures(input, result, onAxis.at(0)?.x),
    ...convergenceFigures(result),
  ];
}
