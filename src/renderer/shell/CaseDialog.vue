<script setup lang="ts">
import ModalDialog from "../controls/ModalDialog.vue";
import PropertyRow from "../controls/PropertyRow.vue";
import TextButton from "../controls/TextButton.vue";
import TextField from "../controls/TextField.vue";
import { useDocument } from "../state/document";
import { useProblems } from "../state/problems";
import UnitsRow from "../units/UnitsRow.vue";

const emit = defineEmits<{ close: [] }>();
const document = useDocument();
const problems = useProblems();

const TEXTS = { name: "Name", description: "Description" };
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
      <UnitsRow />
    </div>
    <template #footer><TextButton variant="primary" @click="emit('close')">Done</TextButton></template>
  </ModalDialog>
</template>

<style scoped>
.fields {
  gap: 12px;
}
</style>
