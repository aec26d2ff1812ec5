<script setup lang="ts">
import { Minus, Plus, X } from "lucide-vue-next";
import { computed } from "vue";
import { isRecord } from "../../solver/case/paths";
import IconButton from "../controls/IconButton.vue";
import NoticeBox from "../controls/NoticeBox.vue";
import NumberField from "../controls/NumberField.vue";
import PanelSection from "../controls/PanelSection.vue";
import PropertyRow from "../controls/PropertyRow.vue";
import TextButton from "../controls/TextButton.vue";
import TextField from "../controls/TextField.vue";
import { useCaseForm } from "../form/case-form";
import GroupProblems from "../form/GroupProblems.vue";
import { useDocument } from "../state/document";
import { useProblems } from "../state/problems";
import { useShown } from "../state/shown";
import GoalRows from "./GoalRows.vue";
import NumberChoice from "./NumberChoice.vue";
import { useDesign } from "./store";

const design = useDesign();
const document = useDocument();
const form = useCaseForm();
const problems = useProblems();
const shown = useShown();

const VARY = ["design", "vary"];
const LIMITS = ["design", "subjectTo"];
const ENDS = ["From", "To"];
const LIMIT_HELP = "An inequality, as in vortexLength <= 0.1, in the case's own numbers: SI if it has units.";

const ranges = computed(() => {
  const given = document.get(VARY);
  return isRecord(given) ? given : {};
});
const paths = computed(() => Object.keys(ranges.value));
const limits = computed(() => [document.get(LIMITS) ?? []].flat().map(String));
const unused = computed(() => design.numbers.find(({ value }) => !paths.value.includes(value))?.value);
const leading = computed(() => design.quantities[0]?.value ?? "pressureDrop");

function rangeOf(path: string): number[] {
  const value = design.valueOf(path);
  return value ? [value / 2, 2 * value] : [0, 1];
}

const begin = (path: string): void =>
  document.set(["design"], { vary: { [path]: rangeOf(path) }, minimise: leading.value });

function replace(old: string, path: string): void {
  const entries = Object.entries(ranges.value).map((entry) => (entry[0] === old ? [path, rangeOf(path)] : entry));
  document.set(VARY, Object.fromEntries(entries));
}

function addLimit(): void {
  const present = Number((shown.quantities[leading.value]?.value ?? 1).toPrecision(2));
  document.set(LIMITS, [...limits.value, `${leading.value} <= ${present}`]);
}
</script>

<template>
  <PanelSection title="Design">
    <template #actions>
      <IconButton
        v-if="document.case.design"
        :icon="Minus"
        label="Remove the design"
        @click="document.set(['design'], undefined)"
      />
      <IconButton v-else-if="unused" :icon="Plus" label="Add a design" @click="begin(unused)" />
    </template>
    <template v-if="document.case.design">
      <GroupProblems :path="['design']" :known="Object.keys(form.node(['design'])?.properties ?? {})" />
      <GoalRows />
      <template v-for="(path, k) in paths" :key="k">
        <PropertyRow label="Vary" wide>
          <NumberChoice
            :label="`Varied number ${k + 1}`"
            :path
            :taken="paths"
            @choose="replace(path, $event)"
            @remove="document.set([...VARY, path], undefined)"
          />
        </PropertyRow>
        <PropertyRow v-for="(label, end) in ENDS" :key="end" :label>
          <NumberField
            :label="`Varied number ${k + 1} ${label.toLowerCase()}`"
            :unit="design.unitOf(path)"
            :model-value="Number(form.resolved([...VARY, path, end]))"
            @update:model-value="document.set([...VARY, path, end], $event)"
          />
        </PropertyRow>
      </template>
      <NoticeBox v-if="problems.at(VARY)" tone="error" role="alert">{{ problems.at(VARY) }}</NoticeBox>
      <PropertyRow
        v-for="(text, k) in limits"
        :key="k"
        label="Limit"
        :help="LIMIT_HELP"
        :error="problems.at([...LIMITS, k])"
        wide
      >
        <div class="row limit">
          <TextField
            :label="`Limit ${k + 1}`"
            :model-value="text"
            @update:model-value="document.set([...LIMITS, k], $event)"
          />
          <IconButton :icon="X" :label="`Remove limit ${k + 1}`" @click="document.set([...LIMITS, k], undefined)" />
        </div>
      </PropertyRow>
      <div class="row">
        <TextButton v-if="unused" :icon="Plus" @click="document.set([...VARY, unused], rangeOf(unused))"
          >Vary another</TextButton
        >
        <TextButton :icon="Plus" @click="addLimit">Add a limit</TextButton>
      </div>
    </template>
  </PanelSection>
</template>

<style scoped>
.limit > :first-child {
  flex: 1;
  min-width: 0;
}
</style>
