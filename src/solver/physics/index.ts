import { momentum } from "./momentum";
import type { Physics } from "./piece";
import { polymer } from "./polymer";

/** The pieces of the engine, which add up. Momentum comes first, as its unknowns lead at each node. */
export const PHYSICS: readonly Physics[] = [momentum, polymer];
