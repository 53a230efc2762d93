import { ref, type Ref } from 'vue';
import { messageOf } from '../../core/base/errors.ts';

export interface Submission {
  readonly busy: Ref<boolean>;
  /** Why the last try failed, to be shown while the entries are still on screen. */
  readonly failure: Ref<string>;
  submit(): Promise<void>;
}

/** A dialog's main action. A second press while it runs does nothing. */
export function useSubmit(work: () => Promise<void>): Submission {
  const busy = ref(false);
  const failure = ref('');
  async function submit(): Promise<void> {
    if (busy.value) return;
    [busy.value, failure.value] = [true, ''];
    try {
      await work();
    } catch (error) {
      failure.value = messageOf(error);
    } finally {
      busy.value = false;
    }
  }
  return { busy, failure, submit };
}
