import type { InjectionKey, Ref } from "vue";
import type { UnitSystem } from "../../solver/units";

/** The units of the open case, which every number field follows. */
export const UNIT_SYSTEM: InjectionKey<Readonly<Ref<UnitSystem>>> = Symbol("unit system");

/** Where a field puts what is wrong with the text being typed, for its row to show. */
export const TYPING_ERROR: InjectionKey<Ref<string | undefined>> = Symbol("typing error");

/** Makes a unit the one in which the open case shows its kind. */
export const CHOOSE_UNIT: InjectionKey<(si: string, name: string) => void> = Symbol("choose unit");

export interface NamedNumbers {
  readonly values: Readonly<Record<string, number>>;
  /** The SI unit of each for which it is known. */
  readonly units: ReadonlyMap<string, string>;
  /** Why a new one cannot have this name. */
  problemWith(name: string): string | undefined;
  define(name: string, given: number | string, unit?: string): void;
}

/** The parameters of the open case, which every number field can read. */
export const PARAMETERS: InjectionKey<NamedNumbers> = Symbol("parameters");

/** SI units that can stand for each other. A value typed in one, into a field of another, is handed to `accept`. */
export const ALTERNATIVES: InjectionKey<{ units: readonly string[]; accept(unit: string, value: number): void }> =
  Symbol("alternatives");
