<script setup lang="ts">
import { clamp } from "@vueuse/core";

const height = defineModel<number>({ required: true });

const LEAST = 100;
const KEY_STEP = 24;
const most = (): number => innerHeight - 260;
let grip: number | undefined;

function resize(to: number): void {
  height.value = clamp(to, LEAST, most());
}

function take(event: PointerEvent): void {
  (event.target as Element).setPointerCapture(event.pointerId);
  grip = event.clientY + height.value;
}
</script>

<template>
  <div
    class="dock-handle"
    role="separator"
    tabindex="0"
    aria-label="Height of the lower panel"
    :aria-valuenow="height"
    :aria-valuemin="LEAST"
    :aria-valuemax="most()"
    @pointerdown.prevent="take"
    @pointermove="grip !== undefined && resize(grip - $event.clientY)"
    @lostpointercapture="grip = undefined"
    @keydown.up.prevent="resize(height + KEY_STEP)"
    @keydown.down.prevent="resize(height - KEY_STEP)"
  />
</template>

<style scoped>
.dock-handle {
  position: absolute;
  inset: -4px 0 auto;
  z-index: 1;
  height: 7px;
  outline: none;
  cursor: row-resize;

  &:hover,
  &:focus-visible {
    background: linear-gradient(var(--accent) 0 0) center / 100% 2px no-repeat;
  }
}
</style>
