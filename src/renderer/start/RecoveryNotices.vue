<script setup lang="ts">
import NoticeBox from "../controls/NoticeBox.vue";
import TextButton from "../controls/TextButton.vue";
import { useFiles } from "../state/files";

const files = useFiles();
const when = (time: number): string =>
  new Date(time).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
</script>

<template>
  <NoticeBox v-for="{ id, name, time } in files.session?.recoverable" :key="id" tone="warning" class="recovery">
    <strong>{{ name }}</strong> had unsaved changes when Vena last ended, on {{ when(time) }}.
    <template #actions>
      <TextButton @click="files.discardRecoverable(id)">Discard</TextButton>
      <TextButton variant="primary" @click="files.recover(id)">Recover</TextButton>
    </template>
  </NoticeBox>
</template>

<style scoped>
.notice.recovery {
  align-items: center;
  margin-top: 12px;
}
</style>
