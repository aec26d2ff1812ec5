<script setup lang="ts">
import { computed } from "vue";
import { formatValue } from "../../solver/units";
import NumberField from "../controls/NumberField.vue";
import { useDocument } from "../state/document";
import { boundProblem, type SchemaNode } from "./schema-node";

/** The box for a number of the schema, which also takes a formula. */
const { node, fallback, optional } = defineProps<{
  node: SchemaNode;
  label: string;
  fallback?: unknown;
  optional: boolean;
}>();
const model = defineModel<unknown>();
const document = useDocument();

const takesNumbers = computed(() => node.type !== "string");
const placeholder = computed(() => {
  if (typeof fallback === "number" || typeof fallback === "string") return fallback;
  if (!optional) return undefined;
  return /default|chosen/i.test(node.description ?? "") || node.advanced ? "Auto" : "–";
});

const checkBounds = (value: number): string | undefined =>
  boundProblem(node, value, (bound) => formatValue(bound, bound ? node.unit : undefined, document.units));
</script>

<template>
  <NumberField
    :label
    :model-value="typeof model === 'number' ? model : undefined"
    :formula="typeof model === 'string' ? model : undefined"
    :unit="node.unit"
    :integer="node.type === 'integer'"
    :optional
    :placeholder
    :check="checkBounds"
    :variables="node.variables"
    @update:model-value="model = takesNumbers || $event === undefined ? $event : String($event)"
    @update:formula="model = $event"
  />
</template>
