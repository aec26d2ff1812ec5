import { nodalGradient, type Gradient } from "../fem/gradient";
import { sample } from "../fem/sampling";
import type { Point } from "../geometry/vector";
import { nodeCount, type Mesh } from "../mesh/mesh";
import type { Field } from "../result";
import { isPolymer, viscousPart } from "../rheology/constitution";
import { FIELD_NAMES, fieldLabel, POLYMER_FIELDS, type FieldName } from "./field-labels";
import type { FlowState } from "./state";
import type { FlowProblem } from "../problem/problem";
import { ResidenceTime } from "./residence-time";
import { streamFunction } from "./stream-function";
import { flowType, principalDifference, yieldStressOf } from "./views";
import { apparentViscosity } from "./viscosity";

type Component = "XX" | "XY" | "YY" | "Hoop";

/** Every field of a flow. Each is derived when it is first asked for, so a time step pays only for its measures. */
export class FlowFields {
  readonly mesh: Mesh;
  private readonly known: Partial<Record<FieldName, Float64Array>> = {};
  private ages?: ResidenceTime;
  private gradients?: { u: Gradient; v: Gradient };

  constructor(
    readonly problem: FlowProblem,
    readonly state: FlowState,
  ) {
    this.mesh = state.mesh;
  }

  get(name: FieldName): Float64Array {
    return (this.known[name] ??= this.state.fields[name] ?? this.derive(name));
  }

  /** Not a number outside the fluid. The residence time is that of a particle's own path, and not interpolated. */
  valueAt(name: FieldName, point: Point): number {
    return name === "residenceTime" ? this.residenceTime.at(point) : sample(this.mesh, this.get(name), ...point);
  }

  get gradient(): { u: Gradient; v: Gradient } {
    return (this.gradients ??= {
      u: nodalGradient(this.mesh, this.get("u")),
      v: nodalGradient(this.mesh, this.get("v")),
    });
  }

  /** Whether there is a stress beside the viscous one. */
  get hasPolymerStress(): boolean {
    return isPolymer(this.problem.input.fluid) || Boolean(this.state.fields.stressXX);
  }

  /** What to ask for in place of a polymer's stress, where the fluid has none. */
  insteadOf(name: FieldName): string | undefined {
    if (this.hasPolymerStress || !POLYMER_FIELDS.includes(name)) return undefined;
    return name.startsWith("stress") ? name.replace("s", "extraS") : "extraStressXX and extraStressYY";
  }

  /**
   * The fields of a result. Stresses that are zero by nature are left out, and the residence time unless measured.
   * Without `deriving`, so are all that were neither solved for nor needed so far.
   */
  all({ deriving = true } = {}): Record<string, Field> {
    const { axisymmetric, thermal } = this.problem.input;
    const hasHoop = axisymmetric || this.problem.fluid.modes.some(({ model }) => model.outOfPlane);
    const isAbsent: Partial<Record<FieldName, boolean>> = {
      stressHoop: !hasHoop,
      extraStressHoop: !hasHoop,
      temperature: !thermal,
      zeta: !this.state.fields.zeta,
      yieldRatio: !yieldStressOf(this.problem.input.fluid),
      residenceTime: !this.ages,
    };
    const isAtHand = (name: FieldName): boolean => name in this.known || name in this.state.fields;
    const names = FIELD_NAMES.filter(
      (name) => !this.insteadOf(name) && !isAbsent[name] && (deriving || isAtHand(name)),
    );
    return Object.fromEntries(
      names.map((name) => [name, { ...fieldLabel(name, axisymmetric), values: this.get(name) }]),
    );
  }

  private get residenceTime(): ResidenceTime {
    return (this.ages ??= new ResidenceTime(this.problem, this.state));
  }

  private nodal(valueAt: (node: number) => number): Float64Array {
    const values = new Float64Array(nodeCount(this.mesh));
    for (let node = 0; node < values.length; node++) values[node] = valueAt(node);
    return values;
  }

