<script setup lang="ts">
import { X } from "lucide-vue-next";
import { computed } from "vue";
import IconButton from "../controls/IconButton.vue";
import SelectField from "../controls/SelectField.vue";
import { useDesign } from "./store";

/** One of a list of the case's numbers, which is not offered those that the list has already. */
const { path, taken } = defineProps<{ label: string; path: string; taken: readonly string[] }>();
const emit = defineEmits<{ choose: [path: string]; remove: [] }>();
const design = useDesign();

const options = computed(() => [
  ...(design.numbers.some(({ value }) => value === path) ? [] : [{ value: path, label: design.labelOf(path) }]),
  ...design.numbers.filter(({ value }) => value === path || !taken.includes(value)),
]);
</script>

<template>
  <div class="row choice">
    <SelectField :label :options :model-value="path" @update:model-value="emit('choose', $event!)" />
    <IconButton
      v-if="taken.length > 1"
      :icon="X"
      :label="`Leave out ${design.labelOf(path)}`"
      @click="emit('remove')"
    />
  </div>
</template>

<style scoped>
.choice > :first-child {
  flex: 1;
  min-width: 0;
}
</style>
