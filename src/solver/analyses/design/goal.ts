import { InputError } from "../../errors";
import { compileExpression } from "../../expression/compile";
import { namesWithin } from "../../expression/names";
import type { Aim, Finding } from "../../numerics/search/samples";
import type { DesignSettings } from ".";

export type Values = Readonly<Record<string, number>>;
type Formula = (values: Values) => number;

/** `lesser` must not exceed `greater`. */
interface Inequality {
  text: string;
  lesser: Formula;
  greater: Formula;
}

const COMPARISON = /(<=|>=|<|>|≤|≥)/;

function formulaOf(text: string, names: readonly string[], path: string): Formula {
  const evaluate = compileExpression(text, names, path);
  return (values) => evaluate(...names.map((name) => values[name] ?? NaN));
}

/** A chain such as 1 < a < 2 holds two. */
function inequalitiesOf(text: string, names: readonly string[], path: string): Inequality[] {
  const parts = text.split(COMPARISON);
  if (parts.length < 3 || /&&|\|\|/.test(text))
    throw new InputError(`must be one inequality, as in "vortexLength <= 0.1". For an equality, use a target.`, path);
  return parts.flatMap((sign, k) => {
    if (k % 2 === 0) return [];
    const [left, right] = [parts[k - 1], parts[k + 1]].map((side) => formulaOf(side, names, path));
    return /[<≤]/.test(sign) ? { text, lesser: left, greater: right } : { text, lesser: right, greater: left };
  });
}

const aimsOf = ({ minimise, maximise, target = {} }: DesignSettings): string[] =>
  [minimise ?? maximise ?? Object.keys(target)].flat();

const textOf = (settings: DesignSettings): string => [...aimsOf(settings), ...(settings.subjectTo ?? [])].join(" , ");

export const aimOf = ({ target }: DesignSettings): Aim => (target ? "zero" : "least");

/** What a design is asked to do, as functions of the quantities and parameters of a trial. */
export class Goal {
  /** The objective, or what has a target. */
  readonly aims: { text: string; valueAt: Formula }[];
  /** The names that its formulas read. */
  readonly reads: string[];
  private readonly inequalities: Inequality[];
  /** Each formula is measured against its size in the first trial that gave it one. */
  private readonly scales: number[] = [];

  constructor(
    private readonly settings: DesignSettings,
    names: readonly string[],
  ) {
    const field = settings.target ? "target" : settings.minimise ? "minimise" : "maximise";
    this.aims = aimsOf(settings).map((text) => ({ text, valueAt: formulaOf(text, names, `design.${field}`) }));
    this.inequalities = (settings.subjectTo ?? []).flatMap((text, k) =>
      inequalitiesOf(text, names, `design.subjectTo[${k}]`),
    );
    this.reads = [...new Set(namesWithin(textOf(settings), names))];
  }

  /** None if a formula has no finite value. */
  judge(values: Values): Finding | undefined {
    const { target, maximise } = this.settings;
    const constraints = this.inequalities.map(({ lesser, greater }, k) =>
      this.relative(k, lesser(values) - greater(values), Math.abs(greater(values)) + Math.abs(lesser(values))),
    );
    const aims = this.aims.map(({ text, valueAt }, k) => {
      const value = valueAt(values);
      if (!target) return maximise ? -value : value;
      return this.relative(constraints.length + k, value - target[text], Math.abs(target[text] || value));
    });
    return [...aims, ...constraints].every(Number.isFinite) ? { values: aims, constraints } : undefined;
  }

  /** The constraints that are not met, as they were written. */
  broken({ constraints }: Finding, tolerance: number): string[] {
    return [...new Set(this.inequalities.filter((_, k) => constraints[k] > tolerance).map(({ text }) => text))];
  }

  private relative(index: number, amount: number, size: number): number {
    if (size > 0 && size < Infinity) this.scales[index] ??= size;
    return amount / (this.scales[index] ?? 1);
  }
}

/** Refuses what is no formula. Which quantities there are is known only once a flow has been solved. */
export function checkFormulas(settings: DesignSettings): void {
  new Goal(settings, textOf(settings).match(/[\p{L}_][\p{L}\p{N}_]*/gu) ?? []);
}
