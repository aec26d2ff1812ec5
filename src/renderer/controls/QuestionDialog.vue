<script setup lang="ts">
import { computed } from "vue";
import ModalDialog from "./ModalDialog.vue";
import { question } from "./question";
import TextButton from "./TextButton.vue";

const preferred = computed(() => Object.keys(question.value?.answers ?? {}).at(-1));
</script>

<template>
  <ModalDialog v-if="question" :key="question.title" :title="question.title" @close="question.reply()">
    <p class="text">{{ question.text }}</p>
    <template #footer>
      <TextButton v-if="question.cancellable" @click="question.reply()">Cancel</TextButton>
      <TextButton
        v-for="(label, answer) in question.answers"
        :key="answer"
        :variant="answer === preferred ? 'primary' : 'normal'"
        :autofocus="answer === preferred"
        @click="question.reply(answer)"
      >
        {{ label }}
      </TextButton>
    </template>
  </ModalDialog>
</template>

<style scoped>
.text {
  white-space: pre-line;
}
</style>
