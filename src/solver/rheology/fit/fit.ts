import { InputError } from "../../errors";
import { suggest } from "../../suggest";
import { defaultValues, typicalValues, type ParameterValues, type PolymerModel, type ViscousModel } from "../model";
import { isPolymerModel, MODELS, POLYMER_MODELS, type FluidModel, type ModelName } from "../models";
import { fluidSchema, MAXIMUM_MODES, parameterLabel, type Fluid } from "../schema";
import { linearRelaxationRate } from "../viscometric";
import { MAXIMUM_FIT_POINTS, type DataKind, type FlowCurve, type Measurements, type Oscillation } from "./data";
import { fitFlowCurve, FLOW_CURVE_MODELS } from "./flow-curve";
import { fitJointly, JOINT_MODELS } from "./joint";
import { isLoose, standardErrors, type Solution } from "./least-squares";
import { fitSpectrum, modesIn } from "./spectrum";

export const FITTED_MODELS = [...FLOW_CURVE_MODELS, ...POLYMER_MODELS.map(({ name }) => name)] as ModelName[];

export interface Estimate {
  /** The field of the fluid. */
  name: string;
  /** Counted from 1, where the fluid has several. */
  mode?: number;
  value: number;
  /** Absent for a value that was assumed, not fitted. */
  standardError?: number;
  determined: boolean;
  /** The data ask for more or less than the model allows. */
  atLimit?: boolean;
}

export interface Fit {
  fluid: Fluid;
  /** The root mean square of fitted / measured − 1, over all values. */
  relativeError: number;
  estimates: Estimate[];
  /** For the models that have one. */
  zeroShearViscosity?: number;
  warnings: string[];
}

export interface FitOptions {
  /** By default the fewest that fit well. */
  modes?: number;
  density?: number;
  /** Fitted together with G′ and G″, it tells how a polymer thins. */
  flowCurve?: FlowCurve;
}

type Draft = Pick<Fit, "relativeError" | "estimates" | "zeroShearViscosity"> & { fields: object };

export const dataKindOf = (model: FluidModel): DataKind => (isPolymerModel(model) ? "oscillation" : "flow-curve");

/** The model that a user names. */
export function fittedModel(typed: string): FluidModel {
  const name = FITTED_MODELS.find((known) => known === typed.toLowerCase());
  if (!name)
    throw new InputError(`"${typed}" is not a model that can be fitted. ${suggest(typed, FITTED_MODELS)}`, "model");
  return MODELS[name];
}

const rounded = (value: number): number => Number(value.toPrecision(6));

/** Whether no bound of the search holds value k. */
const isFree = ({ problem: { unknowns }, values }: Solution, k: number): boolean =>
  values[k] > 1.001 * unknowns[k].low && values[k] < 0.999 * unknowns[k].high;

/** A value is determined when it is free, and lies two standard errors from zero. */
function estimatesOf(solution: Solution): Omit<Estimate, "name">[] {
  return standardErrors(solution).map((standardError, k) => {
    const value = solution.values[k];
    return { value: rounded(value), standardError, determined: isFree(solution, k) && standardError < value / 2 };
  });
}

const assumptions = (values: ParameterValues): Estimate[] =>
  Object.entries(values).map(([name, value]) => ({ name, value, determined: false }));

function requirePoints(points: number[], needed: number, what: string): void {
  const count = new Set(points.map(rounded)).size;
  if (count < needed)
    throw new InputError(`The data have ${count} usable points, and ${what} needs at least ${needed}.`);
}

function viscousDraft(data: FlowCurve, model: ViscousModel): Draft {
  requirePoints(data.rate, Object.keys(model.parameters).length + 1, `the ${model.title} model`);
  const { names, assumed, solution } = fitFlowCurve(data, model);
  const fitted = estimatesOf(solution).map((each, k) => ({
    name: names[k],
    ...each,
    determined: each.determined && !isLoose(solution, k),
  }));
  const estimates = [...fitted, ...assumptions(assumed)];
  return {
    fields: Object.fromEntries(estimates.map(({ name, value }) => [name, value])),
    relativeError: solution.relativeError,
    estimates,
    zeroShearViscosity: estimates.find(
      ({ name }) => name === (model.constantViscosity ? "viscosity" : "zeroShearViscosity"),
    )?.value,
  };
}

function polymerDraft(data: Oscillation, model: PolymerModel, { modes: count, flowCurve }: FitOptions): Draft {
  requirePoints(data.frequency, (count ?? 1) + 1, `a spectrum of ${count ?? 1}`);
  if (flowCurve) requirePoints(flowCurve.rate, 2, "a flow curve");
  const linear = fitSpectrum(data, count);
  const joint = flowCurve && fitJointly(linear, flowCurve, model);
  const solution = joint?.solution ?? linear;
  const spectrum = modesIn(solution.values.slice(0, linear.values.length));
  const [solvent, ...rest] = estimatesOf(solution);
  const slowest = Math.max(...spectrum.map(({ time }) => time));
  const own: Estimate[] = joint
    ? [{ name: joint.name, ...rest[rest.length - 1], atLimit: !isFree(solution, solution.values.length - 1) }]
    : assumptions(typicalValues(model, Number(slowest.toPrecision(2))));
  const parameters = Object.fromEntries(own.map(({ name, value }) => [name, value]));
  const stretch = linearRelaxationRate({ model, parameters: { ...defaultValues(model), ...parameters } });
  const pairs = spectrum
    .map((_, k) => ({
      viscosity: rest[2 * k],
      time: { ...rest[2 * k + 1], value: rounded(stretch * rest[2 * k + 1].value) },
    }))
    .sort((a, b) => a.time.value - b.time.value);
  const modes = pairs.map(({ viscosity, time }) => ({ polymerViscosity: viscosity.value, relaxationTime: time.value }));
  const ofModes = pairs.flatMap(({ viscosity, time }, k) => {
    const mode = pairs.length > 1 ? k + 1 : undefined;
    return [
      { name: "polymerViscosity", mode, ...viscosity },
      { name: "relaxationTime", mode, ...time },
    ];
  });
  const total = modes.reduce((sum, mode) => sum + mode.polymerViscosity, solvent.value);
  return {
    fields: { solventViscosity: solvent.value, ...parameters, ...(modes.length > 1 ? { modes } : modes[0]) },
    relativeError: solution.relativeError,
    estimates: [{ name: "solventViscosity", ...solvent }, ...ofModes, ...own],
    zeroShearViscosity: rounded(total),
  };
}

