<script setup lang="ts">
import { computed } from "vue";
import ToggleSwitch from "../controls/ToggleSwitch.vue";
import { useCaseForm, type FieldProps } from "./case-form";
import FieldGroup from "./FieldGroup.vue";
import SchemaForm from "./SchemaForm.vue";
import { branchesOf, starterOf } from "./schema-node";

const { path, node, optional } = defineProps<FieldProps>();
const form = useCaseForm();

/** A group that is off unless it is given, such as `time`. */
const hasSwitch = computed(() => optional && form.fallback(path) === undefined && branchesOf(node)[0].required);
</script>

<template>
  <FieldGroup :label :help="node.description">
    <template #actions>
      <ToggleSwitch
        v-if="hasSwitch"
        :label
        :model-value="form.value(path) !== undefined"
        @update:model-value="form.set(path, $event ? starterOf(node) : undefined)"
      />
    </template>
    <SchemaForm v-if="!hasSwitch || form.value(path) !== undefined" :path />
  </FieldGroup>
</template>
