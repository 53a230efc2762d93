import { defineStore } from 'pinia';
import { shallowRef } from 'vue';

export interface Question {
  readonly title: string;
  readonly text: string;
  /** What would go, one thing to a line. */
  readonly items: readonly string[];
  /** The button that says yes. */
  readonly action: string;
}

/** The one question that the window asks before something is lost. */
export const useQuestions = defineStore('questions', () => {
  const open = shallowRef<Question | null>(null);
  let settle: (yes: boolean) => void = () => undefined;

  function answer(yes: boolean): void {
    open.value = null;
    settle(yes);
  }

  /** A question that is still open counts as refused, so a double click acts once. */
  function ask(question: Question): Promise<boolean> {
    answer(false);
    open.value = question;
    return new Promise((resolve) => (settle = resolve));
  }

  return { open, ask, answer };
});
