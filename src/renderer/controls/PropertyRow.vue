<script setup lang="ts">
import { provide, ref } from "vue";
import { TYPING_ERROR } from "./context";
import HoverTip from "./HoverTip.vue";
import MathSymbol from "./MathSymbol.vue";

/** A label and its control. `wide` puts the control on a line of its own. */
defineProps<{ label: string; symbol?: string; help?: string; error?: string; wide?: boolean }>();

const typingError = ref<string>();
provide(TYPING_ERROR, typingError);
</script>

<template>
  <div class="property-row" :class="{ wide }">
    <HoverTip :text="help" side="left">
      <span class="label"
        >{{ label }}<template v-if="symbol">&nbsp;<MathSymbol :symbol /></template
      ></span>
    </HoverTip>
    <div class="row value"><slot /></div>
    <div v-if="$slots.below" class="stack below"><slot name="below" /></div>
    <p v-if="typingError ?? error" class="error" role="alert">{{ typingError ?? error }}</p>
  </div>
</template>

<style scoped>
.property-row {
  display: grid;
  grid-template-columns: minmax(0, 1.12fr) minmax(0, 1fr);
  align-items: center;
  gap: 3px 8px;
  min-height: var(--control-height);
}

.wide {
  grid-template-columns: minmax(0, 1fr);
}

.label {
  color: var(--text-muted);
  line-height: 1.2;
  overflow-wrap: anywhere;
  cursor: default;
}

.value {
  gap: 4px;
}

.value > :deep(.segmented) {
  flex: 1;
}

.below,
.error {
  grid-column: 1 / -1;
}

.below:empty {
  display: none;
}

.error {
  color: var(--danger);
  font-size: var(--text-small);
  overflow-wrap: anywhere;
}
</style>
