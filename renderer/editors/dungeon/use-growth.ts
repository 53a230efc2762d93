import { onScopeDispose, shallowReactive } from 'vue';
import { CancelledError } from '../../../core/base/errors.ts';
import { annotated } from '../../../core/kinds/dungeon/annotate.ts';
import type { Dungeon } from '../../../core/kinds/dungeon/dungeon.ts';
import {
  revise,
  rolledAgain,
  type Change,
  type Conflicts,
  type Revision,
} from '../../../core/kinds/dungeon/revise.ts';
import type { DocumentSession } from '../../documents/session.ts';
import { runJob } from '../../host/jobs.ts';
import { useNotices } from '../../stores/notices.ts';

export type Answer = 'keep' | 'regrow' | 'cancel';

export interface Growth {
  /** How many edits are not yet in the document. */
  readonly waiting: number;
  /** From 0 to 1. */
  readonly progress: number;
  /** The overview that those edits lead to, if they change it. */
  readonly overview: string[] | null;
  /** Set while the designer is asked what to do with held segments. */
  readonly question: (Conflicts & { answer(answer: Answer): void }) | null;
  /** Changes the plan, and regrows what that affects. */
  change(label: string, change: Change): void;
  roll(index: number): void;
  /** An edit for which nothing needs to grow. */
  edit(label: string, change: (dungeon: Dungeon) => Dungeon): void;
  cancel(): void;
}

/**
 * Applies edits in the order in which they were made. Each reaches the document together with what it regrows, as one
 * undo step, so the overview and the map never disagree. An edit still finishes if its editor is closed first.
 */
export function useGrowth(session: DocumentSession<Dungeon>): Growth {
  const notices = useNotices();
  let queue = Promise.resolve();
  let controller = new AbortController();
  let closed = false;

  async function grown({ dungeon, regrow }: Revision, signal: AbortSignal): Promise<Dungeon> {
    let result = dungeon;
    growth.progress = 0;
    await runJob(
      'dungeon.regrow',
      { dungeon, regrow: [...regrow] },
      {
        signal,
        onResult: (made) => (result = made),
        onProgress: (done, total) => (growth.progress = done / total),
      },
    );
    return result;
  }

  async function ask({ reconnected, lost }: Conflicts): Promise<Answer> {
    if (reconnected.length + lost.length === 0) return 'keep';
    if (closed) return 'cancel';
    const chosen = await new Promise<Answer>((answer) => (growth.question = { reconnected, lost, answer }));
    growth.question = null;
    return chosen;
  }

  function enqueue(
    label: string,
    make: (before: Dungeon, signal: AbortSignal) => Dungeon | Promise<Dungeon>,
  ): void {
    const { signal } = controller;
    growth.waiting++;
    queue = queue.then(async () => {
      try {
        const before = session.body;
        const after = signal.aborted ? before : await make(before, signal);
        if (after !== before && session.body === before) session.replace(label, after);
      } catch (error) {
        // The edits behind this one were made on top of it.
        if (!signal.aborted) growth.cancel();
        notices.fail(error);
      }
      if (--growth.waiting === 0) growth.overview = null;
    });
  }

  const growth = shallowReactive<{ -readonly [Key in keyof Growth]: Growth[Key] }>({
    waiting: 0,
    progress: 0,
    overview: null,
    question: null,
    change(label, change) {
      growth.overview = change.overview ?? growth.overview;
      enqueue(label, async (before, signal) => {
        const revision = revise(before, change);
        const answer = await ask(revision);
        if (answer === 'cancel') throw new CancelledError('The change was taken back.');
        return grown(answer === 'keep' ? revision : revise(before, change, true), signal);
      });
    },
    roll: (index) =>
      enqueue('Roll segment again', (before, signal) => grown(rolledAgain(before, index), signal)),
    edit(label, change) {
      if (growth.waiting > 0) enqueue(label, (before) => annotated(change(before)));
      else session.replace(label, annotated(change(session.body)));
    },
    cancel() {
      growth.question?.answer('cancel');
      controller.abort();
      controller = new AbortController();
    },
  });
  onScopeDispose(() => {
    closed = true;
    growth.question?.answer('cancel');
  });
  return growth;
}
