<script setup lang="ts">
import { computed } from "vue";
import HoverTip from "../controls/HoverTip.vue";
import { inWords } from "../form/words";
import { useStability } from "./store";

const stability = useStability();

const TONES = { stable: "good", unstable: "bad", "not resolved": "doubtful", "at the onset": "doubtful" };

const word = computed(() => {
  const { word = "" } = stability.verdict ?? {};
  return word === "not resolved" ? "Stability not resolved" : inWords(word);
});
</script>

<template>
  <HoverTip v-if="stability.verdict" :text="stability.verdict.summary" side="top">
    <button type="button" class="row state" :class="TONES[stability.verdict.word]" @click="stability.showMode">
      {{ word }}
    </button>
  </HoverTip>
  <span v-else-if="stability.isChecking" class="row state">Checking stability</span>
  <button v-else-if="stability.mayAsk" type="button" class="row state" @click="stability.examine">
    Check stability
  </button>
</template>

<style scoped>
.state {
  flex: none;

  &::before {
    width: 7px;
    height: 7px;
    border-radius: 50%;
    background: var(--tone, var(--border-strong));
    content: "";
  }
}

button {
  color: var(--text);
  cursor: pointer;
}

.good {
  --tone: #27a35c;
}

.doubtful {
  --tone: #e0a020;
}

.bad {
  --tone: var(--danger);
}
</style>
