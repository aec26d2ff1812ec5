import { defineStore } from "pinia";
import { computed, ref, shallowRef } from "vue";
import {
  chooseColumns,
  NEEDED_ROLES,
  recogniseColumns,
  recogniseKind,
  type ColumnChoices,
} from "../../../files/rheometry/columns";
import { readMeasurements } from "../../../files/rheometry/measurements";
import type { Role } from "../../../files/rheometry/roles";
import type { DecimalMark } from "../../../files/table/numbers";
import { readTable, type TextTable } from "../../../files/table/read-table";
import type { DataKind } from "../../../solver/rheology/fit/data";
import { dataKindOf, fitFluid, FITTED_MODELS } from "../../../solver/rheology/fit/fit";
import { MODELS, type ModelName } from "../../../solver/rheology/models";
import { attempt } from "../../results/attempt";
import { useFluid } from "../store";

const USUAL_MODEL: Record<DataKind, ModelName> = { "flow-curve": "carreau-yasuda", oscillation: "oldroyd-b" };

/** The table being fitted and the user's corrections. Nothing reaches the case until the fit is accepted. */
export const useFitting = defineStore("fitting", () => {
  const current = useFluid();
  const open = ref(false);
  const table = shallowRef<TextTable>();
  const model = ref<ModelName>(USUAL_MODEL["flow-curve"]);
  const corrections = shallowRef<ColumnChoices>({});
  const decimal = ref<DecimalMark>();
  const modes = ref<number>();

  const kind = computed(() => dataKindOf(MODELS[model.value]));
  const models = computed(() => FITTED_MODELS.filter((name) => dataKindOf(MODELS[name]) === kind.value));
  const columns = computed<ColumnChoices>(() => ({
    ...(table.value && chooseColumns(table.value, kind.value).choices),
    ...corrections.value,
  }));
  const roles = computed(() =>
    NEEDED_ROLES[kind.value].map((role) =>
      role === "viscosity" && columns.value.stress && !corrections.value.viscosity ? "stress" : role,
    ),
  );

  const outcome = computed(() => {
    const [loaded, options] = [table.value, { columns: corrections.value, decimal: decimal.value }];
    if (!loaded) return undefined;
    return attempt(() => {
      const { data, warnings } = readMeasurements(loaded, kind.value, options);
      const count = kind.value === "oscillation" ? modes.value : undefined;
      const fit = fitFluid(data, MODELS[model.value], { modes: count, density: current.fluid?.density });
      return { data, fit, warnings: [...warnings, ...fit.warnings] };
    });
  });

  /** Starts from the case's own model, if that suits the data and can follow a curve. */
  function chooseKind(next: DataKind): void {
    const own = FITTED_MODELS.find((name) => name === current.model?.name && name !== "newtonian");
    model.value = own && dataKindOf(MODELS[own]) === next ? own : USUAL_MODEL[next];
    corrections.value = {};
  }

  function load(source: Uint8Array | string, name: string): void {
    table.value = readTable(source, name);
    chooseKind(recogniseKind(table.value));
    decimal.value = modes.value = undefined;
    open.value = true;
  }

  /** Gives a role a column, and perhaps a unit. A role that had this column gets the one set free. */
  function assign(role: Role, column: number, unit?: string): void {
    const next = Object.fromEntries(
      roles.value.flatMap((each) => (columns.value[each] ? [[each, columns.value[each]]] : [])),
    );
    const displaced = roles.value.find((other) => other !== role && next[other]?.column === column);
    if (displaced && next[role]) next[displaced] = { column: next[role].column };
    corrections.value = { ...next, [role]: { column, unit } };
  }

  /** Reads the second column of a flow curve as a viscosity or as a shear stress. */
  function readAs(role: Role): void {
    const { rate, [roles.value[1]]: second } = columns.value;
    const column = (table.value && recogniseColumns(table.value)[role]?.column) ?? second?.column ?? 1;
    corrections.value = { ...(rate && { rate }), [role]: { column } };
  }

  function accept(): void {
    if (outcome.value?.value) current.adopt(outcome.value.value.fit.fluid);
    open.value = false;
  }

  return {
    open,
    table,
    kind,
    model,
    models,
    modes,
    decimal,
    roles,
    columns,
    outcome,
    load,
    chooseKind,
    assign,
    readAs,
    accept,
  };
});
