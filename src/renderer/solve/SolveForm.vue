<script setup lang="ts">
import DesignSection from "../design/DesignSection.vue";
import SensitivitySection from "../design/SensitivitySection.vue";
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
  <DesignSection />
  <SensitivitySection />
  <StabilitySection />
  <AccuracySection />
</template>

<style scoped>
.strays:not(:empty) {
  padding: var(--gutter) var(--gutter) 0;
}
</style>
