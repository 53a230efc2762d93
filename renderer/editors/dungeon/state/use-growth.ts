import { onScopeDispose, shallowReactive } from 'vue';
import { CancelledError, UnmetError } from '../../../../core/base/errors.ts';
import { annotated } from '../../../../core/kinds/dungeon/annotation/annotate.ts';
import type { Dungeon } from '../../../../core/kinds/dungeon/dungeon.ts';
import { lostByEdit, withHolds } from '../../../../core/kinds/dungeon/hand-work.ts';
import {
  revise,
  rolledAgain,
  type DungeonChange,
  type DungeonRevision,
  type SegmentConflicts,
} from '../../../../core/kinds/dungeon/revise.ts';
import type { DocumentSession } from '../../../documents/session.ts';
import { runJob } from '../../../host/jobs.ts';
import { useNotices } from '../../../stores/notices.ts';
import { replaceAfterAsking } from '../../../stores/replace-or-ask.ts';

export type ConflictAnswer = 'keep' | 'regrow' | 'cancel';

type SegmentTest = (index: number) => boolean;

export interface Growth {
  /** How many edits are not yet in the document. */
  readonly waiting: number;
  /** From 0 to 1. */
  readonly progress: number;
  /** The overview that those edits lead to, if they change it. */
  readonly overview: string[] | null;
  /** Set while the designer is asked what to do with held segments. */
  readonly question: (SegmentConflicts & { answer(answer: ConflictAnswer): void }) | null;
  /** Changes the plan, and regrows what that affects. */
  change(label: string, change: DungeonChange): void;
  roll(index: number, rolls?: number): void;
  /** An edit for which nothing needs to grow. It asks before it takes hand work away, except in `excused` segments. */
  edit(label: string, change: (dungeon: Dungeon) => Dungeon, excused?: SegmentTest): void;
  /** Sets a value that the designer chose, in place of their own earlier one. */
  set(label: string, change: (dungeon: Dungeon) => Dungeon, mergeKey?: string): void;
  /** Locks or frees segments. Those for which it gives nothing stay as they are. */
  hold(label: string, isHeld: (index: number) => boolean | undefined): void;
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

  async function grown({ dungeon, regrow }: DungeonRevision, signal: AbortSignal): Promise<Dungeon> {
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

  async function ask({ reconnected, lost }: SegmentConflicts): Promise<ConflictAnswer> {
    if (reconnected.length + lost.length === 0) return 'keep';
    if (closed) {
      notices.warn(
        `An edit to "${session.name}" was dropped, because it would have changed segments that you kept.`,
      );
      return 'cancel';
    }
    const chosen = await new Promise<ConflictAnswer>(
      (answer) => (growth.question = { reconnected, lost, answer }),
    );
    growth.question = null;
    return chosen;
  }

  function enqueue(
    label: string,
    lost: (before: Dungeon, after: Dungeon) => string[],
    make: (before: Dungeon, signal: AbortSignal) => Dungeon | Promise<Dungeon>,
  ): void {
    const { signal } = controller;
    growth.waiting++;
    queue = queue.then(async () => {
      try {
        const before = session.body;
        const after = signal.aborted ? before : await make(before, signal);
        if (session.body !== before && after !== before)
          throw new UnmetError(
            `"${session.name}" changed while it was growing, so "${label}" was not applied.`,
          );
        if (after !== before && !(await replaceAfterAsking(session, label, after, lost(before, after))))
          throw new CancelledError('The change was taken back.');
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
      // What the change does to held segments is asked about first.
      const lost = (before: Dungeon, after: Dungeon): string[] => lostByEdit(before, after, () => true);
      enqueue(label, lost, async (before, signal) => {
        const revision = revise(before, change);
        const answer = await ask(revision);
        if (answer === 'cancel') throw new CancelledError('The change was taken back.');
        return grown(answer === 'keep' ? revision : revise(before, change, true), signal);
      });
    },
    roll: (index, rolls) =>
      enqueue(rolls ? 'Pick alternative' : 'Roll segment again', lostByEdit, (before, signal) =>
        grown(rolledAgain(before, index, rolls), signal),
      ),
    edit(label, change, excused) {
      const lost = (before: Dungeon, after: Dungeon): string[] => lostByEdit(before, after, excused);
      const after = growth.waiting === 0 && annotated(change(session.body));
      if (after && lost(session.body, after).length === 0) session.replace(label, after);
      else enqueue(label, lost, (before) => annotated(change(before)));
    },
    set(label, change, mergeKey) {
      if (growth.waiting > 0)
        enqueue(
          label,
          () => [],
          (before) => annotated(change(before)),
        );
      else session.replace(label, annotated(change(session.body)), mergeKey);
    },
    hold(label, isHeld) {
      const { segments } = session.body;
      // A freed segment regrows sooner or later. That is what unlocking is for, but it would be the end of a painting.
      growth.edit(
        label,
        (before) => withHolds(before, isHeld),
        (index) => segments[index].hold !== 'painted',
      );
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
