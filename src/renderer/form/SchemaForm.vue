<script setup lang="ts">
import { computed, inject, provide, ref, watchEffect } from "vue";
import type { Path } from "../../solver/case/paths";
import type { Choice } from "../controls/choice";
import DisclosureRows from "../controls/DisclosureRows.vue";
import { useProblems } from "../state/problems";
import BranchField from "./BranchField.vue";
import { CHOICES, useCaseForm } from "./case-form";
import GroupProblems from "./GroupProblems.vue";
import SchemaField from "./SchemaField.vue";
import { applies, branchFor, tagOf } from "./schema-node";
import { inWords } from "./words";

/** The rows of the object at `path` in the open case. */
const props = defineProps<{
  path: Path;
  omit?: readonly string[];
  /** These fields in this order, with none put away under "Advanced". */
  only?: readonly string[];
  choices?: Record<string, readonly Choice[]>;
}>();

const form = useCaseForm();
const problems = useProblems();
const outerChoices = inject(CHOICES, undefined);
provide(
  CHOICES,
  computed(() => props.choices ?? outerChoices?.value),
);

const node = computed(() => form.node(props.path) ?? {});
const branch = computed(() => branchFor(node.value, form.value(props.path)));
const isWanted = (name: string): boolean => !props.omit?.includes(name) && (props.only?.includes(name) ?? true);
const tag = computed(() => (branch.value === node.value ? undefined : tagOf(branch.value)));

const fields = computed(() => {
  const { properties = {}, required = [] } = branch.value;
  return (props.only ?? Object.keys(properties))
    .filter((name) => Object.hasOwn(properties, name) && isWanted(name) && properties[name].const === undefined)
    .map((name) => ({
      path: [...props.path, name],
      node: properties[name],
      label: properties[name].title ?? inWords(name),
      optional: !required.includes(name),
    }))
    .filter((field) => applies(field.node, (name) => form.value([...props.path, name])) || problems.at(field.path));
});
const advanced = computed(() => fields.value.filter((field) => field.node.advanced && !props.only));
const plain = computed(() => fields.value.filter((field) => !advanced.value.includes(field)));

const showsAdvanced = ref(false);
watchEffect(() => advanced.value.some((field) => problems.at(field.path)) && (showsAdvanced.value = true));
</script>

<template>
  <div class="stack schema-form">
    <BranchField v-if="tag && isWanted(tag)" :path :node :tag />
    <SchemaField v-for="field in plain" :key="field.path.join()" v-bind="field" />
    <DisclosureRows v-if="advanced.length > 0" v-model:open="showsAdvanced" label="Advanced"
      ><SchemaField v-for="field in advanced" :key="field.path.join()" v-bind="field"
    /></DisclosureRows>
    <GroupProblems v-if="!only" :path :known="Object.keys(branch.properties ?? {})" />
  </div>
</template>

<style scoped>
.schema-form:empty {
  display: none;
}
</style>
