import { freeSurface } from "./free-surface";
import { gravity } from "./gravity";
import { heat } from "./heat";
import { momentum } from "./momentum";
import type { Physics } from "./piece";
import { polymer } from "./polymer";

/** The pieces of the engine, which add up. Each may use the names that those before it define. */
export const PHYSICS: readonly Physics[] = [momentum, gravity, heat, polymer, freeSurface];
