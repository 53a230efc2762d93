import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import { CancelledError, messageOf } from '../../core/base/errors.ts';

export interface Notice {
  readonly text: string;
  readonly tone: 'info' | 'warning' | 'failure';
  readonly action?: { readonly title: string; run(): unknown };
}

const INFO_MS = 6_000;
const WARNING_MS = 15_000;
const MOST_SHOWN = 4;

export const useNotices = defineStore('notices', () => {
  const notices = shallowRef<readonly Notice[]>([]);

  function dismiss(notice: Notice): void {
    notices.value = notices.value.filter((other) => other !== notice);
  }

  /** Without a time, it stays until it is dismissed. */
  function show(notice: Notice, shownMs?: number): void {
    notices.value = [...notices.value.filter(({ text }) => text !== notice.text), notice].slice(-MOST_SHOWN);
    if (shownMs) setTimeout(() => dismiss(notice), shownMs);
  }

  return {
    notices,
    dismiss,
    /** For a notice that is no longer true. */
    withdraw: (text: string): void => void (notices.value = notices.value.filter((one) => one.text !== text)),
    say: (text: string, action?: Notice['action']): void => show({ text, tone: 'info', action }, INFO_MS),
    warn: (text: string, action?: Notice['action']): void =>
      show({ text, tone: 'warning', action }, WARNING_MS),
    insist: (text: string): void => show({ text, tone: 'warning' }),
    fail(error: unknown): void {
      if (!(error instanceof CancelledError)) show({ text: messageOf(error), tone: 'failure' });
    },
  };
});
