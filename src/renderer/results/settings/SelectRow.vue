<script setup lang="ts" generic="Value extends string | number">
import type { Choice } from "../../controls/choice";
import PropertyRow from "../../controls/PropertyRow.vue";
import SelectField from "../../controls/SelectField.vue";

defineProps<{ label: string; options: readonly Choice<Value>[]; value: Value; help?: string }>();
const emit = defineEmits<{ choose: [value: Value] }>();
</script>

<template>
  <PropertyRow :label :help>
    <SelectField :label :options :model-value="value" @update:model-value="emit('choose', $event as Value)" />
  </PropertyRow>
</template>
