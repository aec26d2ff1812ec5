import { InputError } from "../../solver/errors";
import { pooled, type DataKind, type MeasuredData, type Measurements } from "../../solver/rheology/fit/data";
import { dataKindOf, fitFluid, type Fit } from "../../solver/rheology/fit/fit";
import { JOINT_MODELS } from "../../solver/rheology/fit/joint";
import {
  inCelsius,
  masterCurve,
  SAME_TEMPERATURE,
  toTenths,
  type MasterCurve,
} from "../../solver/rheology/fit/master-curve";
import { MODELS, type ModelName } from "../../solver/rheology/models";
import type { ShiftName } from "../../solver/rheology/shift";
import { quoted } from "../text/limit";
import { atOneTemperature, inList, suitableSteps } from "./choice";
import { unlessRefused } from "./column-values";
import { recogniseColumns } from "./columns";
import { readMeasurements, type Reading, type ReadingOptions } from "./measurements";
import type { Step } from "./steps";
import { isHeld } from "./sweep";

export interface FitRequest extends ReadingOptions {
  model: ModelName;
  modes?: number;
  density?: number;
  /** By their numbers. By default, those that suit the model. */
  steps?: number[];
  /** Takes a sweep at each temperature by default, and insists on a shift. */
  masterCurve?: boolean;
  /** In kelvin. By default, that of the first step. */
  referenceTemperature?: number;
  shift?: ShiftName;
}

export interface StepsFit {
  used: { step: Step; reading: Reading }[];
  /** At the reference temperature. */
  data: MeasuredData;
  fit: Fit;
  master?: MasterCurve;
  warnings: string[];
}

/** A drift of the temperature within a sweep that is worth a word, in kelvin. */
const LARGE_DRIFT = 3;

/** A choice of columns is meant for the model's own kind of data. */
const optionsFor = (request: FitRequest, kind: DataKind): ReadingOptions =>
  kind === dataKindOf(MODELS[request.model]) ? request : { decimal: request.decimal };

/** The steps that suit the model. If none does, the nearest, whose reading will then say what is wrong. */
export function ownSteps(steps: Step[], request: FitRequest): Step[] {
  const kind = dataKindOf(MODELS[request.model]);
  const suitable = suitableSteps(steps, kind, request, request.masterCurve);
  if (suitable.length > 0) return suitable;
  const role = kind === "flow-curve" ? "rate" : "storage";
  return [
    steps.find((step) => !step.kind && recogniseColumns(step.table)[role]) ??
      steps.find((step) => step.isSweep) ??
      steps[0],
  ];
}

/** The flow curves that can join the frequency sweeps of a polymer that thins. */
function flowCurvesFor(sweeps: Step[], steps: Step[], request: FitRequest): Step[] {
  if (!JOINT_MODELS.includes(request.model) || sweeps[0].kind !== "oscillation") return [];
  const curves = steps.filter(
    (step) =>
      step.kind === "flow-curve" &&
      step.isSweep &&
      (request.masterCurve ? step.temperature : atOneTemperature(step, sweeps[0])),
  );
  return suitableSteps(curves, "flow-curve", optionsFor(request, "flow-curve"), request.masterCurve);
}

function read(steps: Step[], request: FitRequest): StepsFit["used"] {
  const own = dataKindOf(MODELS[request.model]);
  const isJoint = own === "oscillation" && steps.some(({ kind }) => kind === own);
  return steps.map((step) => {
    const kind = isJoint && step.kind === "flow-curve" ? step.kind : own;
    const reading = readMeasurements(step.table, kind, optionsFor(request, kind));
    if (kind === "flow-curve" && step.kind === "oscillation" && !reading.guessed && !request.columns?.rate) {
      if (!step.isSweep)
        throw new InputError(
          `step ${step.number} is an oscillation at one frequency, not a flow curve.`,
          step.table.name,
        );
      reading.warnings.push(
        "The table also has G′ and G″. If its shear rate is that of an oscillation, it is no flow curve.",
      );
    }
    return { step, reading };
  });
}

