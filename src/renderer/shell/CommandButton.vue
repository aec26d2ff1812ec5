<script setup lang="ts">
import type { Component } from "vue";
import IconButton from "../controls/IconButton.vue";
import { COMMANDS, isEnabled, perform, type CommandId } from "./commands";
import { shortcutOf } from "./keys";

defineProps<{ command: CommandId; icon: Component }>();
</script>

<template>
  <IconButton
    :icon
    :label="COMMANDS[command].label"
    :shortcut="shortcutOf(command)"
    :disabled="!isEnabled(command)"
    @click="perform(command)"
  />
</template>
