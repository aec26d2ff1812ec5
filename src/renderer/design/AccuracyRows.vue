<script setup lang="ts">
import { Minus } from "lucide-vue-next";
import { computed } from "vue";
import PropertyRow from "../controls/PropertyRow.vue";
import SelectField from "../controls/SelectField.vue";
import TextButton from "../controls/TextButton.vue";
import SchemaForm from "../form/SchemaForm.vue";
import { useDocument } from "../state/document";
import { useProblems } from "../state/problems";
import { useDesign } from "./store";

const design = useDesign();
const document = useDocument();
const problems = useProblems();

const OF = ["accuracy", "of"];
const name = computed(() => String(document.get(OF) ?? ""));
const options = computed(() =>
  design.quantities.some(({ value }) => value === name.value)
    ? design.quantities
    : [{ value: name.value, label: name.value }, ...design.quantities],
);
</script>

<template>
  <p class="muted">The mesh adapts until this number has the error bar that you ask for.</p>
  <PropertyRow label="Number" :error="problems.at(OF)" wide>
    <SelectField label="Number to refine" :options :model-value="name" @update:model-value="document.set(OF, $event)" />
  </PropertyRow>
  <SchemaForm :path="['accuracy']" :omit="['of']" />
  <TextButton :icon="Minus" @click="document.set(['accuracy'], undefined)">Go back to the usual mesh</TextButton>
</template>
