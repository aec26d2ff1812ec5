<script setup lang="ts">
import { Copy } from "lucide-vue-next";
import { computed, ref } from "vue";
import { moves } from "../../figure/film";
import type { ExportFormat } from "../../host/api";
import type { Figure } from "../../solver/figures";
import type { Choice } from "../controls/choice";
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
  gif: "This figure through all its frames, on one scale, as a loop.",
  csv: "The numbers of this figure, for a spreadsheet.",
  vtu: "The mesh and all its fields, for ParaView.",
  zip: "All the frames as a series for ParaView, in a ZIP. Unpack it, and open the .pvd file.",
  dxf: "The outline of the fluid and any extrudate, for a CAD program.",
};

type Format = keyof typeof NOTES;
const PICTURES: Format[] = ["svg", "pdf", "png", "gif"];
const DATA: Format[] = ["csv", "vtu", "zip", "dxf"];
const COPIED: Format[] = ["svg", "png", "csv"];

const results = useResults();
const format = ref<Format>("svg");
const busy = ref(false);
const choices = (formats: Format[]): Choice<Format>[] => {
  const { result, sources } = results;
  const lacking: Partial<Record<Format, boolean>> = {
    gif: !moves(figure, sources),
    csv: !result,
    vtu: !result?.mesh && !sources.input.geometry,
    zip: !result?.series || !result.fields,
    dxf: !sources.input.geometry,
  };
  return formats.map((value) => ({
    value,
    label: value === "zip" ? "PVD" : value.toUpperCase(),
    disabled: lacking[value],
  }));
};
const isPicture = computed(() => PICTURES.includes(format.value));
const resolution = computed(() => (format.value === "gif" ? "filmResolution" : "resolution"));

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
        <SegmentedControl v-model="format" label="Picture" :options="choices(PICTURES)" />
        <SegmentedControl v-model="format" label="Data" :options="choices(DATA)" />
        <p class="muted note">{{ NOTES[format] }}</p>
        <PaperSettings v-if="isPicture" :figure @change="results.save" />
        <PropertyRow v-if="format === 'png' || format === 'gif'" label="Resolution (dpi)">
          <NumberField
            label="Resolution"
            integer
            :model-value="results[resolution]"
            :check="between(30, 2400)"
            @update:model-value="results[resolution] = $event ?? results[resolution]"
          />
        </PropertyRow>
      </div>
    </div>
    <template #footer>
      <TextButton :icon="Copy" :disabled="busy || !COPIED.includes(format)" @click="finish(copyShown)">Copy</TextButton>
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
