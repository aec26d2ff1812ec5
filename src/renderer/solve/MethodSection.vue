<script setup lang="ts">
import { GitCompareArrows } from "lucide-vue-next";
import { computed } from "vue";
import { methodChoices, METHODS, type MethodChoice } from "../../solver/studies/flow/methods";
import DisclosureRows from "../controls/DisclosureRows.vue";
import NoticeBox from "../controls/NoticeBox.vue";
import PanelSection from "../controls/PanelSection.vue";
import SelectField from "../controls/SelectField.vue";
import TextButton from "../controls/TextButton.vue";
import { useCaseForm } from "../form/case-form";
import SchemaForm from "../form/SchemaForm.vue";
import HelpButton from "../help/HelpButton.vue";
import { solveWith } from "../shell/commands";
import { useDocument } from "../state/document";
import { useFlow } from "../state/flow";
import { useProblems } from "../state/problems";
import { useRun } from "../state/run";
import { compareWithEngine } from "./compare";
import { engineCase } from "./engine-case";

const document = useDocument();
const form = useCaseForm();
const flow = useFlow();
const problems = useProblems();
const run = useRun();

/** Until the case is whole, nothing is known against any method. */
const choices = computed<MethodChoice[]>(() =>
  flow.input
    ? methodChoices(flow.input)
    : Object.entries(METHODS).map(([name, { options }]) => ({
        name,
        title: options.meta()?.title ?? name,
        description: "",
      })),
);
const chosen = computed(() => choices.value.find(({ name }) => name === form.value(["method", "name"])));
const options = computed(() =>
  choices.value
    .filter((choice) => !choice.unsupported || choice === chosen.value)
    .map(({ name, title, unsupported }) => ({ value: name, label: title, disabled: unsupported !== undefined })),
);
const unfit = computed(() => choices.value.filter((choice) => choice.unsupported && choice !== chosen.value));
const comparison = computed(() => flow.input && engineCase(document.case, flow.input));
</script>

<template>
  <PanelSection title="Method">
    <template #actions
      ><HelpButton
        :page="`methods/${chosen?.name === 'newton' ? 'engine' : chosen?.name}.md`"
        label="About this method"
    /></template>
    <SelectField
      label="Method"
      placeholder="Automatic"
      :options
      :model-value="chosen?.name"
      @update:model-value="document.set(['method'], { name: $event })"
    />
    <p v-if="chosen?.description" class="muted">{{ chosen.description }}</p>
    <NoticeBox v-if="problems.at(['method', 'name'])" tone="error" role="alert">
      {{ chosen?.unsupported ? `It cannot solve this case: ${chosen.unsupported}.` : problems.at(["method", "name"]) }}
    </NoticeBox>
    <SchemaForm :path="['method']" :omit="['name']" />
    <DisclosureRows v-if="unfit.length > 0" label="Why not the other methods?">
      <p v-for="{ name, title, unsupported } in unfit" :key="name" class="muted">
        <span class="name">{{ title }}:</span> {{ unsupported }}.
      </p>
    </DisclosureRows>
    <TextButton
      v-if="comparison"
      :icon="GitCompareArrows"
      :disabled="run.running"
      @click="solveWith(compareWithEngine)"
    >
      Compare with {{ comparison.short }}
    </TextButton>
  </PanelSection>
</template>

<style scoped>
.name {
  color: var(--text);
}
</style>
