import { z } from "zod";
import type { Label } from "../result";
import {
  defaultValues,
  type ParameterSchemas,
  type ParameterValues,
  type PolymerModel,
  type ViscousModel,
} from "./model";
import { MODELS, POLYMER_MODELS, VISCOUS_MODELS, type ModelName } from "./models";
import { density, polymerViscosity, relaxationTime, solventViscosity } from "./parameters";

export const MAXIMUM_MODES = 16;

type Values<M extends { parameters: ParameterSchemas }> = { -readonly [Name in keyof M["parameters"]]: number };
type ModeOf<M extends PolymerModel> = { polymerViscosity: number; relaxationTime: number } & Partial<Values<M>>;
type ViscousFluidOf<M> = M extends ViscousModel ? { model: M["name"]; density: number } & Values<M> : never;
type PolymerFluidOf<M> = M extends PolymerModel
  ? { model: M["name"]; density: number; solventViscosity: number; modes?: ModeOf<M>[] } & Partial<ModeOf<M>>
  : never;

export type ViscousFluid = ViscousFluidOf<(typeof VISCOUS_MODELS)[number]>;
/** One mode stands beside the solvent, several in `modes`. A model's own parameter beside `modes` serves them all. */
export type PolymerFluid = PolymerFluidOf<(typeof POLYMER_MODELS)[number]>;
export type Fluid = ViscousFluid | PolymerFluid;

const optional = (schemas: ParameterSchemas): z.ZodRawShape =>
  Object.fromEntries(
    Object.entries(schemas).map(([name, schema]) => [name, schema.optional().meta({ ...schema.meta() })]),
  );

const commonFields = ({ name }: { name: string }): z.ZodRawShape => ({
  model: z.literal(name).meta({ title: "Model", description: "The constitutive equation." }),
  density,
});

const describe = ({ title, summary }: ViscousModel | PolymerModel): z.GlobalMeta => ({ title, description: summary });

function viscousSchema(model: ViscousModel): z.ZodObject {
  return z
    .strictObject({ ...commonFields(model), ...model.parameters })
    .superRefine((fluid, context) => {
      const { infiniteShearViscosity: high, zeroShearViscosity: low, index } = fluid as ParameterValues;
      if (high > low && index > 1) {
        const message =
          "must not exceed zeroShearViscosity when the index is above 1, or the viscosity turns negative.";
        context.addIssue({ code: "custom", path: ["infiniteShearViscosity"], message });
      }
    })
    .meta(describe(model));
}

function checkModes(model: PolymerModel, fluid: Record<string, unknown>, context: z.RefinementCtx): void {
  const refuse = (message: string, ...path: PropertyKey[]): void => context.addIssue({ code: "custom", path, message });
  const modes = fluid.modes as ParameterValues[] | undefined;
  for (const name of ["polymerViscosity", "relaxationTime"]) {
    if (modes && fluid[name] !== undefined) refuse("cannot stand beside modes; give it in each mode.", name);
    if (!modes && fluid[name] === undefined) refuse("is missing. Give it, or a list of modes.", name);
  }
  for (const name of Object.keys(model.parameters)) {
    if (fluid[name] !== undefined || name in defaultValues(model)) continue;
    const lacking = modes?.findIndex((mode) => mode[name] === undefined);
    if (lacking === undefined) refuse(`is missing. The ${model.title} model needs it.`, name);
    else if (lacking >= 0) refuse("is missing. Give it in each mode, or once beside modes.", "modes", lacking, name);
  }
  if (fluid.solventViscosity === 0 && (modes ?? [fluid]).every((mode) => mode.polymerViscosity === 0))
    refuse("is zero and so is polymerViscosity, which leaves the fluid no viscosity.", "solventViscosity");
}

function polymerSchema(model: PolymerModel): z.ZodObject {
  const mode = z.strictObject({ polymerViscosity, relaxationTime, ...optional(model.parameters) });
  return z
    .strictObject({
      ...commonFields(model),
      solventViscosity,
      ...optional({ polymerViscosity, relaxationTime, ...model.parameters }),
      modes: z
        .array(mode.meta({ title: "Mode" }))
        .min(1)
        .max(MAXIMUM_MODES)
        .optional()
        .meta({
          title: "Modes",
          description: "A spectrum of relaxation times, in place of the single mode. Their stresses add up.",
        }),
    })
    .superRefine((fluid, context) => checkModes(model, fluid, context))
    .meta(describe(model));
}

const [first, ...others] = [...VISCOUS_MODELS.map(viscousSchema), ...POLYMER_MODELS.map(polymerSchema)];

export const fluidSchema = z
  .discriminatedUnion("model", [first, ...others])
  .meta({ title: "Fluid", description: "A constitutive model and its parameters." }) as z.ZodType as z.ZodType<Fluid>;

/** How one number of a fluid is presented. */
export function parameterLabel(model: ModelName, name: string): Label {
  const schemas: ParameterSchemas = {
    density,
    solventViscosity,
    polymerViscosity,
    relaxationTime,
    ...MODELS[model].parameters,
  };
  const { title = name, symbol, unit } = schemas[name].meta() ?? {};
  return { title, symbol, unit };
}
