import type { Moment } from "../../boundaries/condition";
import { alongBoundary, inward, type Patch } from "../../boundaries/patch";
import type { Constraints } from "../../fem/constraints";
import { dot } from "../../geometry/vector";
import { shearResponse, type ShearTensor } from "../../rheology/steady-shear";
import type { BoundaryValues, Regime } from "../piece";
import { stateInShear } from "./conformation";
import type { Representation } from "./mode";
import { MEMORY, shearing, UNSTRETCHED } from "./start-up";

/** The polymer at each node of an inlet, at one time. */
interface Entering {
  time: number;
  rates: number[];
  /** By node and mode. */
  conformations: ShearTensor[][];
}

/** The polymer that an inflow brings: that of steady shear, or in time that of a long duct which starts from rest too. */
export class PolymerInlet implements BoundaryValues {
  private accepted?: Entering;
  private latest?: Entering;

  constructor(
    private readonly patch: Patch,
    private readonly modes: readonly string[][],
    private readonly representation: Representation,
  ) {}

  impose(constraints: Constraints, whole: Moment, regime: Regime): void {
    const { patch, representation } = this;
    const moment = whole.on(patch);
    const { space } = moment;
    if (space.offsetOf(this.modes[0][0]) < 0) return;
    const values = patch.condition.inflow?.(patch, moment) ?? [];
    const rates = values.map(({ shearRate }) => shearRate);
    const response = shearResponse(moment.fluid);
    const steady = rates.map((rate) => response(rate).conformations);
    const conformations = regime === "fromRest" ? this.sheared(rates, steady, moment) : steady;

    const isQuadratic = space.form.unknowns.some(
      ({ name, basis }) => name === this.modes[0][0] && basis === "quadratic",
    );
    patch.nodes.forEach((point, k) => {
      const middle = k - (k % 3) + 2;
      const enters = dot(values[middle].velocity, inward(patch.nodes[middle])) >= 0;
      conformations[k].forEach((c, mode) => {
        const state = stateInShear(c, inward(point), alongBoundary(point, patch.port.orientation), representation);
        this.modes[mode].forEach((name, i) => {
          // The logarithm enters by a flux, and the conformation of Luo's method is fixed.
          if (representation === "logarithm") space.nodal(`inflow_${name}`)[point.node] = state[i];
          else if (enters && (k !== middle || isQuadratic))
            constraints.fix(space.firstUnknown[point.node] + space.offsetOf(name), state[i]);
        });
      });
    });
  }

  accept(): void {
    this.accepted = this.latest;
  }

  private sheared(rates: number[], steady: ShearTensor[][], { fluid, time }: Moment): ShearTensor[][] {
    const start = this.accepted ?? {
      time: 0,
      rates,
      conformations: steady.map((modes) => modes.map(() => UNSTRETCHED)),
    };
    const duration = time - start.time;
    const laws = fluid.modes.map(shearing);
    const conformations = start.conformations.map((modes, k) =>
      modes.map((c, mode) => {
        if (duration > MEMORY * fluid.modes[mode].relaxationTime) return steady[k][mode];
        return duration > 0 ? laws[mode](c, [start.rates[k], rates[k]], duration) : c;
      }),
    );
    this.latest = { time, rates, conformations };
    return conformations;
  }
}