/** Whether the slowest oscillation is slow enough for the fluid to flow. */
function reachesFlow({ frequency, storage, loss }: Oscillation): boolean {
  const slowest = frequency.indexOf(Math.min(...frequency));
  return storage[slowest] < loss[slowest];
}

/** As in "the flow index, mode 1 or mode 2". */
function inWords(estimates: Estimate[], model: FluidModel): string {
  const modes = [...new Set(estimates.flatMap(({ mode }) => mode ?? []))];
  const names = estimates
    .filter(({ mode }) => !mode)
    .map(({ name }) => `the ${parameterLabel(model.name as ModelName, name).title.toLowerCase()}`);
  return new Intl.ListFormat("en-GB", { type: "disjunction" }).format([
    ...names,
    ...modes.map((mode) => `mode ${mode}`),
  ]);
}

function warningsOf(data: Measurements, model: FluidModel, { estimates, relativeError }: Draft): string[] {
  const loose = estimates.filter((each) => !each.determined && !each.atLimit && each.standardError !== undefined);
  const assumed = estimates.filter((each) => each.standardError === undefined);
  const choice = JOINT_MODELS.includes(model.name)
    ? "choose it yourself, or fit a flow curve with it"
    : "choose it yourself";
  const remedy = data.kind === "oscillation" ? "more modes" : "another model";

  return [
    loose.length > 0 && `The data do not determine ${inWords(loose, model)}: other values would fit about as well.`,
    ...estimates
      .filter((each) => each.atLimit)
      .map(
        (each) =>
          `The fit takes ${inWords([each], model)} to its limit, ${Number(each.value.toPrecision(3))}. Another model may thin more like the flow curve.`,
      ),
    ...assumed.map((each) => `Such data cannot tell ${inWords([each], model)}. It is set to ${each.value}; ${choice}.`),
    data.kind === "oscillation" &&
      !reachesFlow(data) &&
      "G′ exceeds G″ at the lowest frequency, so slower modes are missing and the zero-shear viscosity is not known.",
    relativeError > 0.1 &&
      `The fit is off by ${Math.round(100 * relativeError)} %. Check the columns, or try ${remedy}.`,
  ].filter((warning) => warning !== false);
}

function checkPoints(data: Measurements): void {
  const columns = data.kind === "oscillation" ? [data.frequency, data.storage, data.loss] : [data.rate, data.viscosity];
  if (columns[0].length > MAXIMUM_FIT_POINTS)
    throw new InputError(`The data have ${columns[0].length} points. The limit is ${MAXIMUM_FIT_POINTS}.`);
  const wild = columns.flat().find((value) => !(value > 1e-20 && value < 1e20));
  if (wild !== undefined) throw new InputError(`The data hold ${wild}. Values must lie between 1e-20 and 1e20.`);
}

function checkInput(data: Measurements, model: FluidModel, { modes, density = 0, flowCurve }: FitOptions): void {
  for (const each of [data, flowCurve]) if (each) checkPoints(each);
  if (flowCurve && !JOINT_MODELS.includes(model.name))
    throw new InputError(`only ${JOINT_MODELS.join(", ")} fit a flow curve together with G′ and G″.`, "model");
  if (data.kind !== dataKindOf(model)) throw new InputError(`does not fit this kind of data.`, "model");
  if (!(density >= 0 && Number.isFinite(density))) throw new InputError("must be a number, 0 or more.", "density");
  if (modes === undefined) return;
  if (!isPolymerModel(model)) throw new InputError(`the ${model.title} model has none.`, "modes");
  if (!(Number.isInteger(modes) && modes >= 1 && modes <= MAXIMUM_MODES))
    throw new InputError(`must be a whole number from 1 to ${MAXIMUM_MODES}.`, "modes");
}

/** The fluid of a model that best matches a flow curve, or G′ and G″, or both. */
export function fitFluid(data: Measurements, model: FluidModel, options: FitOptions = {}): Fit {
  checkInput(data, model, options);
  const draft =
    data.kind === "oscillation"
      ? polymerDraft(data, model as PolymerModel, options)
      : viscousDraft(data, model as ViscousModel);
  const { fields, ...measures } = draft;
  const fluid = fluidSchema.safeParse({ model: model.name, density: options.density ?? 0, ...fields }).data;
  if (!fluid || !Number.isFinite(draft.relativeError))
    throw new InputError(`No ${model.title} fluid comes near these data. Check the columns and their units.`);
  return { fluid, ...measures, warnings: warningsOf(data, model, draft) };
}
