import { constitution, isPolymer, meanRelaxationTime, modesOf } from "./constitution";
import { typicalValues, type ParameterValues } from "./model";
import { isPolymerModel, MODELS, type ModelName } from "./models";
import type { Fluid } from "./schema";
import { shearViscosity } from "./steady-shear";

const rounded = (value: number): number => Number(value.toPrecision(4));

/** The parameters that keep their meaning in a viscous model. A consistency or Casson's viscosity goes with its yield stress. */
function carriedOver(fluid: Fluid, name: ModelName): object {
  if (name === fluid.model) return fluid;
  return {
    ...fluid,
    consistency: undefined,
    ...([name, fluid.model].includes("casson") && { viscosity: undefined }),
    ...(name === "cross" && "index" in fluid && { index: Math.min(1, fluid.index) }),
  };
}

/**
 * A fluid of another model that behaves much like this one in a flow of the given shear rate.
 * It keeps the density, the modes, and every parameter that the two models share.
 */
export function convertFluid(fluid: Fluid, name: ModelName, rate: number): Fluid {
  const [model, form] = [MODELS[name], constitution(fluid)];
  const hasPlateau = !("consistency" in fluid || "yieldStress" in fluid);
  const viscosity = rounded(shearViscosity(form)(isPolymer(fluid) ? 0 : rate));
  const relaxationTime = rounded(meanRelaxationTime(form) || (name === "second-order" ? 0.1 : 0.5) / rate);
  const own = typicalValues(model, relaxationTime);
  const index = "index" in fluid ? fluid.index : own.index;
  // The roots of Casson's two parts add up, so each is a quarter of the whole.
  const share = name === "casson" ? 0.25 : 1;
  const suggested: ParameterValues = {
    ...Object.fromEntries(Object.entries(own).map(([key, value]) => [key, rounded(value)])),
    viscosity: rounded(share * viscosity),
    consistency: rounded(viscosity * rate ** (1 - index)),
    zeroShearViscosity: hasPlateau ? viscosity : rounded(viscosity * 2 ** ((1 - index) / 2)),
    infiniteShearViscosity: 0,
    timeConstant: rounded(meanRelaxationTime(form) || 1 / rate),
    transition: 2,
    yieldStress: rounded(share * viscosity * rate),
    regularisation: rounded(100 / rate),
    relaxationTime,
    solventViscosity: rounded(viscosity / 9),
    polymerViscosity: rounded(viscosity - rounded(viscosity / 9)),
  };
  const take = (names: string[], from: object, otherwise = suggested): ParameterValues =>
    Object.fromEntries(
      names.flatMap((key) => {
        const value = (from as ParameterValues)[key] ?? otherwise[key];
        return value === undefined ? [] : [[key, value]];
      }),
    );

  const [common, names] = [{ model: name, density: fluid.density }, Object.keys(model.parameters)];
  if (!isPolymerModel(model)) return { ...common, ...take(names, carriedOver(fluid, name)) } as Fluid;
  const ofMode = ["polymerViscosity", "relaxationTime"];
  if (!isPolymer(fluid) || modesOf(fluid).length === 1) {
    const single = isPolymer(fluid) ? { ...fluid, ...fluid.modes?.[0] } : fluid;
    return { ...common, ...take(["solventViscosity", ...ofMode, ...names], single) } as Fluid;
  }
  const modes = fluid.modes?.map((mode) => take([...ofMode, ...names], mode, {}));
  return { ...common, ...take(["solventViscosity", ...names], fluid), modes } as Fluid;
}
