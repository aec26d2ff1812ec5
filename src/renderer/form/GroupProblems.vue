<script setup lang="ts">
import { computed } from "vue";
import type { Path } from "../../solver/case/paths";
import NoticeBox from "../controls/NoticeBox.vue";
import TextButton from "../controls/TextButton.vue";
import { useDocument } from "../state/document";
import { startsWith } from "../state/edit";
import { useProblems } from "../state/problems";

/** The mistakes in an object that belong to none of its rows: its own, and fields that it does not know. */
const { path, known } = defineProps<{ path: Path; known: readonly string[] }>();
const document = useDocument();
const problems = useProblems();

const shown = computed(() =>
  problems.errors.filter(
    (problem) => startsWith(problem.path, path) && !known.includes(String(problem.path[path.length])),
  ),
);
</script>

<template>
  <NoticeBox v-for="problem in shown" :key="problem.text" tone="error" role="alert">
    <template v-if="problem.path.length === path.length">{{ problem.problem }}</template>
    <div v-else class="stack">
      {{ problem.text }}
      <TextButton @click="document.set(problem.path, undefined)">Remove this field</TextButton>
    </div>
  </NoticeBox>
</template>
