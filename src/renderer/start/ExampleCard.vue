<script setup lang="ts">
import { ChartSpline } from "lucide-vue-next";
import { useId } from "vue";
import { theme } from "../state/theme";
import type { Example } from "./examples";

defineProps<{ example: Example; leading?: boolean }>();
const id = useId();
</script>

<template>
  <button
    type="button"
    class="card"
    :aria-labelledby="`${id}-name`"
    :aria-describedby="`${id}-text`"
    :title="example.description"
  >
    <span class="picture">
      <img v-if="example.thumbnail[theme]" :src="example.thumbnail[theme]" alt="" loading="lazy" draggable="false" />
      <ChartSpline v-else class="muted" aria-hidden="true" />
      <span v-if="leading" class="badge">Start here</span>
    </span>
    <strong :id="`${id}-name`">{{ example.name }}</strong>
    <span :id="`${id}-text`" class="muted text">{{ example.description }}</span>
  </button>
</template>

<style scoped>
.card {
  display: flex;
  flex-direction: column;
  width: 100%;
  height: 100%;
  padding-bottom: 12px;
  overflow: hidden;
  border: 1px solid var(--border);
  border-radius: var(--radius-large);
  background: var(--surface);
  cursor: pointer;

  &:hover {
    border-color: var(--accent);
  }
}

.picture {
  position: relative;
  display: grid;
  place-items: center;
  width: 100%;
  border-bottom: 1px solid var(--border);
  aspect-ratio: 1.85;
}

img {
  position: absolute;
  width: calc(100% - 20px);
  height: calc(100% - 20px);
  object-fit: contain;
}

.badge {
  position: absolute;
  top: 8px;
  right: 8px;
  padding: 1px 8px;
  border-radius: 10px;
  background: var(--accent);
  color: var(--on-accent);
  font-size: var(--text-small);
  font-weight: 500;
}

strong {
  padding: 10px 12px 2px;
  font-size: 13px;
  line-height: 1.3;
}

.text {
  display: -webkit-box;
  padding: 0 12px;
  overflow: hidden;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 3;
}
</style>
