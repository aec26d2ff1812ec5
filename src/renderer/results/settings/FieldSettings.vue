<script setup lang="ts">
import { computed } from "vue";
import { DEFAULT_BANDS, DEFAULT_LINES } from "../../../figure/field/bands";
import { entry } from "../../../figure/sources";
import { COLOUR_MAPS, MAXIMUM_LEVELS, type FieldFigure, type Range } from "../../../solver/figures";
import NumberField from "../../controls/NumberField.vue";
import PanelSection from "../../controls/PanelSection.vue";
import PropertyRow from "../../controls/PropertyRow.vue";
import SegmentedControl from "../../controls/SegmentedControl.vue";
import { inWords } from "../../form/words";
import { useDocument } from "../../state/document";
import { fieldChoices, including, withField } from "../new-figures";
import { useResults } from "../store";
import AxisSettings from "./AxisSettings.vue";
import { between, positive } from "./checks";
import ParticleSettings from "./ParticleSettings.vue";
import SelectRow from "./SelectRow.vue";
import SwitchRow from "./SwitchRow.vue";

const { figure } = defineProps<{ figure: FieldFigure; colourRange?: Range }>();

const CONTOURS = (["bands", "lines", "fringes", "none"] as const).map((value) => ({ value, label: inWords(value) }));
const MAPS = (["automatic", ...COLOUR_MAPS] as const).map((value) => ({ value, label: inWords(value) }));

const document = useDocument();
const results = useResults();
const change = (changes: Partial<FieldFigure>): void => results.save({ ...figure, ...changes });

const fields = computed(() => results.result?.fields);
const isSweep = computed(() => results.result?.tables.sweep !== undefined);
const layers = computed(() => [
  ...(fields.value?.streamFunction ? [{ key: "streamlines", label: "Streamlines" } as const] : []),
  ...(fields.value?.u && fields.value.v ? [{ key: "arrows", label: "Arrows" } as const] : []),
  ...(fields.value?.yieldRatio ? [{ key: "yieldSurface", label: "Yield surface" } as const] : []),
  { key: "mesh", label: "Mesh" } as const,
  ...(figure.below === undefined ? [{ key: "mirror", label: "Mirror" } as const] : []),
]);
const runs = computed(() =>
  document.namedRuns.filter(({ result }) => result.fields).map(({ name }) => ({ value: name, label: name })),
);
</script>

<template>
  <PanelSection title="Field">
    <SelectRow
      label="Field"
      :options="including(fieldChoices(results.result), figure.field)"
      :value="figure.field"
      @choose="results.save(withField(figure, $event, results.result))"
    />
    <SegmentedControl
      label="Contours"
      :options="CONTOURS"
      :model-value="figure.contours ?? 'bands'"
      @update:model-value="change({ contours: $event })"
    />
    <SwitchRow
      v-for="{ key, label } in layers"
      :key
      :label
      :model-value="figure[key]"
      @update:model-value="change({ [key]: $event })"
    />
    <template v-if="fields?.u && fields.v">
      <SwitchRow
        label="Particle paths"
        :model-value="figure.particles !== undefined"
        @update:model-value="change({ particles: $event ? {} : undefined })"
      />
      <ParticleSettings v-if="figure.particles" :particles="figure.particles" @change="change({ particles: $event })" />
    </template>
    <template v-if="runs.length > 0">
      <SelectRow
        label="Show"
        :options="[{ value: '', label: 'Current run' }, ...runs]"
        :value="figure.above ?? ''"
        @choose="change({ above: $event || undefined })"
      />
      <SelectRow
        label="Below the axis"
        :options="[{ value: '', label: 'No other run' }, ...runs]"
        :value="figure.below ?? ''"
        @choose="change({ below: $event || undefined })"
      />
    </template>
  </PanelSection>
  <PanelSection
    v-if="figure.contours !== 'none'"
    :title="figure.contours === 'lines' ? 'Levels' : 'Colours'"
    collapsible
  >
    <SelectRow
      v-if="(figure.contours ?? 'bands') === 'bands'"
      label="Colour map"
      :options="MAPS"
      :value="figure.colourMap ?? 'automatic'"
      @choose="change({ colourMap: $event === 'automatic' ? undefined : $event })"
    />
    <PropertyRow
      v-if="figure.contours === 'fringes'"
      label="One fringe"
      help="The step from one dark fringe to the next. For birefringence, the wavelength over the stress-optic coefficient and the depth."
    >
      <NumberField
        label="One fringe"
        optional
        placeholder="Auto"
        :unit="entry(fields, figure.field)?.unit"
        :model-value="figure.fringe"
        :check="positive"
        @update:model-value="change({ fringe: $event })"
      />
    </PropertyRow>
    <PropertyRow v-else label="Levels" help="About this many, so that they fall on round numbers.">
      <NumberField
        label="Levels"
        integer
        optional
        :placeholder="figure.contours === 'lines' ? DEFAULT_LINES : DEFAULT_BANDS"
        :model-value="figure.levels"
        :check="between(2, MAXIMUM_LEVELS)"
        @update:model-value="change({ levels: $event })"
      />
    </PropertyRow>
    <SwitchRow
      v-if="figure.contours !== 'fringes'"
      label="Fit to the data"
      :model-value="figure.fitLevels"
      @update:model-value="change({ fitLevels: $event })"
    />
    <SwitchRow
      v-if="isSweep"
      label="Same in all frames"
      :model-value="figure.everyFrame"
      @update:model-value="change({ everyFrame: $event })"
    />
    <AxisSettings
      name="Colours"
      :axis="figure.colour"
      :unit="entry(fields, figure.field)?.unit"
      :automatic="colourRange"
      :linear-only="figure.contours === 'fringes'"
      @change="change({ colour: $event })"
    />
  </PanelSection>
</template>
