<script setup lang="ts">
import { useFiles } from "../state/files";
import { EXAMPLES } from "./examples";

const files = useFiles();
</script>

<template>
  <main class="stack">
    <button v-for="example in EXAMPLES" :key="String(example.name)" type="button" @click="files.create(example)">
      {{ example.name }}
    </button>
  </main>
</template>
