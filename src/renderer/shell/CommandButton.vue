<script setup lang="ts">
import type { Component } from "vue";
import type { Command } from "../../host/api";
import IconButton from "../controls/IconButton.vue";
import { isEnabled, perform } from "./commands";
import { shortcutOf } from "./keys";

defineProps<{ command: Command; label: string; icon: Component }>();
</script>

<template>
  <IconButton :icon :label :shortcut="shortcutOf(command)" :disabled="!isEnabled(command)" @click="perform(command)" />
</template>
