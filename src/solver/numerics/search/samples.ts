import { minimiseInBox, variationOf, type Bounds } from "./box";
import { fitQuadratic, type Model, type Vector } from "./quadratic";

/** What was found at a point. A constraint is met at or below 0, and is scaled to be of order 1. */
export interface Finding {
  /** The number to make least, or the misses to make 0. */
  values: Vector;
  constraints: Vector;
}

/** A point of the unit cube. One at which nothing could be found has no finding. */
export interface Sample {
  at: Vector;
  finding?: Finding;
}

export type Found = Required<Sample>;
export type Aim = "least" | "zero";

const ROUNDING = 1e-12;

export const costOf = (values: Vector, aim: Aim): number =>
  aim === "least" ? values[0] : values.reduce((sum, miss) => sum + miss ** 2, 0);

export const violationOf = ({ constraints }: Finding): number =>
  constraints.reduce((sum, excess) => sum + (excess > ROUNDING ? excess : 0), 0);

/** Meeting the constraints comes before the cost. */
export const isBetter = (a: Finding, b: Finding | undefined, aim: Aim): boolean =>
  !b || (violationOf(a) - violationOf(b) || costOf(a.values, aim) - costOf(b.values, aim)) < 0;

/** Models of the cost and the constraints round one sample, in steps whose unit is `radius`. */
export class Neighbourhood {
  readonly cost: Model;
  readonly constraints: Model[];
  private readonly bounds: Bounds;

  constructor(
    samples: readonly Sample[],
    private readonly centre: Found,
    private readonly radius: number,
    aim: Aim,
  ) {
    const found = samples.filter((sample): sample is Found => sample.finding !== undefined);
    const values = centre.finding.values.map((_, k) => this.fit(found, ({ values }) => values[k]));
    this.cost = (step) =>
      costOf(
        values.map((model) => model(step)),
        aim,
      );
    this.constraints = centre.finding.constraints.map((_, k) => this.fitConstraint(found, k));
    this.bounds = centre.at.map((x) => [Math.max(-1, -x / radius), Math.min(1, (1 - x) / radius)]);
  }

  /** The point at which a model is least, with the constraints held `margin` of the radius inside their limits. */
  least(objective: Model, margin: number, further: readonly Model[] = []): Vector {
    const held = this.constraints.map((model): Model => {
      const room = margin * variationOf(model, this.bounds.length);
      return (step) => model(step) + room;
    });
    const step = minimiseInBox(objective, [...held, ...further], this.bounds);
    return this.centre.at.map((x, i) => Math.min(1, Math.max(0, x + this.radius * step[i])));
  }

  stepTo(at: Vector): Vector {
    return at.map((x, i) => (x - this.centre.at[i]) / this.radius);
  }

  /** It passes through the centre's own value, if that is among the samples. */
  private fit(found: readonly Found[], read: (finding: Finding) => number): Model {
    const model = fitQuadratic(
      found.map(({ at }) => this.stepTo(at)),
      found.map(({ finding }) => read(finding)),
    );
    const misfit = read(this.centre.finding) - model(this.stepTo(this.centre.at));
    const shift = found.includes(this.centre) ? misfit : Math.min(0, misfit);
    return (step) => model(step) + shift;
  }

  /** A floor, such as the length of a vortex where there is none, has no slope. The samples above it show its edge. */
  private fitConstraint(found: readonly Found[], k: number): Model {
    const read = ({ constraints }: Finding): number => constraints[k];
    const floor = Math.min(...found.map(({ finding }) => read(finding)));
    const above = found.filter(({ finding }) => read(finding) > floor);
    return this.fit(found.length - above.length > 1 && above.length > this.centre.at.length ? above : found, read);
  }
}
