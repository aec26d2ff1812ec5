import type { Component } from "vue";

/** One stage of the work. A step is a folder here whose `step.ts` exports `step`. */
export interface Step {
  id: string;
  title: string;
  /** Its place: Geometry 10, Mesh 20, Fluid 30, Solve 40, Results 50, Report 60. */
  order: number;
  serves(study: string): boolean;
  /** The left panel. */
  parts?: Component;
  /** Makes the left panel wide enough for a form. */
  wideParts?: boolean;
  /** The centre, a flex column that the component should fill. */
  canvas: Component;
  /** The right panel. */
  properties?: Component;
  /** Shows the dock under the canvas, and the key numbers under the properties. */
  showsResults?: boolean;
  /** The top-level fields of the case that it edits, so that a mistake leads here. */
  fields?: readonly string[];
}
