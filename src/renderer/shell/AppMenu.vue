<script setup lang="ts">
import { ChevronDown, ChevronRight } from "lucide-vue-next";
import {
  DropdownMenuContent,
  DropdownMenuItem,
  DropdownMenuPortal,
  DropdownMenuRoot,
  DropdownMenuSeparator,
  DropdownMenuSub,
  DropdownMenuSubContent,
  DropdownMenuSubTrigger,
  DropdownMenuTrigger,
} from "reka-ui";
import { MENUS } from "../../host/menu";
import { isEnabled, perform } from "./commands";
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
        <DropdownMenuSub v-for="menu in MENUS" :key="menu.label">
          <DropdownMenuSubTrigger class="menu-item"
            >{{ menu.label }} <ChevronRight class="muted menu-arrow" aria-hidden="true"
          /></DropdownMenuSubTrigger>
          <DropdownMenuPortal
            ><DropdownMenuSubContent class="menu" :side-offset="6" :align-offset="-4">
              <template v-for="(group, index) in menu.groups" :key="index">
                <DropdownMenuSeparator v-if="index > 0" class="menu-separator" />
                <DropdownMenuItem
                  v-for="{ command, label } in group"
                  :key="command"
                  class="menu-item"
                  :disabled="!isEnabled(command)"
                  @select="perform(command)"
                >
                  {{ label }} <kbd>{{ shortcutOf(command) }}</kbd>
                </DropdownMenuItem>
              </template>
            </DropdownMenuSubContent></DropdownMenuPortal
          >
        </DropdownMenuSub>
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

.menu-arrow {
  margin-left: auto;
}

.menu-separator {
  margin: 4px -4px;
  border-top: 1px solid var(--border);
}
</style>
