<script setup lang="ts">
import { Minus, Plus } from "lucide-vue-next";
import { computed } from "vue";
import { splitPath } from "../../solver/case/paths";
import IconButton from "../controls/IconButton.vue";
import NumberField from "../controls/NumberField.vue";
import PanelSection from "../controls/PanelSection.vue";
import PropertyRow from "../controls/PropertyRow.vue";
import SegmentedControl from "../controls/SegmentedControl.vue";
import SelectField from "../controls/SelectField.vue";
import { useCaseForm } from "../form/case-form";
import GroupProblems from "../form/GroupProblems.vue";
import SchemaForm from "../form/SchemaForm.vue";
import { useParameters } from "../parameters/store";
import { useDocument } from "../state/document";
import { useProblems } from "../state/problems";
import { rangeUpTo } from "./next-cases";
import { useStability } from "./store";

const document = useDocument();
const form = useCaseForm();
const problems = useProblems();
const parameters = useParameters();
const stability = useStability();

const ONSET = ["stability", "onset"];
const QUESTIONS = [
  { value: "modes", label: "Modes", about: "Finds the least stable modes of the steady flow." },
  { value: "onset", label: "Onset", about: "Finds where the flow loses its stability, and shows it there." },
  { value: "follow", label: "Follow", about: "Leaves an unstable flow along its mode, on the whole domain." },
];
const ENDS = { from: "From", to: "To" };

const question = computed(() => QUESTIONS.find(({ value }) => document.get(["stability", value])) ?? QUESTIONS[0]);
const parameter = computed(() => splitPath(String(document.get([...ONSET, "parameter"]) ?? "")));
const options = computed(() =>
  [...new Set([...stability.numbers.keys(), parameter.value.join(".")])]
    .filter(Boolean)
    .map((value) => ({ value, label: form.labelOf(splitPath(value)) })),
);
const unit = computed(() => {
  const path = parameter.value;
  return path[0] === "parameters" ? parameters.units.get(String(path[1])) || undefined : form.unitAt(path);
});

const vary = (path = options.value[0].value): void =>
  document.set(["stability"], { onset: rangeUpTo(path, stability.numbers.get(path) || 1) });

function ask(value?: string): void {
  if (value === "onset") vary(stability.onsetRange?.parameter);
  else document.set(["stability"], value === "follow" ? { follow: true } : {});
}
</script>

<template>
  <PanelSection title="Stability">
    <template #actions>
      <IconButton
        v-if="document.case.stability"
        :icon="Minus"
        label="Leave out the stability"
        @click="document.set(['stability'], undefined)"
      />
      <IconButton v-else :icon="Plus" label="Add the stability" @click="ask(document.case.time ? 'follow' : 'modes')" />
    </template>
    <template v-if="document.case.stability">
      <SegmentedControl
        label="Stability"
        :options="QUESTIONS"
        :model-value="question.value"
        @update:model-value="ask"
      />
      <p class="muted">{{ question.about }}</p>
      <GroupProblems :path="['stability']" :known="['onset', 'amplitude']" />
      <template v-if="question.value === 'onset'">
        <PropertyRow label="Critical" :error="problems.at([...ONSET, 'parameter'])" wide>
          <SelectField label="Critical" :options :model-value="parameter.join('.')" @update:model-value="vary" />
        </PropertyRow>
        <PropertyRow v-for="(label, end) in ENDS" :key="end" :label :error="problems.at([...ONSET, end])">
          <NumberField
            :label="`Onset ${end}`"
            :unit
            :model-value="Number(form.resolved([...ONSET, end]) ?? 0)"
            @update:model-value="document.set([...ONSET, end], $event)"
          />
        </PropertyRow>
      </template>
      <SchemaForm v-else-if="document.case.time" :path="['stability']" :only="['amplitude']" />
    </template>
  </PanelSection>
</template>
