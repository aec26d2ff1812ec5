import { computed, ref, watch, type ComputedRef, type Ref } from "vue";

interface Draft {
  /** What has been typed and not yet accepted. */
  draft: Ref<string | undefined>;
  text: ComputedRef<string>;
  listeners: { input(event: Event): void; blur(): void; keydown(event: KeyboardEvent): void };
}

/**
 * The behaviour of a text box: Enter or leaving it hands over what was typed, and Escape takes it back.
 * `accept` returns false to keep the text there for correction.
 */
export function useDraft(shown: () => string, accept: (typed: string) => unknown): Draft {
  const draft = ref<string>();
  watch(shown, () => (draft.value = undefined));

  function commit(): void {
    if (draft.value === undefined) return;
    if (draft.value === shown() || accept(draft.value) !== false) draft.value = undefined;
  }

  function keydown(event: KeyboardEvent): void {
    if (event.key === "Enter" && event.target instanceof HTMLInputElement) commit();
    if (event.key !== "Escape" || draft.value === undefined) return;
    draft.value = undefined;
    event.preventDefault();
    event.stopPropagation();
  }

  return {
    draft,
    text: computed(() => draft.value ?? shown()),
    listeners: { input: (event) => (draft.value = (event.target as HTMLInputElement).value), blur: commit, keydown },
  };
}
