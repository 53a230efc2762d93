import { ref, type Ref } from 'vue';
import { messageOf } from '../../../core/base/errors.ts';

export interface Submission<Arguments extends unknown[] = []> {
  readonly busy: Ref<boolean>;
  /** Why the last try failed, to be shown while the entries are still on screen. */
  readonly failure: Ref<string>;
  submit(...given: Arguments): Promise<void>;
}

/** A dialog's main action. A second press while it runs does nothing. */
export function useSubmit<Arguments extends unknown[] = []>(
  work: (...given: Arguments) => Promise<void>,
): Submission<Arguments> {
  const busy = ref(false);
  const failure = ref('');
  async function submit(...given: Arguments): Promise<void> {
    if (busy.value) return;
    busy.value = true;
    failure.value = '';
    try {
      await work(...given);
    } catch (error) {
      failure.value = messageOf(error);
    } finally {
      busy.value = false;
    }
  }
  return { busy, failure, submit };
}
