<script setup lang="ts">
import { computed, shallowRef } from "vue";
import SliderField from "../controls/SliderField.vue";
import { useDocument } from "../state/document";
import type { Gesture } from "../state/history";
import { useCaseForm, type FieldProps } from "./case-form";
import FieldBox from "./FieldBox.vue";
import FieldRow from "./FieldRow.vue";
import { boundProblem, sliderSpan } from "./schema-node";

const props = defineProps<FieldProps>();
const form = useCaseForm();
const document = useDocument();

/** A formula longer than this gets a line of its own. */
const SHORT_FORMULA = 7;

const value = computed(() => form.value(props.path));
const span = computed(() => sliderSpan(props.node));
const step = computed(() => (props.node.type === "integer" ? Number(props.node.multipleOf ?? 1) : undefined));
const drag = shallowRef<Gesture>();

function slide(to: number): void {
  if (!boundProblem(props.node, to)) form.set(props.path, to);
}
</script>

<template>
  <FieldRow :field="props" :wide="typeof value === 'string' && value.length > SHORT_FORMULA">
    <FieldBox v-bind="props" />
    <template #below>
      <SliderField
        v-if="span && typeof value === 'number'"
        :label
        :min="span[0]"
        :max="span[1]"
        :step
        :model-value="value"
        @start="drag = document.beginGesture()"
        @update:model-value="slide"
        @end="drag?.commit()"
      />
    </template>
  </FieldRow>
</template>
