import type { InjectionKey, Ref } from "vue";
import type { UnitSystem } from "../../solver/units";

/** The units of the open case, which every number field follows. */
export const UNIT_SYSTEM: InjectionKey<Readonly<Ref<UnitSystem>>> = Symbol("unit system");

/** Where a field puts what is wrong with the text being typed, for its row to show. */
export const TYPING_ERROR: InjectionKey<Ref<string | undefined>> = Symbol("typing error");

/** The size of the case's numbers of an SI unit, which sets the unit of a field that is empty or zero. */
export const TYPICAL_SIZE: InjectionKey<(unit?: string) => number> = Symbol("typical size");
