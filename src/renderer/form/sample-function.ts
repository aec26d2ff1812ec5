import { evaluatorOf, type FunctionKind, type FunctionSource } from "../../solver/numerics/function-field";

/** A function, and the stretch of one of its variables to plot. It depends on no other. */
export interface Sampling {
  source: FunctionSource;
  kind: FunctionKind;
  variable: string;
  span: readonly [number, number];
}

/** SVG paths in the unit square, between the least and the greatest value. */
export interface SampledCurve {
  line: string;
  dots: string;
  low: number;
  high: number;
}

const SAMPLES = 160;
const MOST_DOTS = 40;

/** Undefined if the function has no finite value. The line breaks wherever it has none. */
export function sampleFunction({ source, kind, variable, span: [from, to] }: Sampling): SampledCurve | undefined {
  const evaluate = evaluatorOf(source, kind);
  const values = Array.from({ length: SAMPLES + 1 }, (_, i) =>
    evaluate(...kind.variables.map((name) => (name === variable ? from + ((to - from) * i) / SAMPLES : 0))),
  );
  const finite = values.filter(Number.isFinite);
  if (finite.length === 0) return undefined;
  const [low, high] = [Math.min(...finite), Math.max(...finite)];
  const place = (share: number, value: number): string =>
    `${share} ${high > low ? (high - value) / (high - low) : 0.5}`;
  const line = values.map((value, i) =>
    Number.isFinite(value) ? `${Number.isFinite(values[i - 1]) ? "L" : "M"}${place(i / SAMPLES, value)}` : "",
  );
  const rows = Array.isArray(source) && source.length <= MOST_DOTS ? source : [];
  const dots = rows
    .filter(([at]) => at >= from && at <= to)
    .map(([at, value]) => `M${place((at - from) / (to - from), value)}h0`);
  const tidy = (value: number): number => (Math.abs(value) < 1e-12 * (high - low) ? 0 : value);
  return { line: line.join(""), dots: dots.join(""), low: tidy(low), high: tidy(high) };
}
