/** How a number is presented. Symbols are plain text, with `_x` or `_{xx}` for a subscript and `^` likewise. */
export interface Label {
  title: string;
  symbol?: string;
  /** The SI unit, such as `Pa·s`, even when the case does not declare units. Absent for a pure number. */
  unit?: string;
}

export interface Quantity extends Label {
  value: number;
  definition: string;
  /** Describes the computation (unknowns, seconds, iterations) rather than the flow. */
  numerical?: boolean;
}
