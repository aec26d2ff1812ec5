import { cornerAngle, shapeOf } from "../../geometry/shape";
import type { FlowProblem } from "../../problem/problem";
import type { Diagnosis } from "../../result";
import { hasConstantViscosity, viscousPart } from "../../rheology/constitution";
import type { Regime } from "../piece";

function hasSharpCorner({ input: { geometry } }: FlowProblem): boolean {
  if ("meshFile" in geometry) return true;
  return shapeOf(geometry).loops.some((loop) =>
    loop.some((edge, k) => cornerAngle(edge, loop[(k + 1) % loop.length]) > 1.1 * Math.PI),
  );
}

/** The remedies are those that the case has not taken already. */
export function stressOutgrowsMesh(problem: FlowProblem, regime: Regime): Diagnosis {
  const { fluid, units } = problem;
  const [{ model }] = fluid.modes;
  const isSharp = hasSharpCorner(problem);
  const remedies = [
    regime === "fromRest" && "start the flow more gently",
    isSharp && "round sharp corners",
    model.positive ? "lower the extensibility" : undefined,
    hasConstantViscosity(fluid) &&
      `choose a model that ${model.positive ? "thins (PTT" : "limits the stretch (FENE, PTT"} or Giesekus)`,
    viscousPart(fluid)(units.rate) < 0.1 * units.viscosity && "add solvent viscosity",
  ].filter(Boolean);
  const where = `${isSharp ? "at a sharp corner or " : ""}behind a stagnation point`;
  return {
    cause: `The polymer's stress most likely outgrows the mesh, ${where}.`,
    advice: `Try another mesh resolution${remedies.length ? `, or ${remedies.join(", ")}` : ""}.`,
  };
}
