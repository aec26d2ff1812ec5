<script setup lang="ts">
import { computed, inject, onUnmounted, ref, shallowRef, watch } from "vue";
import { displayUnit, formatNumber, parseValue, type DisplayUnit, type UnitSystem } from "../../solver/units";
import { TYPICAL_SIZE, TYPING_ERROR, UNIT_SYSTEM } from "./context";
import { useDraft } from "./draft";
import { nudged } from "./nudge";
import { messageOf } from "./toasts";

const props = defineProps<{
  modelValue?: number;
  formula?: string;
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
  /** With it, text that is not a number is an expression, held by the model `formula`. */
  checkFormula?: (text: string) => string | undefined;
}>();
const emit = defineEmits<{ "update:modelValue": [value: number | undefined]; "update:formula": [text: string] }>();

const SHOWN_DIGITS = 8;
const caseSystem = inject(UNIT_SYSTEM, ref("none"));
const typicalSize = inject(TYPICAL_SIZE, () => 0);
const rowError = inject(TYPING_ERROR, ref());
const units = computed(() => props.system ?? caseSystem.value);
const applying = computed(
  () => props.modelValue ?? (typeof props.placeholder === "number" ? props.placeholder : undefined),
);

/** An expression is always in the SI unit. */
const magnitude = computed(() => (props.formula ? 0 : applying.value || typicalSize(props.unit)));

/** A value stays in the unit in which it was typed. */
const typedAs = shallowRef<{ value: number; unit: DisplayUnit }>();
const shownUnit = computed(() =>
  typedAs.value && typedAs.value.value === props.modelValue && units.value === "si"
    ? typedAs.value.unit
    : displayUnit(props.unit, units.value, magnitude.value),
);
const show = (value?: number | string): string =>
  typeof value === "number" ? formatNumber(value / shownUnit.value.factor, SHOWN_DIGITS) : (value ?? "");

function read(typed: string): { value?: number; unit?: DisplayUnit; expression?: string; error?: string } {
  if (!typed.trim()) return props.optional ? {} : { error: "Type a number." };
  try {
    const { value, hadUnit } = parseValue(typed, props.unit, shownUnit.value);
    if (hadUnit && units.value === "none") return { error: "This case has no units. Set its units to SI first." };
    if (props.integer && !Number.isInteger(value)) return { error: "Type a whole number." };
    const larger = displayUnit(props.unit, units.value, 100 * value);
    const named = typed.trim().replace(/^[^a-zµ]*/i, "") === larger.name ? larger : undefined;
    return { value, unit: hadUnit ? named : shownUnit.value, error: props.check?.(value) };
  } catch (error) {
    return props.checkFormula
      ? { expression: typed.trim(), error: props.checkFormula(typed) }
      : { error: messageOf(error) };
  }
}

function accept(typed: string): boolean {
  const { value, unit, expression, error } = read(typed);
  if (error) return false;
  typedAs.value = unit?.name && value !== undefined ? { value, unit } : undefined;
  if (expression) emit("update:formula", expression);
  else emit("update:modelValue", value);
  return true;
}

const { draft, text, listeners } = useDraft(() => props.formula ?? show(props.modelValue), accept);
const error = computed(() => (draft.value === undefined ? undefined : read(draft.value).error));
watch(error, (message) => (rowError.value = message));
onUnmounted(() => error.value && (rowError.value = undefined));

function nudge(steps: number): void {
  if (read(text.value).expression) return;
  const from = (read(text.value).value ?? applying.value ?? 0) / shownUnit.value.factor;
  accept(String(nudged(from, steps, props.integer)));
}
</script>

<template>
  <label class="control row number-field" :title="error">
    <span v-if="prefix" class="muted" aria-hidden="true">{{ prefix }}</span>
    <input
      :value="text"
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
    <span v-if="shownUnit.name" class="muted unit">{{ shownUnit.name }}</span>
  </label>
</template>

<style scoped>
.number-field {
  gap: 5px;
  cursor: text;
}

.unit {
  font-size: var(--text-small);
  white-space: nowrap;
}
</style>
