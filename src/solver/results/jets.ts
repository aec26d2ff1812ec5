import { edgePoint } from "../fem/boundary";
import { sample } from "../fem/sampling";
import { templateOf } from "../geometry/templates";
import type { Features } from "../geometry/templates/template";
import type { FlowProblem } from "../problem/problem";
import type { Quantity, Table } from "../result";
import type { Constitution } from "../rheology/constitution";
import { developedFlow } from "../rheology/developed-flow";
import { stretchedConstitution } from "../rheology/shift";
import type { FlowFields } from "../solution/fields";
import { forceOn } from "../solution/forces";
import { foundJets, type FoundJet, type FoundSurface } from "../solution/jets";

type Land = Required<Features>["land"];

/** By how much temperature may change the fluid's times within a land whose flow counts as developed. */
const EVEN_SHIFT = 1.02;

/** The land of a template, if it has an exit correction. In one under two heights long the entry meets the exit. */
export function landOf({ input: { geometry }, condition }: FlowProblem): Land | undefined {
  const land = "template" in geometry ? templateOf(geometry).features?.(geometry).land : undefined;
  return land && land.length >= 2 * land.height && condition(land.wall).isAtRest ? land : undefined;
}

/** The fluid at the temperature of the land's second half, if it has just one. */
function fluidIn({ mesh, state: { shift }, problem }: FlowFields, { height, length }: Land): Constitution | undefined {
  if (!shift) return problem.fluid;
  const factors = [-length / 2, -length / 4].flatMap((x) => [0, 0.8, 1].map((y) => sample(mesh, shift, x, y * height)));
  const [least, most] = [Math.min(...factors), Math.max(...factors)];
  return most < EVEN_SHIFT * least ? stretchedConstitution(problem.fluid, Math.sqrt(least * most)) : undefined;
}

function exitCorrection(flow: FlowFields, flowRate: number): Quantity | undefined {
  const { input, condition, span } = flow.problem;
  const land = landOf(flow.problem);
  const fluid = land && fluidIn(flow, land);
  if (!fluid || !flowRate) return undefined;
  const [{ axisymmetric, gravity }, { height, length, wall }] = [input, land];
  const developed = developedFlow(
    fluid,
    { from: 0, to: height, walls: [false, true], slip: [undefined, condition(wall).slipVelocity], axisymmetric },
    flowRate / span.depth / (axisymmetric ? Math.PI * height ** 2 : height),
  );
  const [p, stress] = [flow.get("p"), flow.get("extraStressYY")].map((field) =>
    sample(flow.mesh, field, -length / 2, height),
  );
  const drop = (-(developed.pressureGradient + input.fluid.density * (gravity?.[0] ?? 0)) * length) / 2;
  return {
    value: (p - stress - drop) / (2 * developed.wallShearStress),
    title: "Exit correction",
    symbol: "n_{ex}",
    definition:
      "The normal stress on the wall halfway along the land, less the developed drop from there to the lip, over twice the developed wall shear stress.",
  };
}

/**
 * The stress over the end, and the tension round its rim. That is taken a sixth of an edge before the end, as the
 * reaction of the rim's node holds the capillary pressure on so much of the surface.
 */
function takeUpForce(flow: FlowFields, { end, surfaces }: FoundJet): Quantity {
  const { condition, input, span } = flow.problem;
  const rims = surfaces.map(({ edges, heading }) => {
    const edge = edges[heading > 0 ? edges.length - 1 : 0];
    const { y, ny } = edgePoint(flow.mesh, edge, heading > 0 ? 5 / 6 : 1 / 6);
    return (condition(edge.boundary).surfaceTension ?? 0) * Math.abs(ny) * (input.axisymmetric ? 2 * Math.PI * y : 1);
  });
  const pull = -Math.sign(edgePoint(flow.mesh, end[0], 0.5).nx) * forceOn(flow, end[0].boundary, "x");
  return {
    value: span.depth * rims.reduce((sum, rim) => sum + rim, pull),
    title: "Take-up force",
    symbol: "F",
    unit: span.isPerDepth ? "N/m" : "N",
    definition: `The pull on the end of the jet as drawn, with its surface tension, ${span.phrase}.`,
  };
}

const diameterRatio = ({ points }: FoundSurface): Quantity => ({
  value: points[points.length - 1][1] / points[0][1],
  title: "Diameter ratio",
  symbol: "χ_D",
  definition: "The outer diameter of the tube at its end, over that of the die.",
});

/** Of the topmost jet, given the quantities of the flow through the die. */
export function jetQuantities(flow: FlowFields, { flowRate }: Record<string, Quantity>): Record<string, Quantity> {
  const { condition, input } = flow.problem;
  const [jet] = foundJets(flow.problem, flow.mesh);
  if (!jet) return {};
  const correction = exitCorrection(flow, flowRate?.value);
  return {
    swellRatio: {
      value: jet.thickness(1) / jet.thickness(0),
      title: "Swell ratio",
      symbol: "χ",
      definition: "The thickness of the jet at its end, over that at the lip. Both are taken along y.",
    },
    ...(input.axisymmetric && jet.surfaces.length > 1 && { diameterRatio: diameterRatio(jet.surfaces[0]) }),
    ...(condition(jet.end[0].boundary).takeUpSpeed && { takeUpForce: takeUpForce(flow, jet) }),
    ...(correction && { exitCorrection: correction }),
  };
}

/** `surface`, and `surface2` and so on for those below it. */
export function surfaceTables({ problem, mesh }: FlowFields): Record<string, Table> {
  const surfaces = foundJets(problem, mesh).flatMap((jet) => jet.surfaces);
  const columns = ["x", "y"].map((name) => ({ name, title: name, unit: "m" }));
  return Object.fromEntries(
    surfaces.map(({ points }, k) => [
      `surface${k ? k + 1 : ""}`,
      { title: `Free surface${k ? ` ${k + 1}` : ""}`, columns, rows: points },
    ]),
  );
}
