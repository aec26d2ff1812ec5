<script setup lang="ts">
import { computed, inject, ref } from "vue";
import { kindOf, offeredUnits } from "../../solver/units/kinds";
import { CHOOSE_UNIT, UNIT_SYSTEM } from "./context";
import MenuButton from "./MenuButton.vue";

defineOptions({ inheritAttrs: false });
/** The unit beside a number. Given the SI unit, a click on it offers the others. The keyboard has the Units dialog. */
const { si } = defineProps<{ name: string; si?: string }>();
const system = inject(UNIT_SYSTEM, ref("none"));
const choose = inject(CHOOSE_UNIT);

const items = computed(() =>
  si && system.value !== "none" ? offeredUnits(kindOf(si)).map((value) => ({ value, label: value })) : [],
);
</script>

<template>
  <MenuButton v-if="items.length > 1" :items narrow @choose="choose?.(si!, $event)">
    <button type="button" tabindex="-1" class="muted unit-name" title="Choose the unit" v-bind="$attrs">
      {{ name }}
    </button>
  </MenuButton>
  <span v-else class="muted unit-name" v-bind="$attrs">{{ name }}</span>
</template>

<style>
.unit-name {
  white-space: nowrap;

  &:is(button) {
    cursor: pointer;
  }

  &:is(button):hover {
    color: var(--text);
    text-decoration: underline dotted;
  }
}
</style>
