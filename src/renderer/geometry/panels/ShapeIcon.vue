<script setup lang="ts">
const PATHS: Record<string, string> = {
  contraction: "M1.5 3.5H8V9H16.5V12.5H1.5Z",
  step: "M1.5 3.5H16.5V12.5H7V8H1.5Z",
  channel: "M1.5 5H16.5V11H1.5Z",
  cavity: "M4 3H14V13H4Z",
  obstacle: "M1.5 3.5H16.5V12.5H12.5A3.5 3.5 0 0 0 5.5 12.5H1.5Z",
  outline: "M2 12.5V4L8 3Q9 8 16 8V12.5Z",
  imported: "M2 3H16V13H2ZM2 13L9 3V13L16 3",
};
defineProps<{ shape: string }>();
</script>

<template>
  <svg
    width="18"
    height="16"
    fill="none"
    stroke="currentColor"
    stroke-linejoin="round"
    stroke-width="1.2"
    aria-hidden="true"
  >
    <path :d="PATHS[shape]" />
  </svg>
</template>
