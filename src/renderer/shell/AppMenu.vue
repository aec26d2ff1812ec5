<script setup lang="ts">
import { ChevronDown } from "lucide-vue-next";
import {
  DropdownMenuContent,
  DropdownMenuItem,
  DropdownMenuPortal,
  DropdownMenuRoot,
  DropdownMenuSeparator,
  DropdownMenuTrigger,
} from "reka-ui";
import { COMMANDS, isEnabled, MENUS, perform } from "./commands";
import { shortcutOf } from "./keys";
import logo from "./logo.svg";
</script>

<template>
  <DropdownMenuRoot :modal="false">
    <DropdownMenuTrigger class="row app-menu" aria-label="Menu">
      <img :src="logo" alt="" width="22" height="22" />
      <ChevronDown class="muted" aria-hidden="true" />
    </DropdownMenuTrigger>
    <DropdownMenuPortal>
      <DropdownMenuContent class="menu" align="start" :side-offset="4">
        <template v-for="(ids, name, index) in MENUS" :key="name">
          <DropdownMenuSeparator v-if="index > 0" class="menu-separator" />
          <DropdownMenuItem
            v-for="id in ids"
            :key="id"
            class="menu-item"
            :disabled="!isEnabled(id)"
            @select="perform(id)"
          >
            {{ COMMANDS[id].label }} <kbd>{{ shortcutOf(id) }}</kbd>
          </DropdownMenuItem>
        </template>
      </DropdownMenuContent>
    </DropdownMenuPortal>
  </DropdownMenuRoot>
</template>

<style>
.app-menu {
  flex: none;
  gap: 2px;
  padding: 4px 2px 4px 4px;
  border-radius: var(--radius);

  &:hover,
  &[aria-expanded="true"] {
    background: var(--surface-hover);
  }
}

.menu-separator {
  margin: 4px -4px;
  border-top: 1px solid var(--border);
}
</style>
