<script setup lang="ts">
import { Search } from "lucide-vue-next";

defineProps<{ label: string; autofocus?: boolean }>();
const model = defineModel<string>({ required: true });
</script>

<template>
  <label class="control row">
    <Search class="muted" aria-hidden="true" />
    <input v-model="model" type="search" :placeholder="label" :aria-label="label" :autofocus spellcheck="false" />
  </label>
</template>
