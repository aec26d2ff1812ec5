<script setup lang="ts">
import { BookOpen } from "lucide-vue-next";
import IconButton from "../controls/IconButton.vue";
import { useWorkbench } from "../state/workbench";

/** Opens a page of the manual, given by its path within docs/. It is absent if there is no such page. */
defineProps<{ page: string; label: string }>();
const workbench = useWorkbench();

const pages = Object.keys(import.meta.glob("../../../docs/**/*.md"));
</script>

<template>
  <IconButton
    v-if="pages.includes(`../../../docs/${page}`)"
    :icon="BookOpen"
    :label
    @click="workbench.showHelp(page)"
  />
</template>
