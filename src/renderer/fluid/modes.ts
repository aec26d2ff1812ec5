import type { ParameterValues } from "../../solver/rheology/model";

/** A polymer as typed, which may have faults. */
export type TypedPolymer = Record<string, unknown> & { modes?: ParameterValues[] };

/** Adds a mode ten times faster than the fastest. A single mode first moves into a list. */
export function withAnotherMode(fluid: TypedPolymer): TypedPolymer {
  const { polymerViscosity = 1, relaxationTime = 1, ...rest } = fluid;
  const modes = fluid.modes?.length ? fluid.modes : [{ polymerViscosity, relaxationTime } as ParameterValues];
  const fastest = modes.reduce((a, b) => (b.relaxationTime < a.relaxationTime ? b : a));
  const share = (name: string, divisor: number): ParameterValues => {
    const given: unknown = fastest[name];
    const value =
      typeof given === "string" ? `(${given})/${divisor}` : Number((fastest[name] / divisor).toPrecision(3)) || 0;
    return { [name]: value as number };
  };
  return {
    ...rest,
    modes: [...modes, { ...fastest, ...share("polymerViscosity", 4), ...share("relaxationTime", 10) }],
  };
}

/** The last mode left moves out of the list. */
export function withoutMode({ modes = [], ...rest }: TypedPolymer, index: number): TypedPolymer {
  const left = modes.toSpliced(index, 1);
  return left.length > 1 ? { ...rest, modes: left } : { ...rest, ...left[0] };
}

/** Moves one of the model's own parameters from beside the modes into each of them, or back. */
export function withParameterPerMode(fluid: TypedPolymer, name: string, perMode: boolean): TypedPolymer {
  const { [name]: shared, modes = [], ...rest } = fluid;
  const value = (shared ?? modes.find((mode) => name in mode)?.[name] ?? 0) as number;
  if (perMode) return { ...rest, modes: modes.map((mode) => ({ ...mode, [name]: mode[name] ?? value })) };
  return { ...rest, [name]: value, modes: modes.map(({ [name]: _own, ...mode }) => mode) };
}