  private derive(name: FieldName): Float64Array {
    const { u, v } = this.state.fields;
    const { input } = this.problem;
    switch (name) {
      case "speed":
        return this.nodal((n) => Math.sqrt(u[n] ** 2 + v[n] ** 2));
      case "streamFunction":
        return streamFunction(this.mesh, this.state.fields, input.axisymmetric, { team: this.problem.team });
      case "vorticity": {
        const { gradient } = this;
        return this.nodal((n) => gradient.v.x[n] - gradient.u.y[n]);
      }
      case "shearRate":
        return this.shearRate();
      case "viscosity":
        return this.viscosity();
      case "residenceTime":
        return this.residenceTime.nodal();
      case "dissipation":
        return this.dissipation();
      case "principalStressDifference":
        return principalDifference(this.get("extraStressXX"), this.get("extraStressXY"), this.get("extraStressYY"));
      case "flowType":
        return flowType(this.get("shearRate"), this.get("vorticity"), this.problem.units.rate);
      case "yieldRatio": {
        const [viscosity, rate, yieldStress] = [
          this.get("viscosity"),
          this.get("shearRate"),
          yieldStressOf(input.fluid),
        ];
        return this.nodal((n) => (viscosity[n] * rate[n]) / yieldStress);
      }
      case "normalStressDifference": {
        const [xx, yy] = [this.get("stressXX"), this.get("stressYY")];
        return this.nodal((n) => xx[n] - yy[n]);
      }
      default:
        return name.startsWith("extra")
          ? this.extraStress(name.slice("extraStress".length) as Component)
          : this.inelasticStress(name.slice("stress".length) as Component);
    }
  }

  /** The hoop strain rate v/y, which on the axis is ∂v/∂y. */
  private hoopRate(node: number): number {
    if (!this.problem.input.axisymmetric) return 0;
    const y = this.mesh.points[2 * node + 1];
    return y > 1e-9 * this.problem.units.length ? this.state.fields.v[node] / y : this.gradient.v.y[node];
  }

  /** √(2 D : D). */
  private shearRate(): Float64Array {
    const { u, v } = this.gradient;
    return this.nodal((n) =>
      Math.sqrt(2 * (u.x[n] ** 2 + v.y[n] ** 2 + this.hoopRate(n) ** 2) + (u.y[n] + v.x[n]) ** 2),
    );
  }

  private shiftAt(node: number): number {
    return this.state.shift?.[node] ?? 1;
  }

  /** a η(a γ̇), where a is the shift with temperature. */
  private viscosity(): Float64Array {
    const rates = this.get("shearRate");
    const shifted = this.nodal((n) => this.shiftAt(n) * rates[n]);
    const viscosities = apparentViscosity(this.problem.fluid, shifted, this.problem.units.rate);
    return this.nodal((n) => this.shiftAt(n) * viscosities[n]);
  }

  /** The extra stress times the rate of strain. */
  private dissipation(): Float64Array {
    const terms = (["XX", "XY", "YY", "Hoop"] as const).map((component) => {
      const [stress, rate] = [this.get(`extraStress${component}`), this.strainRate(component)];
      return (n: number) => stress[n] * rate(n) * (component === "XY" ? 1 : 0.5);
    });
    return this.nodal((n) => terms[0](n) + terms[1](n) + terms[2](n) + terms[3](n));
  }

  /** A component of 2 D. */
  private strainRate(component: Component): (node: number) => number {
    const { u, v } = this.gradient;
    return {
      XX: (n: number) => 2 * u.x[n],
      XY: (n: number) => u.y[n] + v.x[n],
      YY: (n: number) => 2 * v.y[n],
      Hoop: (n: number) => 2 * this.hoopRate(n),
    }[component];
  }

  /** The viscous plus the elastic stress. A second-order fluid's stress fields hold both. */
  private extraStress(component: Component): Float64Array {
    const { fluid } = this.problem;
    const rate = this.strainRate(component);
    if (!this.state.fields.stressXX) {
      const viscosity = this.get("viscosity");
      return this.nodal((n) => viscosity[n] * rate(n));
    }
    const [solvent, elastic] = [fluid.modes.length > 0 ? viscousPart(fluid)(1) : 0, this.get(`stress${component}`)];
    return this.nodal((n) => this.shiftAt(n) * solvent * rate(n) + elastic[n]);
  }

  /** A polymer whose relaxation time is zero still has its stress, 2 ηp D. Other fluids have none. */
  private inelasticStress(component: Component): Float64Array {
    const { input, fluid } = this.problem;
    if (!isPolymer(input.fluid) || fluid.modes.length > 0) return this.nodal(() => 0);
    const [viscosity, rate] = [viscousPart(fluid)(1) - input.fluid.solventViscosity, this.strainRate(component)];
    return this.nodal((n) => this.shiftAt(n) * viscosity * rate(n));
  }
}
