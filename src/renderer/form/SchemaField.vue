<script setup lang="ts">
import { computed, inject, type Component } from "vue";
import { CHOICES, type FieldProps } from "./case-form";
import ChoiceRow from "./ChoiceRow.vue";
import EntriesField from "./EntriesField.vue";
import FunctionRow from "./FunctionRow.vue";
import GroupField from "./GroupField.vue";
import NumberRow from "./NumberRow.vue";
import NumbersRow from "./NumbersRow.vue";
import PlainRow from "./PlainRow.vue";
import { kindOf, type Kind } from "./schema-node";
import TupleRow from "./TupleRow.vue";

const props = defineProps<FieldProps>();
const choices = inject(CHOICES, undefined);

const EDITORS: Record<Kind, Component> = {
  number: NumberRow,
  function: FunctionRow,
  choice: ChoiceRow,
  toggle: PlainRow,
  text: PlainRow,
  tuple: TupleRow,
  numbers: NumbersRow,
  list: EntriesField,
  record: EntriesField,
  group: GroupField,
};

const editor = computed(() => (choices?.value?.[String(props.path.at(-1))] ? ChoiceRow : EDITORS[kindOf(props.node)]));
</script>

<template>
  <component :is="editor" v-bind="props" />
</template>
