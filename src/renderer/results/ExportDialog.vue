<script setup lang="ts">
import { Copy } from "lucide-vue-next";
import { computed, ref } from "vue";
import type { ExportFormat } from "../../host/api";
import type { Figure } from "../../solver/figures";
import ModalDialog from "../controls/ModalDialog.vue";
import NumberField from "../controls/NumberField.vue";
import PropertyRow from "../controls/PropertyRow.vue";
import SegmentedControl from "../controls/SegmentedControl.vue";
import TextButton from "../controls/TextButton.vue";
import { copyShown, exportShown } from "./exporting";
import PaperPreview from "./PaperPreview.vue";
import { between } from "./settings/checks";
import PaperSettings from "./settings/PaperSettings.vue";
import { useResults } from "./store";

const { figure } = defineProps<{ figure: Figure }>();
const emit = defineEmits<{ close: [] }>();

const NOTES = {
  svg: "Vectors and real text, for a word processor or a drawing program.",
  pdf: "Vectors with the fonts embedded, for LaTeX and journals.",
  png: "Pixels, for slides and the web.",
  csv: "The numbers of this figure, for a spreadsheet.",
  vtu: "The mesh and all its fields, for ParaView.",
};

const results = useResults();
const format = ref<keyof typeof NOTES>("svg");
const busy = ref(false);
const formats = computed(() => {
  const lacking = { csv: !results.result, vtu: !results.result?.mesh && !results.sources.input.geometry };
  return (Object.keys(NOTES) as (keyof typeof NOTES)[]).map((value) => ({
    value,
    label: value.toUpperCase(),
    disabled: lacking[value as keyof typeof lacking],
  }));
});

async function finish(action: (format: ExportFormat) => Promise<boolean | void>): Promise<void> {
  busy.value = true;
  if ((await action(format.value).finally(() => (busy.value = false))) !== false) emit("close");
}
</script>

<template>
  <ModalDialog title="Export figure" :width="1000" flush @close="emit('close')">
    <div class="export">
      <PaperPreview :figure="results.atSlider(figure)" :sources="results.sources" />
      <div class="stack options">
        <SegmentedControl v-model="format" label="Format" :options="formats" />
        <p class="muted note">{{ NOTES[format] }}</p>
        <PaperSettings v-if="format !== 'csv' && format !== 'vtu'" :figure @change="results.save" />
        <PropertyRow v-if="format === 'png'" label="Resolution (dpi)">
          <NumberField
            label="Resolution"
            integer
            :model-value="results.resolution"
            :check="between(30, 2400)"
            @update:model-value="results.resolution = $event ?? results.resolution"
          />
        </PropertyRow>
      </div>
    </div>
    <template #footer>
      <TextButton :icon="Copy" :disabled="busy || format === 'pdf' || format === 'vtu'" @click="finish(copyShown)"
        >Copy</TextButton
      >
      <TextButton variant="primary" autofocus :disabled="busy" @click="finish(exportShown)">Export</TextButton>
    </template>
  </ModalDialog>
</template>

<style scoped>
.export {
  display: flex;
  height: min(480px, 62vh);
}

.options {
  flex: none;
  width: 290px;
  padding: var(--gutter);
  overflow-y: auto;
  border-left: 1px solid var(--border);
}

.note {
  min-height: 44px;
}
</style>
