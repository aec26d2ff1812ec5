import { z } from "zod";
import { InputError } from "../../errors";
import type { Fluid } from "../../rheology/schema";
import type { FlowMethod } from "../../analyses/method";
import type { FlowCase } from "./schema";
import { method as engine } from "./engine";

const found = import.meta.glob<FlowMethod>("../../classics/*/method.ts", { import: "method", eager: true });

/** By name, which is that of the method's folder, with the engine first. */
export const METHODS: Readonly<Record<string, FlowMethod>> = {
  newton: engine,
  ...Object.fromEntries(Object.entries(found).map(([path, method]) => [path.split("/")[3], method])),
};

const [first, ...others] = Object.values(METHODS).map((method) => method.options as unknown as z.ZodObject);

export const methodSchema = z.discriminatedUnion("name", [first, ...others]) as z.ZodType as z.ZodType<{
  name: string;
}>;

/** The papers' methods know neither heat nor gravity. */
const unsupportedBy = (method: FlowMethod, input: FlowCase): string | undefined =>
  method !== engine && (input.thermal || input.gravity?.some(Boolean))
    ? "it has neither heat nor gravity"
    : method.unsupported(input);

export const defaultMethodName = (fluid: Fluid): string =>
  fluid.model === "second-order" && "stream-vorticity" in METHODS ? "stream-vorticity" : "newton";

export interface MethodChoice {
  name: string;
  title: string;
  description: string;
  /** Why it does not fit the case, if it does not. */
  unsupported?: string;
}

export const methodChoices = (input: FlowCase): MethodChoice[] =>
  Object.entries(METHODS).map(([name, method]) => {
    const { title = name, description = "" } = method.options.meta() ?? {};
    return { name, title, description, unsupported: unsupportedBy(method, input) };
  });

/** The method that the case asks for. One that cannot solve the case is bad input. */
export function methodOf(input: FlowCase): FlowMethod {
  const { name } = input.method;
  const unsupported = unsupportedBy(METHODS[name], input);
  if (!unsupported) return METHODS[name];
  const able = methodChoices(input).filter((choice) => !choice.unsupported);
  const remedy = able.length
    ? `Use ${able.map((choice) => `"${choice.name}"`).join(" or ")}.`
    : 'No method can as it stands; "newton" solves any shape for every fluid but the second-order one.';
  throw new InputError(`"${name}" cannot solve this case: ${unsupported}. ${remedy}`, "method.name");
}
