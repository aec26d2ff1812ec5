import { defineStore } from "pinia";
import { computed, ref, shallowRef, watch } from "vue";
import { chooseColumns, recogniseColumns, type ColumnChoices } from "../../../files/rheometry/columns";
import type { FitRequest } from "../../../files/rheometry/fit-steps";
import type { Role } from "../../../files/rheometry/roles";
import { checkFileCount, type DataFile } from "../../../files/rheometry/steps";
import { sameHeadings } from "../../../files/table/blocks";
import type { DecimalMark } from "../../../files/table/numbers";
import { InputError } from "../../../solver/errors";
import type { DataKind } from "../../../solver/rheology/fit/data";
import { dataKindOf, FITTED_MODELS } from "../../../solver/rheology/fit/fit";
import { JOINT_MODELS } from "../../../solver/rheology/fit/joint";
import { MODELS, type ModelName } from "../../../solver/rheology/models";
import { useDocument } from "../../state/document";
import { useFluid } from "../store";
import type { Outcome } from "./program";
import { fitWorker } from "./worker";

const USUAL_MODEL: Record<DataKind, ModelName> = { "flow-curve": "carreau-yasuda", oscillation: "oldroyd-b" };

/** The files being fitted and the user's choices. Nothing reaches the case until the fit is accepted. */
export const useFitting = defineStore("fitting", () => {
  const document = useDocument();
  const current = useFluid();
  const worker = fitWorker();
  const open = ref(false);
  const files = shallowRef<DataFile[]>([]);
  const model = ref<ModelName>(USUAL_MODEL["flow-curve"]);
  const corrections = shallowRef<ColumnChoices>({});
  const decimal = ref<DecimalMark>();
  const modes = ref<number>();
  /** Empty until the user chooses steps or a master curve. */
  const selection = shallowRef<Pick<FitRequest, "steps" | "masterCurve" | "referenceTemperature" | "shift">>({});
  /** The latest, which stays on show while the next is on its way. */
  const outcome = shallowRef<Outcome>();
  const jobs = ref(0);

  const kind = computed(() => dataKindOf(MODELS[model.value]));
  const models = computed(() => FITTED_MODELS.filter((name) => dataKindOf(MODELS[name]) === kind.value));
  const steps = computed(() => outcome.value?.steps ?? []);
  const chosen = computed(() => selection.value.steps ?? outcome.value?.chosen ?? []);
  const fitted = computed(() => outcome.value?.fitted.value);
  /** The one whose columns are on show. */
  const table = computed(() => {
    const taken = steps.value.filter(({ number }) => chosen.value.includes(number));
    return (taken.find((step) => step.kind === kind.value) ?? taken[0])?.table;
  });
  const assignment = computed(() => table.value && chooseColumns(table.value, kind.value, corrections.value));
  const columns = computed(() => assignment.value?.choices ?? {});
  const roles = computed(() => assignment.value?.roles ?? []);

  const run: typeof worker.run = (job) => {
    jobs.value++;
    return worker.run(job).finally(() => jobs.value--);
  };

  const request = computed<FitRequest>(() => ({
    ...selection.value,
    model: model.value,
    columns: corrections.value,
    decimal: decimal.value,
    modes: kind.value === "oscillation" ? modes.value : undefined,
    density: current.fluid?.density,
  }));

  async function refit(): Promise<void> {
    if (!open.value) return worker.stop();
    if (files.value.length > 0)
      outcome.value = (await run(({ fit }) => fit(files.value, request.value))) ?? outcome.value;
  }
  watch([open, files, request], refit);
  // Columns are chosen by number, which means something else under other headings.
  watch(table, (next, last) => {
    if (next && last && !sameHeadings(next.columns, last.columns) && Object.keys(corrections.value).length > 0)
      corrections.value = {};
  });

  /** Starts from the case's own model, if that suits the data and can follow a curve. */
  function suitModel(kinds: (DataKind | undefined)[]): void {
    const next = kinds.includes("oscillation") ? "oscillation" : "flow-curve";
    const isJoint = next === "oscillation" && kinds.includes("flow-curve");
    const suits = (name?: string): boolean =>
      FITTED_MODELS.some(
        (each) => each === name && dataKindOf(MODELS[each]) === next && (!isJoint || JOINT_MODELS.includes(each)),
      );
    const own = current.model?.name === "newtonian" ? undefined : (current.model?.name as ModelName);
    model.value = [own, model.value].find(suits) ?? (isJoint ? "giesekus" : USUAL_MODEL[next]);
  }

  function chooseKind(next: DataKind): void {
    suitModel([next]);
    corrections.value = {};
    selection.value = {};
  }

  /** Opens a file in place of those that are open, or beside them. */
  async function load(source: Uint8Array | string, name: string, beside = false): Promise<void> {
    const earlier = beside ? files.value : [];
    checkFileCount(earlier.length + 1);
    const reading = await run(({ read }) => read(source, name));
    if (!reading) return;
    if (!reading.value) {
      void refit();
      throw new InputError(reading.problem);
    }
    const kinds = [...(beside ? steps.value : []), ...reading.value.steps]
      .filter((step) => step.isSweep)
      .map((step) => step.kind);
    const own = current.model && current.model.name !== "newtonian" ? dataKindOf(current.model) : undefined;
    chooseKind((kinds.includes(own) ? own : kinds[0]) ?? reading.value.steps[0].kind ?? "flow-curve");
    if (beside) suitModel(kinds);
    files.value = [...earlier, reading.value.file];
    outcome.value = decimal.value = modes.value = undefined;
    open.value = true;
  }

  function chooseStep(number: number, isTaken: boolean): void {
    const numbers = [...chosen.value.filter((each) => each !== number), ...(isTaken ? [number] : [])];
    const kinds = steps.value.flatMap((step) => (numbers.includes(step.number) && step.kind) || []);
    const isSuited =
      kinds.every((each) => each === kind.value) ||
      (kinds.includes("oscillation") && JOINT_MODELS.includes(model.value));
    if (!isSuited) suitModel(kinds);
    selection.value = { ...selection.value, masterCurve: false, steps: numbers };
  }

  /** Gives a role a column, and perhaps a unit. A role that had this column gets the one set free. */
  function assign(role: Role, column: number, unit?: string): void {
    const next = { ...columns.value };
    const displaced = roles.value.find((other) => other !== role && next[other]?.column === column);
    if (displaced && next[role]) next[displaced] = { column: next[role].column };
    correct({ ...next, [role]: { column, unit } });
  }

  /** Reads the second column of a flow curve as a viscosity or as a shear stress. */
  function readAs(role: Role): void {
    const { rate, [roles.value[1]]: second } = columns.value;
    const column = (table.value && recogniseColumns(table.value)[role]?.column) ?? second?.column ?? 1;
    correct({ ...(rate && { rate }), [role]: { column } });
  }

  /** A correction is meant for the steps on show, so those stay. */
  function correct(next: ColumnChoices): void {
    corrections.value = next;
    if (steps.value.length > 1) selection.value = { ...selection.value, steps: chosen.value };
  }

  function accept(): void {
    if (!fitted.value) return;
    const { fit, data, master } = fitted.value;
    const thermal = master && { referenceTemperature: master.referenceTemperature, shift: master.shift };
    current.adopt(fit.fluid, thermal);
    document.update({ measurements: { source: files.value.map(({ name }) => name).join(", "), ...data, thermal } });
    open.value = false;
  }

  return {
    open,
    files,
    steps,
    chosen,
    selection,
    table,
    kind,
    model,
    models,
    modes,
    decimal,
    roles,
    columns,
    fitted,
    problem: computed(() => outcome.value?.fitted.problem),
    busy: computed(() => jobs.value > 0),
    load,
    chooseKind,
    chooseStep,
    assign,
    readAs,
    accept,
  };
});
