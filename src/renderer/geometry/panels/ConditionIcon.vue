<script setup lang="ts">
import type { Look } from "../conditions";

const PATHS: Record<Look, string> = {
  wall: "M2 6H16M6 6L2 10M11 6L7 10M16 6L12 10",
  slip: "M2 5H16M2 12H16M4 8.5a1.5 1.5 0 1 0 3 0a1.5 1.5 0 1 0-3 0M11 8.5a1.5 1.5 0 1 0 3 0a1.5 1.5 0 1 0-3 0",
  moving: "M2 12H16M4 6H14M11 3L14 6L11 9",
  inflow: "M15 3V13M2 8H12M9 5L12 8L9 11",
  outflow: "M3 3V13M6 8H16M13 5L16 8L13 11",
  pressure: "M2 8H16M5 5L2 8L5 11M13 5L16 8L13 11",
  symmetry: "M1 8H6M9 8H9.1M12 8H17",
  free: "M2 12H16M6 5H12L9 11Z",
  "take-up": "M3 3V13M6 8H16M13 5L16 8L13 11M9.5 5L12.5 8L9.5 11",
};
defineProps<{ look: Look }>();
</script>

<template>
  <svg width="18" height="16" fill="none" stroke-linecap="round" stroke-linejoin="round" aria-hidden="true">
    <path :d="PATHS[look]" :stroke="`var(--condition-${look})`" stroke-width="1.4" />
  </svg>
</template>
