import { accuracy } from "./accuracy";
import type { Analysis } from "./analysis";
import { design } from "./design";
import { errorEstimate } from "./error-estimate";
import { followStress } from "./follow-stress";
import { sensitivities } from "./sensitivities";
import { stability } from "./stability";

/** Each that a case asks for wraps those after it. */
export const ANALYSES: readonly Analysis[] = [design, sensitivities, errorEstimate, accuracy, stability, followStress];
