import { brief, failure, type Verdict } from "../../reporting";
import type { ConvectionDiffusionCase } from "./schema";
import type { Solution } from "./solvers";
import type { Forecast } from "./spectra";

function adviceFrom(forecast: Forecast | undefined, omega: number): string {
  if (forecast?.omegaOptimum === undefined) return 'No factor makes it converge. Use the solver "direct".';
  const optimum = brief(forecast.omegaOptimum);
  if (omega >= forecast.omegaMaximum)
    return `Take omega below ${brief(forecast.omegaMaximum)}; the optimum is ${optimum}.`;
  return `The optimum omega is ${optimum}. Try that, a higher maxIterations, or the solver "direct".`;
}

export function verdictOn(
  { end, changes = [] }: Solution,
  input: ConvectionDiffusionCase,
  forecast?: Forecast,
): Verdict {
  if (end === "singular")
    return failure("diverged", "The matrix is singular.", 'Change the diffusivity or the grid, or use "upwind".');

  const radius = forecast?.radiusAt(input.omega);
  const theory = radius === undefined ? "" : ` The spectral radius at ω = ${input.omega} is ${brief(radius, 7)}.`;
  const advice = adviceFrom(forecast, input.omega);
  const name = input.solver.toUpperCase();
  if (end === "diverged") return failure(end, `${name} blew up in sweep ${changes.length}.${theory}`, advice);
  if (end === "not-converged")
    return failure(end, `${name} did not meet its tolerance in ${changes.length} sweeps.${theory}`, advice);
  const illusory = radius !== undefined && radius >= 1;
  const warning = `The stop test was met, but the iteration would diverge if it went on.${theory} ${advice}`;
  return { status: end, warnings: illusory ? [warning] : [] };
}
