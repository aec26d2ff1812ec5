<script setup lang="ts">
import { computed } from "vue";
import { useCaseForm, type FieldProps } from "./case-form";
import FieldRow from "./FieldRow.vue";
import NumberListField from "./NumberListField.vue";

const props = defineProps<FieldProps>();
const form = useCaseForm();

const values = computed({
  get: () => [form.resolved(props.path)].flat().filter((value) => typeof value === "number"),
  set: (given) => form.set(props.path, given.length === 0 && props.optional ? undefined : given),
});
</script>

<template>
  <FieldRow :field="props" :wide="values.length > 3">
    <NumberListField v-model="values" :label :unit="node.unit" placeholder="–" />
  </FieldRow>
</template>