function shifted(used: StepsFit["used"], request: FitRequest): MasterCurve | undefined {
  const differ = used.some(({ step: a }) => used.some(({ step: b }) => a.kind === b.kind && !atOneTemperature(a, b)));
  if (!differ && !request.masterCurve) return undefined;
  const sweeps = used.map(({ step, reading: { data } }) => {
    if (step.temperature) return { temperature: step.temperature.kelvin, data };
    const problem = `step ${step.number}, ${quoted(step.name)}, states no temperature, which a master curve needs.`;
    throw new InputError(`${problem} Put it in a column, or in a title such as "190 °C".`, step.table.name);
  });
  return masterCurve(sweeps, request.referenceTemperature ?? toTenths(sweeps[0].temperature), request.shift);
}

function temperatureWarnings(steps: Step[], master?: MasterCurve): string[] {
  const known = steps.flatMap(({ temperature }) => temperature ?? []);
  const drift = Math.max(...known.map(({ span }) => span));
  const other = known.find(({ kelvin }) => Math.abs(kelvin - known[0].kelvin) >= SAME_TEMPERATURE);
  return [
    drift > LARGE_DRIFT &&
      `The temperature varies by ${Math.round(drift)} degrees within the data. The fit takes no account of it.`,
    master && known.some(({ assumed }) => assumed) && "The temperatures have no unit, so they were read as °C.",
    !master &&
      other &&
      `The two kinds of data are at different temperatures, ${inCelsius(known[0].kelvin)} and ${inCelsius(other.kelvin)}.`,
  ].filter((warning) => typeof warning === "string");
}

function requireSweep(data: Measurements, steps: Step[], model: ModelName): void {
  if (!isHeld(data) || model === "newtonian") return;
  const [what, need] = data.kind === "flow-curve" ? ["shear rate", "a flow curve"] : ["frequency", "a frequency sweep"];
  throw new InputError(
    `the data are all at one ${what} (step ${inList(steps)}), and the model needs ${need}.`,
    steps[0].table.name,
  );
}

function fitChosen(steps: Step[], request: FitRequest): StepsFit {
  const { model, modes, density } = request;
  const used = read(steps, request);
  const master = shifted(used, request);
  const data = pooled(master?.data ?? used.map(({ reading }) => reading.data));
  for (const each of Object.values(data)) requireSweep(each, steps, model);
  const flowCurve = data.oscillation && data.flowCurve;
  const fit = fitFluid((data.oscillation ?? data.flowCurve) as Measurements, MODELS[model], {
    modes,
    density,
    flowCurve,
  });
  const ofReading = new Set(used.flatMap(({ reading }) => reading.warnings));
  const warnings = [...ofReading, ...temperatureWarnings(steps, master), ...(master?.warnings ?? []), ...fit.warnings];
  return { used, data, fit, master, warnings };
}

/** Fits a fluid to the chosen steps. Unasked, a flow curve joins a frequency sweep only if one fluid can match both. */
export function fitSteps(steps: Step[], request: FitRequest): StepsFit {
  if (request.steps?.length === 0) throw new InputError("Choose a step to fit.");
  if (request.steps)
    return fitChosen(
      steps.filter(({ number }) => request.steps?.includes(number)),
      request,
    );
  const own = ownSteps(steps, request);
  const curves = flowCurvesFor(own, steps, request);
  if (curves.length === 0) return fitChosen(own, request);

  const joint = unlessRefused(() => fitChosen([...own, ...curves], request));
  if (joint && joint.fit.relativeError < 0.05) return joint;
  const alone = fitChosen(own, request);
  if (joint && joint.fit.relativeError < Math.max(0.1, 1.5 * alone.fit.relativeError)) return joint;
  const warning = `The flow curve (step ${inList(curves)}) is left out: no ${MODELS[request.model].title} fluid matches it together with G′ and G″.`;
  return { ...alone, warnings: [warning, ...alone.warnings] };
}
