<script setup lang="ts">
import { ChevronDown, Plus } from "lucide-vue-next";
import { computed } from "vue";
import { TEMPLATES } from "../../solver/geometry/templates";
import MenuButton from "../controls/MenuButton.vue";
import TextButton from "../controls/TextButton.vue";
import { inWords } from "../form/words";
import { useFiles } from "../state/files";
import type { Group } from "./examples";
import { plainCase, templateCase } from "./new-cases";

const { groups } = defineProps<{ groups: readonly Group[] }>();
const files = useFiles();

const items = computed(() => [
  ...Object.keys(TEMPLATES).map((value) => ({ value, label: inWords(value), detail: "Flow" })),
  ...groups.filter(({ study }) => study !== "flow").map(({ study, title }) => ({ value: study, label: title })),
]);

async function create(value: string): Promise<void> {
  const group = groups.find(({ study }) => study === value);
  await files.create(group ? await plainCase(group.examples[0].case) : templateCase(value as keyof typeof TEMPLATES));
}
</script>

<template>
  <MenuButton :items @choose="create">
    <TextButton variant="primary" :icon="Plus">New case <ChevronDown aria-hidden="true" /></TextButton>
  </MenuButton>
</template>
