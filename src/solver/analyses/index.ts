import type { Analysis } from "./analysis";
import { errorEstimate } from "./error-estimate";
import { followStress } from "./follow-stress";
import { stability } from "./stability";

/** Each that a case asks for wraps those after it. */
export const ANALYSES: readonly Analysis[] = [errorEstimate, stability, followStress];
