<script setup lang="ts">
import NoticeBox from "../controls/NoticeBox.vue";
import TextButton from "../controls/TextButton.vue";
import { useDocument } from "../state/document";
import { useStability } from "./store";

const document = useDocument();
const stability = useStability();
</script>

<template>
  <NoticeBox v-if="stability.notice" tone="warning" role="alert" aria-label="Stability">
    <div class="stack">
      <p>{{ stability.notice.summary }}</p>
      <div v-if="stability.notice.word === 'unstable' && !document.case.sweep" class="row actions">
        <TextButton v-if="stability.onsetRange" @click="stability.findOnset">Find the onset</TextButton>
        <TextButton @click="stability.follow">
          {{ stability.oscillates ? "Follow it in time" : "Follow it" }}
        </TextButton>
        <TextButton @click="stability.showMode">Show the mode</TextButton>
      </div>
    </div>
  </NoticeBox>
</template>

<style scoped>
.actions {
  flex-wrap: wrap;
}
</style>
