<script setup lang="ts">
import { computed } from "vue";
import { entry } from "../../figure/sources";
import { isRecord } from "../../solver/case/paths";
import NumberField from "../controls/NumberField.vue";
import PropertyRow from "../controls/PropertyRow.vue";
import SegmentedControl from "../controls/SegmentedControl.vue";
import SelectField from "../controls/SelectField.vue";
import TextField from "../controls/TextField.vue";
import { useCaseForm } from "../form/case-form";
import { useDocument } from "../state/document";
import { renamed } from "../state/edit";
import { useProblems } from "../state/problems";
import { useShown } from "../state/shown";
import { useDesign } from "./store";

const design = useDesign();
const document = useDocument();
const form = useCaseForm();
const problems = useProblems();
const shown = useShown();

const GOALS = [
  { value: "target", label: "Target" },
  { value: "minimise", label: "Least" },
  { value: "maximise", label: "Most" },
];
const FORMULA_HELP = "Of quantities and parameters by name, in the case's own numbers: SI if it has units.";

const settings = computed(() => (isRecord(document.case.design) ? document.case.design : {}));
const goal = computed(() => (GOALS.find(({ value }) => value in settings.value) ?? GOALS[0]).value);
const targets = computed(() => (isRecord(settings.value.target) ? settings.value.target : {}));
const formulas = computed(() =>
  goal.value === "target" ? Object.keys(targets.value) : [String(settings.value[goal.value])],
);
const isQuantity = (text: string): boolean => design.quantities.some(({ value }) => value === text);

function aim(kind = goal.value, text = formulas.value[0] ?? ""): void {
  const { target: _target, minimise: _minimise, maximise: _maximise, ...rest } = settings.value;
  const present = Number((entry(shown.quantities, text)?.value ?? 1).toPrecision(2));
  document.set(["design"], { ...rest, [kind]: kind === "target" ? { [text]: present } : text });
}

function rewrite(old: string, text: string): void {
  const isAlone = formulas.value.length === 1;
  if (goal.value !== "target" || (isAlone && isQuantity(text))) aim(goal.value, text);
  else document.set(["design", "target"], renamed(targets.value, old, text));
}
</script>

<template>
  <SegmentedControl label="Goal" :options="GOALS" :model-value="goal" @update:model-value="aim($event)" />
  <template v-for="(text, k) in formulas" :key="k">
    <PropertyRow v-if="design.quantities.length > 0" label="Of" wide>
      <SelectField
        label="Quantity of the goal"
        placeholder="A formula"
        :options="design.quantities"
        :model-value="isQuantity(text) ? text : undefined"
        @update:model-value="rewrite(text, $event!)"
      />
    </PropertyRow>
    <PropertyRow label="Formula" :help="FORMULA_HELP" :error="problems.at(['design', goal])" wide>
      <TextField label="Formula of the goal" :model-value="text" @update:model-value="rewrite(text, $event)" />
    </PropertyRow>
    <PropertyRow v-if="goal === 'target'" label="Wanted">
      <NumberField
        label="Wanted"
        :unit="entry(shown.quantities, text)?.unit"
        :model-value="Number(form.resolved(['design', 'target', text]))"
        @update:model-value="document.set(['design', 'target', text], $event)"
      />
    </PropertyRow>
  </template>
</template>
