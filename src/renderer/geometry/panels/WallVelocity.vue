<script setup lang="ts">
import TextButton from "../../controls/TextButton.vue";
import { useDocument } from "../../state/document";

/** A boundary that the case does not list is a wall at rest, and has no fields until it is listed. */
defineProps<{ name: string }>();
const document = useDocument();
</script>

<template>
  <TextButton @click="document.set(['boundaries', name], { type: 'wall' })"
    >Give the wall a velocity or slip</TextButton
  >
</template>
