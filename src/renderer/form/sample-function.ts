import { evaluatorOf, type FunctionKind, type FunctionSource } from "../../solver/numerics/function-field";

export interface Span {
  variable: string;
  from: number;
  to: number;
}

/** A function is plotted along its first span, at several values across the second if there is one. */
export interface Sampling {
  source: FunctionSource;
  kind: FunctionKind;
  spans: Span[];
  /** The SI unit of its values. */
  unit?: string;
}

/** SVG paths in the unit square, between the least and the greatest value. */
export interface SampledCurves {
  lines: string[];
  dots: string;
  low: number;
  high: number;
}

/** The SI unit of a variable: all but time are lengths. */
export const variableUnit = (variable: string): string => (variable === "t" ? "s" : "m");

const SAMPLES = 240;
const SHARES_ACROSS = [0, 0.25, 0.5, 0.75, 1];
const MOST_DOTS = 40;

const within = ({ from, to }: Span, share: number): number => from + (to - from) * share;

/** Undefined if the function has no finite value. A line breaks wherever it has none. */
export function sampleFunction({ source, kind, spans: [along, across] }: Sampling): SampledCurves | undefined {
  const evaluate = evaluatorOf(source, kind);
  const curves = (across ? SHARES_ACROSS.map((share) => within(across, share)) : [0]).map((other) =>
    Array.from({ length: SAMPLES + 1 }, (_, i) =>
      evaluate(...kind.variables.map((name) => (name === along.variable ? within(along, i / SAMPLES) : other))),
    ),
  );
  const finite = curves.flat().filter(Number.isFinite);
  if (finite.length === 0) return undefined;
  const [low, high] = [Math.min(...finite), Math.max(...finite)];
  const place = (share: number, value: number): string =>
    `${share} ${high > low ? (high - value) / (high - low) : 0.5}`;
  const lines = curves.map((values) =>
    values
      .map((value, i) =>
        Number.isFinite(value) ? `${Number.isFinite(values[i - 1]) ? "L" : "M"}${place(i / SAMPLES, value)}` : "",
      )
      .join(""),
  );
  const dots = (Array.isArray(source) && source.length <= MOST_DOTS ? source : [])
    .filter(([at]) => at >= along.from && at <= along.to)
    .map(([at, value]) => `M${place((at - along.from) / (along.to - along.from), value)}h0`);
  const tidy = (value: number): number => (Math.abs(value) < 1e-12 * (high - low) ? 0 : value);
  return { lines, dots: dots.join(""), low: tidy(low), high: tidy(high) };
}
