import { shallowRef } from "vue";

interface Question {
  title: string;
  text: string;
  /** The label of each answer. The last is the one that Enter gives. */
  answers: Record<string, string>;
  cancellable: boolean;
  reply(answer?: string): void;
}

export const question = shallowRef<Question>();

/** Asks in a dialog. Undefined means cancelled. */
export function ask<Answer extends string>(
  title: string,
  text: string,
  answers: Record<Answer, string>,
  cancellable = true,
): Promise<Answer | undefined> {
  question.value?.reply();
  return new Promise((resolve) => {
    const reply = (answer?: string): void => {
      question.value = undefined;
      resolve(answer as Answer | undefined);
    };
    question.value = { title, text, answers, cancellable, reply };
  });
}
