<script setup lang="ts">
import ModalDialog from "../controls/ModalDialog.vue";
import PropertyRow from "../controls/PropertyRow.vue";
import SegmentedControl from "../controls/SegmentedControl.vue";
import TextButton from "../controls/TextButton.vue";
import TextField from "../controls/TextField.vue";
import { useDocument } from "../state/document";
import { useProblems } from "../state/problems";

const emit = defineEmits<{ close: [] }>();
const document = useDocument();
const problems = useProblems();

const TEXTS = { name: "Name", description: "Description" };
const UNITS = [
  { value: "none", label: "Any consistent units" },
  { value: "si", label: "SI" },
];
</script>

<template>
  <ModalDialog title="This case" @close="emit('close')">
    <div class="stack fields">
      <PropertyRow v-for="(label, name) in TEXTS" :key="name" :label :error="problems.at([name])" wide>
        <TextField
          :label
          :autofocus="name === 'name'"
          :multiline="name === 'description'"
          rows="4"
          :model-value="String(document.get([name]) ?? '')"
          @update:model-value="document.set([name], $event.trim() || undefined)"
        />
      </PropertyRow>
      <PropertyRow label="Units" wide>
        <SegmentedControl
          label="Units"
          :options="UNITS"
          :model-value="document.units"
          @update:model-value="document.set(['units'], $event)"
        />
        <template #below>
          <p class="muted">With SI, you can type “0.4 mm” or “3 mPa s”. Switching changes no number: 1 becomes 1 m.</p>
        </template>
      </PropertyRow>
    </div>
    <template #footer><TextButton variant="primary" @click="emit('close')">Done</TextButton></template>
  </ModalDialog>
</template>

<style scoped>
.fields {
  gap: 12px;
}
</style>
