<script setup lang="ts">
import { Plus } from "lucide-vue-next";
import { computed } from "vue";
import { splitPath } from "../../solver/case/paths";
import type { Choice } from "../controls/choice";
import PropertyRow from "../controls/PropertyRow.vue";
import SelectField from "../controls/SelectField.vue";
import TextButton from "../controls/TextButton.vue";
import { useDesign } from "../design/store";
import { useCaseForm } from "../form/case-form";
import NumberListField from "../form/NumberListField.vue";
import { boundProblem } from "../form/schema-node";
import { useDocument } from "../state/document";
import { useProblems } from "../state/problems";
import { valuesAround } from "./sweepable";

/** The second number of a sweep. `options` are those that it may be. */
const { options } = defineProps<{ options: readonly Choice[] }>();
const design = useDesign();
const document = useDocument();
const form = useCaseForm();
const problems = useProblems();

const ACROSS = ["sweep", "across"];
const NONE = { value: "", label: "Nothing" };

const parameter = computed(() => splitPath(String(document.get([...ACROSS, "parameter"]) ?? "")).join("."));
const values = computed({
  get: () => [form.resolved([...ACROSS, "values"])].flat().filter((value) => typeof value === "number"),
  set: (given) => document.set([...ACROSS, "values"], given),
});
const first = computed(
  () => design.numbers.find(({ value }) => options.some((option) => option.value === value)) ?? options.at(0),
);

function vary(path?: string): void {
  const node = form.node(splitPath(path ?? "")) ?? {};
  const isValid = (value: number): boolean => !boundProblem(node, value);
  const around = path && valuesAround(design.valueOf(path) || 0, isValid, node.type === "integer");
  document.set(ACROSS, around ? { parameter: path, values: around } : undefined);
}
</script>

<template>
  <template v-if="parameter">
    <PropertyRow label="Across" :error="problems.at([...ACROSS, 'parameter'])" wide>
      <SelectField label="Across" :options="[NONE, ...options]" :model-value="parameter" @update:model-value="vary" />
    </PropertyRow>
    <PropertyRow label="Its values" :error="problems.at([...ACROSS, 'values'])" wide>
      <NumberListField v-model="values" label="Second number's steps" :unit="design.unitOf(parameter)" />
    </PropertyRow>
  </template>
  <TextButton v-else-if="first" :icon="Plus" @click="vary(first.value)">Make it a map</TextButton>
</template>
