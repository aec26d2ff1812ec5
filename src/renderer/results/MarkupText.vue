<script setup lang="ts">
import { computed } from "vue";
import { parseMarkup } from "../../figure/text/markup";

/** The markup of figures, set as text of the page. */
const { markup } = defineProps<{ markup: string }>();
const spans = computed(() => parseMarkup(markup));
</script>

<template>
  <span>
    <component
      :is="['sub', 'span', 'sup'][level + 1]"
      v-for="({ text, italic, level }, k) in spans"
      :key="k"
      :class="{ italic }"
      >{{ text }}</component
    >
  </span>
</template>

<style scoped>
.italic {
  font-style: italic;
}
</style>
