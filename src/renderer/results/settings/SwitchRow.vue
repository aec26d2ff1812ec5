<script setup lang="ts">
import PropertyRow from "../../controls/PropertyRow.vue";
import ToggleSwitch from "../../controls/ToggleSwitch.vue";

defineProps<{ label: string; help?: string }>();
const model = defineModel<boolean>({ default: false });
</script>

<template>
  <PropertyRow :label :help><ToggleSwitch v-model="model" :label /></PropertyRow>
</template>
