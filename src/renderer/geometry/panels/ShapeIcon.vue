<script setup lang="ts">
const PATHS: Record<string, string> = {
  contraction: "M1.5 3.5H8V9H16.5V12.5H1.5Z",
  die: "M1.5 3.5H5L7.5 9H11Q12 7.5 16.5 7.5V12.5H1.5Z",
  step: "M1.5 3.5H16.5V12.5H7V8H1.5Z",
  channel: "M1.5 5H16.5V11H1.5Z",
  cavity: "M4 3H14V13H4Z",
  obstacle: "M1.5 3.5H16.5V12.5H12.5A3.5 3.5 0 0 0 5.5 12.5H1.5Z",
  crossSlot: "M7 1.5H11V6H16.5V10H11V14.5H7V10H1.5V6H7Z",
  junction: "M7 2.5H11V9H16.5V13H1.5V9H7Z",
  throat: "M1.5 3.5H6.5V9H11.5V3.5H16.5V12.5H1.5Z",
  hyperbolic: "M1.5 3.5H4Q6 9.5 16.5 9.5V12.5H1.5Z",
  twoStageDie: "M1.5 3H5L7 6.5H10L12.5 10H16.5V12.5H1.5Z",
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
