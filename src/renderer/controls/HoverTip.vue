<script setup lang="ts">
import { TooltipContent, TooltipPortal, TooltipRoot, TooltipTrigger } from "reka-ui";

const { side = "bottom" } = defineProps<{
  text?: string;
  shortcut?: string;
  side?: "top" | "right" | "bottom" | "left";
}>();
</script>

<template>
  <TooltipRoot :disabled="!text" ignore-non-keyboard-focus disable-hoverable-content>
    <TooltipTrigger as-child><slot /></TooltipTrigger>
    <TooltipPortal>
      <TooltipContent class="hover-tip" :side :side-offset="6" :collision-padding="8">
        {{ text }} <kbd v-if="shortcut">{{ shortcut }}</kbd>
      </TooltipContent>
    </TooltipPortal>
  </TooltipRoot>
</template>

<style>
.hover-tip {
  z-index: 40;
  max-width: 300px;
  white-space: pre-line;
  padding: 5px 8px;
  border-radius: var(--radius);
  background: var(--surface-raised);
  box-shadow: var(--shadow);
  overflow-wrap: anywhere;

  kbd {
    margin-left: 6px;
  }
}
</style>
