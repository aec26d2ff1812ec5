<script setup lang="ts">
import { Minus, Plus } from "lucide-vue-next";
import { computed } from "vue";
import IconButton from "../controls/IconButton.vue";
import NoticeBox from "../controls/NoticeBox.vue";
import PanelSection from "../controls/PanelSection.vue";
import TextButton from "../controls/TextButton.vue";
import { useDocument } from "../state/document";
import { useProblems } from "../state/problems";
import NumberChoice from "./NumberChoice.vue";
import { useDesign } from "./store";

const design = useDesign();
const document = useDocument();
const problems = useProblems();

const FIELD = ["sensitivities"];
const FIRST_FEW = 6;

const paths = computed(() => [document.case.sensitivities ?? []].flat().map(String));
/** A number at 0 has no per cent to change by, and a vertex means little alone, so these are left to be chosen. */
const unused = computed(() =>
  design.numbers
    .map(({ value }) => value)
    .filter((path) => !paths.value.includes(path))
    .sort((a, b) => Number(isObscure(a)) - Number(isObscure(b))),
);
const isObscure = (path: string): boolean => design.valueOf(path) === 0 || /^geometry\.(outline|holes)/.test(path);

const begin = (): void => document.set(FIELD, unused.value.filter((path) => !isObscure(path)).slice(0, FIRST_FEW));
</script>

<template>
  <PanelSection v-if="design.isSteady || document.case.sensitivities" title="What matters most?">
    <template #actions>
      <IconButton
        v-if="document.case.sensitivities"
        :icon="Minus"
        label="Leave out the sensitivities"
        @click="document.set(FIELD, undefined)"
      />
      <IconButton v-else :icon="Plus" label="Add sensitivities" @click="begin" />
    </template>
    <template v-if="document.case.sensitivities">
      <p class="muted">A run ranks these by how much they change each result.</p>
      <NumberChoice
        v-for="(path, k) in paths"
        :key="k"
        :label="`Sensitivity ${k + 1}`"
        :path
        :taken="paths"
        @choose="document.set([...FIELD, k], $event)"
        @remove="document.set([...FIELD, k], undefined)"
      />
      <NoticeBox v-if="problems.at(FIELD)" tone="error" role="alert">{{ problems.at(FIELD) }}</NoticeBox>
      <TextButton v-if="unused[0]" :icon="Plus" @click="document.set(FIELD, [...paths, unused[0]])">
        Add a number
      </TextButton>
    </template>
  </PanelSection>
</template>
