<script setup lang="ts">
import { CopyPlus, Crop, RotateCcw, Trash2 } from "lucide-vue-next";
import { computed, ref, watch } from "vue";
import { figureAxes } from "../../../figure/axes";
import { roundStep } from "../../../figure/frame/ticks";
import type { Figure, Range } from "../../../solver/figures";
import type { Box } from "../../../solver/geometry/box";
import IconButton from "../../controls/IconButton.vue";
import PanelSection from "../../controls/PanelSection.vue";
import TextButton from "../../controls/TextButton.vue";
import TextField from "../../controls/TextField.vue";
import { useDocument } from "../../state/document";
import { attempt } from "../attempt";
import { including } from "../new-figures";
import { useResults } from "../store";
import AxisSettings from "./AxisSettings.vue";
import { keptText } from "./checks";
import CompareSettings from "./CompareSettings.vue";
import FieldSettings from "./FieldSettings.vue";
import PaperSettings from "./PaperSettings.vue";
import PlotSettings from "./PlotSettings.vue";
import ProbeSettings from "./ProbeSettings.vue";
import SelectRow from "./SelectRow.vue";
import SwitchRow from "./SwitchRow.vue";

const AXES = { x: "Horizontal axis", y: "Vertical axis" };
const STRETCHES = [
  { value: "automatic", label: "If slender" },
  { value: "1", label: "Never" },
  ...[2, 3, 4, 5, 10, 20, 50].map((factor) => ({ value: String(factor), label: `${factor} times` })),
];

const document = useDocument();
const results = useResults();
const figure = computed(() => results.selected);
const probe = computed(() => document.probes[results.probeIndex ?? -1]);
const paperOpen = ref(false);
watch(
  () => results.medium,
  (medium) => (paperOpen.value = medium === "paper"),
  { immediate: true },
);

/** The ranges and units that apply where the figure sets none. */
const automatic = computed(() => {
  const { shown, sources } = results;
  return attempt(() => shown && figureAxes(shown, sources)).value;
});

const change = (changes: Partial<Figure>): void => results.save({ ...figure.value, ...changes } as Figure);

/** A title that the user has written is meant to be printed. */
const retitle = (typed: string): void =>
  change({ title: keptText(typed) ?? "", paper: { showTitle: keptText(typed) !== undefined, ...figure.value?.paper } });

function crop({ left, right, bottom, top }: Box): void {
  const limits = automatic.value?.domain;
  const within = ([low, high]: Range, least = -Infinity, most = Infinity): Range => {
    const step = roundStep((high - low) / 400);
    const round = (value: number): number =>
      Math.abs(value) < step ? value : Number((Math.round(value / step) * step).toPrecision(12));
    return low < most && high > least ? [Math.max(round(low), least), Math.min(round(high), most)] : [low, high];
  };
  change({
    x: { ...figure.value?.x, range: within([left, right], limits?.left, limits?.right) },
    y: { ...figure.value?.y, range: within([bottom, top], limits?.bottom, limits?.top) },
  });
}
</script>

<template>
  <div v-if="figure" :key="figure.id">
    <ProbeSettings v-if="probe && results.probeIndex !== undefined" :probe :index="results.probeIndex" />
    <PanelSection title="Figure">
      <template #actions>
        <IconButton
          :icon="CopyPlus"
          label="Duplicate this figure"
          @click="results.selectedId = results.add(figure, figure.kind)"
        />
        <IconButton
          v-if="results.isDefault(figure.id)"
          :icon="RotateCcw"
          label="Reset this figure"
          :disabled="!results.isSaved(figure.id)"
          @click="results.discard(figure.id)"
        />
        <IconButton v-else :icon="Trash2" label="Delete this figure" @click="results.discard(figure.id)" />
      </template>
      <TextField label="Title" placeholder="Title" :model-value="figure.title" @update:model-value="retitle" />
      <SwitchRow
        v-if="figure.kind === 'mesh'"
        label="Mirror"
        :model-value="figure.mirror"
        @update:model-value="change({ mirror: $event })"
      />
      <TextButton v-if="results.viewed" :icon="Crop" @click="crop(results.viewed)"
        >Frame the figure on this view</TextButton
      >
    </PanelSection>
    <FieldSettings v-if="figure.kind === 'field'" :figure :colour-range="automatic?.colour" />
    <template v-else-if="figure.kind === 'plot' && results.result">
      <PlotSettings :figure :result="results.result" />
      <CompareSettings :figure />
    </template>
    <PanelSection v-if="figure.kind !== 'geometry'" title="Axes" collapsible>
      <SwitchRow
        label="True aspect"
        :model-value="figure.trueAspect ?? figure.kind !== 'plot'"
        @update:model-value="change({ trueAspect: $event })"
      />
      <SelectRow
        v-if="figure.kind === 'field' && figure.trueAspect !== false"
        label="Stretch y"
        :options="including(STRETCHES, String(figure.stretch ?? 1))"
        :value="String(figure.stretch ?? 1)"
        @choose="change({ stretch: $event === 'automatic' ? $event : Number($event) })"
      />
      <div v-for="(name, axis) in AXES" :key="axis" class="stack" role="group" :aria-label="name">
        <h3>{{ name }}</h3>
        <AxisSettings
          :name
          :axis="figure[axis]"
          :unit="automatic?.[axis].unit"
          :automatic="automatic?.[axis].range"
          :linear-only="figure.kind !== 'plot'"
          @change="change({ [axis]: $event })"
        />
      </div>
    </PanelSection>
    <PanelSection v-model:open="paperOpen" title="Paper" collapsible>
      <PaperSettings :figure @change="results.save" />
    </PanelSection>
  </div>
</template>

<style scoped>
h3 {
  margin-top: 8px;
  font-weight: 500;
}
</style>
