<script setup lang="ts">
import GroupProblems from "../form/GroupProblems.vue";
import { useCaseForm } from "../form/case-form";
import AccuracySection from "./AccuracySection.vue";
import MeasuresSection from "./MeasuresSection.vue";
import MethodSection from "./MethodSection.vue";
import SweepSection from "./SweepSection.vue";
import TimeSection from "./TimeSection.vue";

const form = useCaseForm();
</script>

<template>
  <GroupProblems :path="[]" :known="Object.keys(form.root.properties ?? {})" />
  <MethodSection />
  <TimeSection />
  <SweepSection />
  <MeasuresSection />
  <AccuracySection />
</template>
