<script setup lang="ts">
import { Minus, Plus } from "lucide-vue-next";
import { computed } from "vue";
import IconButton from "../controls/IconButton.vue";
import TextField from "../controls/TextField.vue";
import { renamed, unusedName } from "../state/edit";
import { useCaseForm, type FieldProps } from "./case-form";
import FieldGroup from "./FieldGroup.vue";
import SchemaField from "./SchemaField.vue";
import SchemaForm from "./SchemaForm.vue";
import { childNode, kindOf, starterOf } from "./schema-node";

/** A list, or a record whose entries have names. */
const { path, node, optional } = defineProps<FieldProps>();
const form = useCaseForm();

const isList = computed(() => kindOf(node) === "list");
const whole = computed(() => (form.value(path) ?? {}) as Record<string, unknown>);
const keys = computed(() => Object.keys(whole.value));
const entryNode = computed(() => childNode(node, 0, undefined) ?? {});
const labelOf = (key: string): string => (isList.value ? `${entryNode.value.title ?? "No."} ${Number(key) + 1}` : key);

function add(): void {
  const entries = Object.values(whole.value);
  const entry = entries.at(-1) ?? starterOf(entryNode.value);
  form.set(path, isList.value ? [...entries, entry] : { ...whole.value, [unusedName("entry", keys.value)]: entry });
}

function remove(key: string): void {
  if (keys.value.length === 1 && optional) form.set(path, undefined);
  else form.set([...path, key], undefined);
}
</script>

<template>
  <FieldGroup :label :help="node.description">
    <template #actions>
      <IconButton
        :icon="Plus"
        :label="`Add to ${label}`"
        :disabled="keys.length >= (node.maxItems ?? Infinity)"
        @click="add"
      />
    </template>
    <FieldGroup v-for="key in keys" :key :label="labelOf(key)">
      <template v-if="!isList" #title>
        <TextField label="Name" :model-value="key" @update:model-value="form.set(path, renamed(whole, key, $event))" />
      </template>
      <template #actions><IconButton :icon="Minus" :label="`Remove ${labelOf(key)}`" @click="remove(key)" /></template>
      <SchemaForm v-if="kindOf(entryNode) === 'group'" :path="[...path, key]" />
      <SchemaField v-else :path="[...path, key]" :node="entryNode" label="Value" :optional="false" />
    </FieldGroup>
  </FieldGroup>
</template>
