import { computed, shallowRef, type ComputedRef } from 'vue';

/** Dialogs keep their entries until they are sent, and a search is no part of any document. */
const FIELDS = 'main :is(textarea, input:not([type]), input[type=text], input[type=number])';

const pendingField = shallowRef<HTMLElement | null>(null);

/** Whether a field holds text that it hands over only when it is left. */
export const isTyping: ComputedRef<boolean> = computed(() => pendingField.value !== null);

/** Has the field that is being typed in hand over its text, as leaving it would. The caret stays. */
export function finishTyping(): void {
  const field = pendingField.value;
  pendingField.value = null;
  if (!field || field !== document.activeElement) return;
  const unsent = new Set(['change', 'blur']);
  const listening = new AbortController();
  for (const type of unsent)
    field.addEventListener(type, () => unsent.delete(type), { signal: listening.signal });
  field.blur();
  listening.abort();
  // A window that is in the background sends neither.
  for (const type of unsent) field.dispatchEvent(new Event(type, { bubbles: type === 'change' }));
  field.focus({ preventScroll: true });
}

/** Follows every text field of the window. `content` gives what is being edited, and changes with each edit. */
export function watchTyping(content: () => unknown): void {
  let before: unknown;
  const early = { capture: true };
  const forget = (): void => void (pendingField.value = null);
  window.addEventListener('input', () => (before = content()), early);
  window.addEventListener('input', ({ target }) => {
    if (target instanceof HTMLElement && target.matches(FIELDS))
      pendingField.value = content() === before ? target : null;
  });
  for (const type of ['change', 'focusout']) window.addEventListener(type, forget, early);
  // Enter hands a line over, and Escape may take the field away, both without any further event.
  window.addEventListener('keyup', ({ key }) => {
    const field = pendingField.value;
    if (!field?.isConnected || (key === 'Enter' && field instanceof HTMLInputElement)) forget();
  });
  // A press may select something else before the field loses the focus, and the text would go to that.
  window.addEventListener(
    'pointerdown',
    ({ target }) => target === pendingField.value || finishTyping(),
    early,
  );
  window.addEventListener('beforeunload', finishTyping, early);
  document.addEventListener('visibilitychange', finishTyping);
}
