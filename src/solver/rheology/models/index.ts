import type { PolymerModel, ViscousModel } from "../model";
import { carreauYasuda } from "./carreau-yasuda";
import { casson } from "./casson";
import { cross } from "./cross";
import { exponentialPtt } from "./exponential-ptt";
import { feneCr } from "./fene-cr";
import { feneP } from "./fene-p";
import { giesekus } from "./giesekus";
import { herschelBulkley } from "./herschel-bulkley";
import { linearPtt } from "./linear-ptt";
import { newtonian } from "./newtonian";
import { oldroydB } from "./oldroyd-b";
import { powerLaw } from "./power-law";
import { roliePoly } from "./rolie-poly";
import { secondOrder } from "./second-order";

export const VISCOUS_MODELS = [
  newtonian,
  powerLaw,
  carreauYasuda,
  cross,
  herschelBulkley,
  casson,
  secondOrder,
] as const;
export const POLYMER_MODELS = [oldroydB, giesekus, linearPtt, exponentialPtt, feneP, feneCr, roliePoly] as const;

export type FluidModel = ViscousModel | PolymerModel;
export type ModelName = (typeof VISCOUS_MODELS | typeof POLYMER_MODELS)[number]["name"];

export const MODELS = Object.fromEntries(
  [...VISCOUS_MODELS, ...POLYMER_MODELS].map((model): [string, FluidModel] => [model.name, model]),
) as Readonly<Record<ModelName, FluidModel>>;

export const isPolymerModel = (model: FluidModel): model is PolymerModel => "relaxation" in model;
