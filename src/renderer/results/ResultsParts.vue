<script setup lang="ts">
import FigureList from "./FigureList.vue";
import ProbeList from "./ProbeList.vue";
import RunList from "./RunList.vue";
</script>

<template>
  <div>
    <FigureList />
    <ProbeList />
    <RunList />
  </div>
</template>
