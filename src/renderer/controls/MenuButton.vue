<script setup lang="ts" generic="Value extends string | number">
import {
  DropdownMenuContent,
  DropdownMenuItem,
  DropdownMenuPortal,
  DropdownMenuRoot,
  DropdownMenuTrigger,
} from "reka-ui";
import type { Choice } from "./choice";

/** The slot is the button that opens the menu. */
defineProps<{ items: readonly Choice<Value>[]; narrow?: boolean }>();
const emit = defineEmits<{ choose: [value: Value] }>();
</script>

<template>
  <DropdownMenuRoot :modal="false">
    <DropdownMenuTrigger as-child><slot /></DropdownMenuTrigger>
    <DropdownMenuPortal>
      <DropdownMenuContent
        class="menu"
        :style="narrow && { minWidth: '88px' }"
        align="start"
        :side-offset="4"
        :collision-padding="8"
      >
        <DropdownMenuItem
          v-for="item in items"
          :key="item.value"
          class="menu-item"
          :disabled="item.disabled"
          @select="emit('choose', item.value)"
        >
          <component :is="item.icon" v-if="item.icon" class="muted" aria-hidden="true" />
          {{ item.label }} <kbd v-if="item.detail">{{ item.detail }}</kbd>
        </DropdownMenuItem>
      </DropdownMenuContent>
    </DropdownMenuPortal>
  </DropdownMenuRoot>
</template>
