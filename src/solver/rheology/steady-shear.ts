import { normalForm, viscousPart, type AnyFluid, type Mode } from "./constitution";
import { ShearColumn, shearTable, type ShearTable } from "./shear-table";

/** x is the direction of flow, y that of the gradient, and z the neutral one, which is the hoop in a pipe. */
export interface ShearTensor {
  xx: number;
  xy: number;
  yy: number;
  zz: number;
}

export interface SteadyShear {
  /** The whole shear stress, with the sign of the rate. */
  stress: number;
  viscosity: number;
  /** τxx − τyy */
  firstNormalStress: number;
  /** τyy − τzz */
  secondNormalStress: number;
  /** The sum over the modes, or the elastic stress of a second-order fluid. */
  polymerStress: ShearTensor;
  /** One for each mode of the fluid's constitution. */
  conformations: ShearTensor[];
}

/** A viscosity formula may be 0 / 0 at rest, so rest is read as this rate. */
const AT_REST = 1e-100;

function modeViscosity(mode: Mode, table: ShearTable, rate: number): number {
  if (mode.model.constantViscosity) return mode.polymerViscosity;
  return mode.polymerViscosity * Math.exp(table(ShearColumn.Viscosity, Math.log(mode.relaxationTime * rate)));
}

/** The whole viscosity in steady shear, as a function of the rate. */
export function shearViscosity(fluid: AnyFluid): (rate: number) => number {
  const form = normalForm(fluid);
  const viscous = viscousPart(form);
  const tables = form.modes.map(shearTable);
  return (signedRate) => {
    const rate = Math.abs(signedRate) || AT_REST;
    let sum = viscous(rate);
    for (let k = 0; k < tables.length; k++) sum += modeViscosity(form.modes[k], tables[k], rate);
    return sum;
  };
}

/** The state of steady shear, as a function of the signed rate du/dy. */
export function shearResponse(fluid: AnyFluid): (rate: number) => SteadyShear {
  const form = normalForm(fluid);
  const viscosityAt = shearViscosity(form);
  const tables = form.modes.map(shearTable);
  return (rate) => {
    const viscosity = viscosityAt(rate);
    const tau = { xx: 2 * viscosity * (form.secondOrder?.relaxationTime ?? 0) * rate ** 2, xy: 0, yy: 0, zz: 0 };
    const conformations = form.modes.map((mode, k) => {
      const weissenberg = mode.relaxationTime * rate;
      const read = (column: ShearColumn): number => tables[k](column, Math.log(Math.abs(weissenberg)));
      const firstNormal = mode.polymerViscosity * rate * weissenberg * Math.exp(read(ShearColumn.FirstNormal));
      const yy = firstNormal * read(ShearColumn.StrainYY);
      tau.xx += firstNormal + yy;
      tau.xy += rate * modeViscosity(mode, tables[k], Math.abs(rate));
      tau.yy += yy;
      tau.zz += firstNormal * read(ShearColumn.StrainZZ);
      if (rate === 0) return { xx: 1, xy: 0, yy: 1, zz: 1 };
      return {
        xx: Math.exp(read(ShearColumn.ConformationXX)),
        xy: weissenberg * Math.exp(read(ShearColumn.ConformationXY)),
        yy: Math.exp(read(ShearColumn.ConformationYY)),
        zz: Math.exp(read(ShearColumn.ConformationZZ)),
      };
    });
    return {
      stress: viscosity * rate,
      viscosity,
      firstNormalStress: tau.xx - tau.yy,
      secondNormalStress: tau.yy - tau.zz,
      polymerStress: tau,
      conformations,
    };
  };
}

export const steadyShear = (fluid: AnyFluid, rate: number): SteadyShear => shearResponse(fluid)(rate);
