<script setup lang="ts">
import { computed } from "vue";
import type { Path } from "../../solver/case/paths";
import PropertyRow from "../controls/PropertyRow.vue";
import SelectField from "../controls/SelectField.vue";
import { useProblems } from "../state/problems";
import { useCaseForm } from "./case-form";
import { branchesOf, branchFor, starterOf, type SchemaNode } from "./schema-node";
import { useDocument } from "../state/document";
import { inWords } from "./words";

/** Chooses among the branches of a union, which differ in the field `tag`. */
const { path, node, tag } = defineProps<{ path: Path; node: SchemaNode; tag: string }>();
const form = useCaseForm();
const problems = useProblems();
const document = useDocument();

const nameOf = (branch: SchemaNode): string => String(branch.properties?.[tag]?.const);
const branches = computed(() => branchesOf(node).filter((branch) => branch.properties?.[tag]));
const chosen = computed(() => branchFor(node, form.value(path)));
const label = computed(() => chosen.value.properties?.[tag].title ?? inWords(tag));

function choose(name?: string): void {
  const branch = branches.value.find((candidate) => nameOf(candidate) === name);
  if (branch) form.set(path, starterOf(branch, document.get(path) ?? {}));
}
</script>

<template>
  <PropertyRow :label :help="chosen.description" :error="problems.at([...path, tag])">
    <SelectField
      :label
      :model-value="nameOf(chosen)"
      :options="branches.map((branch) => ({ value: nameOf(branch), label: branch.title ?? inWords(nameOf(branch)) }))"
      @update:model-value="choose"
    />
  </PropertyRow>
</template>
