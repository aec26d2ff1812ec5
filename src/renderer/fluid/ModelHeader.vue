<script setup lang="ts">
import { renderToString } from "katex";
import "katex/dist/katex.min.css";
import { computed } from "vue";
import { isPolymerModel, type FluidModel } from "../../solver/rheology/models";

const { model } = defineProps<{ model: FluidModel }>();

const WITH_SOLVENT = String.raw`\boldsymbol\sigma = -p\,\mathbf I + 2\eta_s\mathbf D + \boldsymbol\tau`;
const equations = computed(() =>
  [...model.equations, ...(isPolymerModel(model) && model.equations.length === 1 ? [WITH_SOLVENT] : [])].map((tex) =>
    renderToString(`\\displaystyle ${tex}`),
  ),
);
</script>

<template>
  <section class="model-header" aria-label="Model">
    <div class="row title">
      <h2>{{ model.title }}</h2>
      <p class="muted truncate" :title="model.summary">{{ model.summary }}</p>
    </div>
    <div class="equations">
      <!-- eslint-disable-next-line vue/no-v-html -- typeset from Vena's own models, never from a file -->
      <span v-for="html in equations" :key="html" v-html="html" />
    </div>
    <p class="muted truncate reference" :title="model.reference">{{ model.reference }}</p>
  </section>
</template>

<style scoped>
.model-header {
  flex: none;
  padding: 12px 16px 10px;
}

.title {
  align-items: baseline;
  gap: 10px;

  h2 {
    flex: none;
    font-size: var(--text-large);
  }
}

.equations {
  display: flex;
  flex-wrap: wrap;
  align-content: center;
  align-items: baseline;
  gap: 4px 40px;
  min-height: 60px;
  font-size: 13px;
}

.reference {
  font-size: var(--text-small);
}
</style>
