<script setup lang="ts">
import { caseFields } from "../../solver/study";
import PanelSection from "../controls/PanelSection.vue";
import SchemaForm from "../form/SchemaForm.vue";
import HelpButton from "../help/HelpButton.vue";
import SweepSection from "../solve/SweepSection.vue";
import { useDocument } from "../state/document";
import { useLiveRun } from "./live-run";

const COMMON_FIELDS = Object.keys(caseFields(""));
const document = useDocument();
useLiveRun();
</script>

<template>
  <PanelSection :title="document.study?.title ?? ''">
    <template #actions><HelpButton :page="`studies/${document.studyName}.md`" label="About this study" /></template>
    <p class="muted about">{{ document.case.description ?? document.study?.summary }}</p>
    <SchemaForm :path="[]" :omit="COMMON_FIELDS" />
  </PanelSection>
  <SweepSection />
</template>

<style scoped>
.about {
  margin: -6px 0 4px;
  overflow-wrap: anywhere;
}
</style>
