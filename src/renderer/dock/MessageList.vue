<script setup lang="ts">
import EmptyState from "../controls/EmptyState.vue";
import NoticeBox from "../controls/NoticeBox.vue";
import TextButton from "../controls/TextButton.vue";
import { useProblems } from "../state/problems";
import { useWorkbench } from "../state/workbench";
import { useMessages } from "./messages";

const messages = useMessages();
const problems = useProblems();
const workbench = useWorkbench();
</script>

<template>
  <div v-if="messages.length > 0" class="stack messages" tabindex="0">
    <NoticeBox v-for="({ tone, text, problem }, index) in messages" :key="index" :tone>
      {{ text }}
      <template #actions>
        <TextButton
          v-if="problem && workbench.stepOf(problem.path) !== workbench.step"
          class="go"
          @click="problems.reveal(problem)"
        >
          Go to {{ workbench.stepOf(problem.path)?.title }}
        </TextButton>
      </template>
    </NoticeBox>
  </div>
  <EmptyState v-else title="No messages" text="Mistakes in the case and warnings about the result appear here." />
</template>

<style scoped>
.messages {
  gap: 4px;
  padding: 2px 8px 8px;
  overflow: auto;
}

.go {
  margin: -4px -6px -4px 0;
}
</style>
