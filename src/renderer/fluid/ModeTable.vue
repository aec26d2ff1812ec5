<script setup lang="ts">
import { Minus, Plus } from "lucide-vue-next";
import { computed } from "vue";
import type { Label } from "../../solver/result";
import { defaultValues, type PolymerModel } from "../../solver/rheology/model";
import type { ModelName } from "../../solver/rheology/models";
import { MAXIMUM_MODES, parameterLabel } from "../../solver/rheology/schema";
import IconButton from "../controls/IconButton.vue";
import MathSymbol from "../controls/MathSymbol.vue";
import NoticeBox from "../controls/NoticeBox.vue";
import PanelSection from "../controls/PanelSection.vue";
import PropertyRow from "../controls/PropertyRow.vue";
import ToggleSwitch from "../controls/ToggleSwitch.vue";
import { useCaseForm } from "../form/case-form";
import ValueBox from "../form/ValueBox.vue";
import { useDocument } from "../state/document";
import { useProblems } from "../state/problems";
import { withAnotherMode, withoutMode, withParameterPerMode, type TypedPolymer } from "./modes";

const { model } = defineProps<{ model: PolymerModel }>();
const document = useDocument();
const form = useCaseForm();
const problems = useProblems();

const fluid = computed(() => document.case.fluid as TypedPolymer);
const modes = computed(() => (Array.isArray(fluid.value.modes) ? fluid.value.modes : []));
const labelled = (name: string): Label & { name: string } => ({
  name,
  ...parameterLabel(model.name as ModelName, name),
});
const isPerMode = (name: string): boolean =>
  modes.value.some((_, k) => document.get(["fluid", "modes", k, name]) !== undefined);
const own = computed(() => Object.keys(model.parameters).map(labelled));
const columns = computed(() => [
  ...["polymerViscosity", "relaxationTime"].map(labelled),
  ...own.value.filter(({ name }) => isPerMode(name)),
]);
const problem = computed(() => problems.at(["fluid", "modes"]));
const replace = (next: TypedPolymer): void => document.set(["fluid"], next);
</script>

<template>
  <PanelSection title="Modes">
    <template #actions>
      <IconButton
        :icon="Plus"
        label="Add a mode"
        :disabled="modes.length >= MAXIMUM_MODES"
        @click="replace(withAnotherMode(fluid))"
      />
    </template>
    <template v-if="modes.length > 0" #default>
      <div class="modes" :class="{ narrow: columns.length > 2 }" :style="{ '--own': columns.length - 2 }">
        <span v-for="{ name, title, symbol } in columns" :key="name" class="muted truncate" :title>
          {{ columns.length > 2 ? "" : title }} <MathSymbol v-if="symbol" :symbol />
        </span>
        <span />
        <template v-for="(_, k) in modes" :key="k">
          <ValueBox
            v-for="{ name, title } in columns"
            :key="name"
            :node="form.node(['fluid', 'modes', k, name]) ?? {}"
            :label="`${title} of mode ${k + 1}`"
            :optional="false"
            :fallback="fluid[name] ?? defaultValues(model)[name]"
            :invalid="problems.at(['fluid', 'modes', k, name]) !== undefined"
            :model-value="document.get(['fluid', 'modes', k, name])"
            @update:model-value="document.set(['fluid', 'modes', k, name], $event)"
          />
          <IconButton :icon="Minus" :label="`Remove mode ${k + 1}`" @click="replace(withoutMode(fluid, k))" />
        </template>
      </div>
      <NoticeBox v-if="problem" tone="error" role="alert">{{ problem }}</NoticeBox>
      <PropertyRow v-for="{ name, title, symbol } in own" :key="name" label="Each has its own" :symbol>
        <ToggleSwitch
          :label="`${title} for each mode`"
          :model-value="isPerMode(name)"
          @update:model-value="
            replace(withParameterPerMode({ [name]: defaultValues(model)[name], ...fluid }, name, $event))
          "
        />
      </PropertyRow>
    </template>
  </PanelSection>
</template>

<style scoped>
.modes {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr)) auto;
  gap: 4px;

  &.narrow {
    grid-template-columns: minmax(0, 9fr) minmax(0, 8fr) repeat(var(--own), minmax(0, 5fr)) auto;
  }
}
</style>
