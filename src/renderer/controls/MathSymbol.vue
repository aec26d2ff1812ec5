<script setup lang="ts">
import { computed } from "vue";

/** Plain text, with `_x` or `_{xx}` for a subscript and `^` likewise. */
const { symbol } = defineProps<{ symbol: string }>();

const pieces = computed(() =>
  [...symbol.matchAll(/([_^])(?:\{([^}]*)\}|(.))|[^_^]+/gu)].map(([whole, mark, group, letter]) => ({
    tag: mark === "_" ? "sub" : mark === "^" ? "sup" : "span",
    text: group ?? letter ?? whole,
  })),
);
</script>

<template>
  <span class="math-symbol">
    <component :is="piece.tag" v-for="(piece, index) in pieces" :key="index">{{ piece.text }}</component>
  </span>
</template>

<style scoped>
.math-symbol {
  font-style: italic;
  white-space: nowrap;
}

sub,
sup {
  font-style: normal;
}
</style>
