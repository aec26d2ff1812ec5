<script setup lang="ts">
import PropertyRow from "../controls/PropertyRow.vue";
import ToggleSwitch from "../controls/ToggleSwitch.vue";

/** The layers of a drawing or the surfaces of a mesh. The last one that is on stays on. */
defineProps<{ label: string; names: string[] }>();
const chosen = defineModel<string[]>({ required: true });

function set(name: string, isOn: boolean): void {
  chosen.value = isOn ? [...chosen.value, name] : chosen.value.filter((other) => other !== name);
}
</script>

<template>
  <PropertyRow v-if="names.length > 1" :label wide>
    <div class="row parts">
      <label v-for="name in names" :key="name" class="row">
        <ToggleSwitch
          :label="name"
          :model-value="chosen.includes(name)"
          :disabled="chosen.length === 1 && chosen[0] === name"
          @update:model-value="set(name, $event)"
        />{{ name }}
      </label>
    </div>
  </PropertyRow>
</template>

<style scoped>
.parts {
  flex-wrap: wrap;
  gap: 4px 16px;
  min-height: var(--control-height);
  max-height: 72px;
  overflow: auto;
}
</style>
