<script setup lang="ts">
import { computed, inject, onUnmounted, ref, watch } from "vue";
import { isFunction, readTyped, shownFormula, type Place, type Typed } from "../../solver/case/typed";
import { InputError } from "../../solver/errors";
import { namesWithin } from "../../solver/expression/names";
import { displayUnit, formatNumber, fromUnit, inUnit, type UnitSystem } from "../../solver/units";
import { ALTERNATIVES, PARAMETERS, TYPING_ERROR, UNIT_SYSTEM } from "./context";
import { useDraft } from "./draft";
import { nudged } from "./nudge";
import UnitName from "./UnitName.vue";

const props = defineProps<{
  modelValue?: number;
  /** With `v-model:formula`, a formula of parameters is kept as one, and "gap = 2" makes a parameter. */
  formula?: string;
  // eslint-disable-next-line vue/prop-name-casing -- as a prop, it shows whether anything listens
  "onUpdate:formula"?: (text: string) => void;
  label: string;
  /** The SI unit. In a case with units, "0.4 mm" may be typed, and a bare number is in the unit on show. */
  unit?: string;
  /** Overrides the units of the open case. */
  system?: UnitSystem;
  /** It may be emptied. `placeholder` then says what applies: a default, or a word such as "Auto". */
  optional?: boolean;
  placeholder?: number | string;
  /** A short name inside the box, such as x. */
  prefix?: string;
  integer?: boolean;
  invalid?: boolean;
  /** What is wrong with a value, if anything. It is shown while typing, and the value is not accepted. */
  check?: (value: number) => string | undefined;
  /** Those of a field that may be a function. */
  variables?: readonly string[];
}>();
const emit = defineEmits<{ "update:modelValue": [value: number | undefined] }>();

const SHOWN_DIGITS = 8;
const DEFINITION = /^\s*([^\s=<>!]+)\s*=(?!=)(.*)$/;
const caseSystem = inject(UNIT_SYSTEM, ref("none"));
const parameters = inject(PARAMETERS);
const alternatives = inject(ALTERNATIVES, undefined);
const rowError = inject(TYPING_ERROR, ref());

/** Degrees mean the same in a case without units. */
const system = computed(
  () => props.system ?? (props.unit === "°" && caseSystem.value === "none" ? "si" : caseSystem.value),
);
const applying = computed(
  () => props.modelValue ?? (typeof props.placeholder === "number" ? props.placeholder : undefined),
);
const placeFor = (unit?: string, units = system.value): Place => ({
  unit,
  shown: displayUnit(unit, units, applying.value),
  parameters: parameters?.values ?? {},
  parameterUnits: parameters?.units ?? new Map(),
  variables: props.variables,
});
const place = computed(() => placeFor(props.unit));
const inSI = computed(() => (system.value === "none" ? place.value : placeFor(props.unit, {})));
const isVarying = computed(() => isFunction(props.formula ?? "", place.value));
const shownUnit = computed(() => (isVarying.value ? inSI : place).value.shown);
const show = (value?: number | string, digits = SHOWN_DIGITS): string =>
  typeof value === "number" ? formatNumber(inUnit(value, place.value.shown), digits) : (value ?? "");

type Reading = Typed & { name?: string; otherUnit?: string; error?: string };

function attempt(text: string, at: Place): Reading {
  try {
    return readTyped(text, at);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { error: error.problem.replace(/^cannot/, "Cannot") };
  }
}

function read(typed: string): Reading {
  if (!typed.trim()) return props.optional ? {} : { error: "Type a number." };
  const [, name, text = typed] = (props["onUpdate:formula"] && DEFINITION.exec(typed)) || [];
  const reading = attempt(text, place.value);
  if (reading.error) {
    const units = alternatives?.units.includes(props.unit ?? "") ? alternatives.units : [];
    const others = units.map((otherUnit) => ({ ...attempt(typed, placeFor(otherUnit)), otherUnit }));
    return others.find(({ value, formula }) => value !== undefined && !formula) ?? reading;
  }
  const { value } = reading;
  if (value === undefined) return name ? { error: "A parameter is one number, and cannot vary." } : reading;
  if (props.integer && !Number.isInteger(value)) return { error: "Type a whole number." };
  return { ...reading, name, error: (name && parameters?.problemWith(name)) || props.check?.(value) };
}

function accept(typed: string): boolean {
  const { value, formula, name, otherUnit, error } = read(typed);
  const keep = props["onUpdate:formula"];
  if (error) return false;
  if (name) parameters?.define(name, formula ?? value!, props.unit ?? "");
  if (otherUnit) alternatives?.accept(otherUnit, value!);
  else if (keep && (name ?? formula)) keep(name ?? formula!);
  else emit("update:modelValue", value);
  return true;
}

/** What the formula comes to, unless it varies or has a fault. */
const outcome = computed(() => (props.formula ? attempt(props.formula, inSI.value).value : undefined));
const formulaText = computed(() => {
  const { formula } = props;
  const isNumber = outcome.value !== undefined && !namesWithin(formula!, Object.keys(place.value.parameters)).length;
  return formula === undefined || isNumber ? undefined : shownFormula(formula, place.value);
});

const { draft, text, listeners } = useDraft(() => formulaText.value ?? show(outcome.value ?? props.modelValue), accept);
const error = computed(() => (draft.value === undefined ? undefined : read(draft.value).error));
watch(error, (message) => (rowError.value = message));
onUnmounted(() => error.value && (rowError.value = undefined));

function nudge(steps: number): void {
  const { formula, name, value = applying.value } = read(text.value);
  if (formula || name) return;
  accept(String(nudged(inUnit(value ?? fromUnit(0, shownUnit.value), shownUnit.value), steps, props.integer)));
}
</script>

<template>
  <label class="control row number-field" :title="error ?? formulaText">
    <span v-if="prefix" class="muted" aria-hidden="true">{{ prefix }}</span>
    <input
      :value="text"
      :class="{ formula: formulaText && !isVarying }"
      :placeholder="show(placeholder)"
      :aria-label="label"
      :aria-invalid="invalid || error !== undefined"
      autocomplete="off"
      spellcheck="false"
      v-on="listeners"
      @focus="($event.target as HTMLInputElement).select()"
      @keydown.up.prevent="nudge($event.shiftKey ? 10 : 1)"
      @keydown.down.prevent="nudge($event.shiftKey ? -10 : -1)"
    />
    <span v-if="formulaText && outcome !== undefined && draft === undefined" class="muted outcome"
      >= {{ show(outcome, 4) }}</span
    >
    <UnitName
      v-if="shownUnit.name"
      class="unit"
      :name="shownUnit.name"
      :si="props.system || isVarying ? undefined : unit"
    />
  </label>
</template>

<style scoped>
.number-field {
  gap: 5px;
  cursor: text;
}

.formula {
  color: var(--accent);
}

.outcome,
.unit {
  font-size: var(--text-small);
  white-space: nowrap;
}
</style>
