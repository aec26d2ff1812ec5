<script setup lang="ts">
import { Minus, Plus } from "lucide-vue-next";
import { computed } from "vue";
import { splitPath } from "../../solver/case/paths";
import { MAXIMUM_SWEEP_VALUES } from "../../solver/study";
import { formatValue } from "../../solver/units";
import IconButton from "../controls/IconButton.vue";
import NumberField from "../controls/NumberField.vue";
import PanelSection from "../controls/PanelSection.vue";
import PropertyRow from "../controls/PropertyRow.vue";
import SegmentedControl from "../controls/SegmentedControl.vue";
import SelectField from "../controls/SelectField.vue";
import { useCaseForm } from "../form/case-form";
import NumberListField from "../form/NumberListField.vue";
import { boundProblem } from "../form/schema-node";
import { useParameters } from "../parameters/store";
import { useDocument } from "../state/document";
import { useProblems } from "../state/problems";
import AcrossRows from "./AcrossRows.vue";
import { favouriteOf, numberPaths, spaced, valuesAround } from "./sweepable";

const document = useDocument();
const form = useCaseForm();
const problems = useProblems();
const parameters = useParameters();

const SPACINGS = [
  { value: "even", label: "Even" },
  { value: "ratio", label: "Log" },
];

const parameter = computed(() => splitPath(String(document.get(["sweep", "parameter"]) ?? "")).join("."));
const options = computed(() => {
  const names = new Set([...numberPaths(form.root, form.resolved).map((path) => path.join(".")), parameter.value]);
  return [...names].filter(Boolean).map((value) => ({ value, label: form.labelOf(splitPath(value)) }));
});
const node = computed(() => form.node(splitPath(parameter.value)) ?? {});
const unit = computed(() => {
  const path = splitPath(parameter.value);
  return path[0] === "parameters" ? parameters.units.get(String(path[1])) || undefined : form.unitAt(path);
});
const values = computed({
  get: () => [form.resolved(["sweep", "values"])].flat().filter((value) => typeof value === "number"),
  set: (given) =>
    document.set(["sweep", "values"], node.value.type === "integer" ? [...new Set(given.map(Math.round))] : given),
});
const range = computed(() => {
  const [from = 0, second = 0] = values.value;
  const [to, count] = [values.value.at(-1) ?? 0, values.value.length];
  const byRatio =
    count > 2 && from * to > 0 && from !== to && Math.abs(spaced(from, to, count, true)[1] / second - 1) < 1e-3;
  return { from, to, count, byRatio };
});

function respace(change: Partial<typeof range.value>): void {
  const { from, to, count, byRatio } = { ...range.value, ...change };
  values.value = spaced(from, to, count, byRatio && from * to > 0);
}

function favourite(): string {
  const paths = options.value.map(({ value }) => value);
  return favouriteOf(paths, document.units !== "none");
}

function vary(name = favourite()): void {
  const path = splitPath(name);
  const varied = form.node(path) ?? {};
  const around = valuesAround(
    Number(form.resolved(path) ?? 0),
    (value) => !boundProblem(varied, value),
    varied.type === "integer",
  );
  const across =
    document.get(["sweep", "across", "parameter"]) === name ? undefined : document.get(["sweep", "across"]);
  document.set(["sweep"], { parameter: path.join("."), values: around, across });
}

const checkBounds = (value: number): string | undefined =>
  boundProblem(node.value, value, (bound) => formatValue(bound, bound ? unit.value : undefined, document.units));
const checkCount = (count: number): string | undefined =>
  boundProblem({ minimum: 1, maximum: MAXIMUM_SWEEP_VALUES }, count);
</script>

<template>
  <PanelSection title="Sweep">
    <template #actions>
      <IconButton
        v-if="document.case.sweep"
        :icon="Minus"
        label="Remove the sweep"
        @click="document.set(['sweep'], undefined)"
      />
      <IconButton v-else :icon="Plus" label="Add a sweep" @click="vary()" />
    </template>
    <template v-if="document.case.sweep">
      <PropertyRow label="Vary" :error="problems.at(['sweep', 'parameter'])" wide>
        <SelectField label="Vary" :options :model-value="parameter" @update:model-value="vary" />
      </PropertyRow>
      <PropertyRow label="From">
        <NumberField
          label="From"
          :unit
          :check="checkBounds"
          :model-value="range.from"
          @update:model-value="respace({ from: $event })"
        />
      </PropertyRow>
      <PropertyRow label="To">
        <NumberField
          label="To"
          :unit
          :check="checkBounds"
          :model-value="range.to"
          @update:model-value="respace({ to: $event })"
        />
      </PropertyRow>
      <PropertyRow label="Points">
        <NumberField
          label="Points"
          integer
          :check="checkCount"
          :model-value="range.count"
          @update:model-value="respace({ count: $event })"
        />
      </PropertyRow>
      <PropertyRow v-if="range.from * range.to > 0 && range.count > 2" label="Spacing">
        <SegmentedControl
          label="Spacing"
          :options="SPACINGS"
          :model-value="range.byRatio ? 'ratio' : 'even'"
          @update:model-value="respace({ byRatio: $event === 'ratio' })"
        />
      </PropertyRow>
      <PropertyRow
        label="Values"
        help="Type or paste any values, in the order in which to solve them."
        :error="problems.at(['sweep', 'values'])"
        wide
      >
        <NumberListField v-model="values" label="Values" :unit />
      </PropertyRow>
      <AcrossRows :options="options.filter(({ value }) => value !== parameter)" />
    </template>
  </PanelSection>
</template>
