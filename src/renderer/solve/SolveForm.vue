<script setup lang="ts">
import GroupProblems from "../form/GroupProblems.vue";
import { useCaseForm } from "../form/case-form";
import StabilitySection from "../stability/StabilitySection.vue";
import AccuracySection from "./AccuracySection.vue";
import MeasuresSection from "./MeasuresSection.vue";
import MethodSection from "./MethodSection.vue";
import SweepSection from "./SweepSection.vue";
import TimeSection from "./TimeSection.vue";

const form = useCaseForm();
</script>

<template>
  <div class="stack strays"><GroupProblems :path="[]" :known="Object.keys(form.root.properties ?? {})" /></div>
  <MethodSection />
  <TimeSection />
  <SweepSection />
  <MeasuresSection />
  <StabilitySection />
  <AccuracySection />
</template>

<style scoped>
.strays:not(:empty) {
  padding: var(--gutter) var(--gutter) 0;
}
</style>
