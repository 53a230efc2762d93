import { shallowReactive } from 'vue';
import { applyDelta, deltaBetween, type Delta } from '../../core/base/delta.ts';

const MOST_STEPS = 1_000;
/** Edits of one field that follow each other this closely, as in typing or dragging a slider, are one step. */
const MERGE_WITHIN_MS = 1_500;

interface Step {
  readonly label: string;
  readonly forward: Delta | null;
  readonly back: Delta | null;
  readonly mergeKey?: string;
  readonly at: number;
}

/** Undo and redo for any plain JSON. A step holds only what changed. */
export class UndoHistory<State> {
  readonly #done = shallowReactive<Step[]>([]);
  readonly #undone = shallowReactive<Step[]>([]);

  get undoLabel(): string | undefined {
    return this.#done.at(-1)?.label;
  }

  /** When the step that Undo would take back was made or redone. 0 if there is none. */
  get lastStepAt(): number {
    return this.#done.at(-1)?.at ?? 0;
  }

  get redoLabel(): string | undefined {
    return this.#undone.at(-1)?.label;
  }

  /** Returns the new state, which shares all unchanged parts with `state`. If nothing differs, no step is made. */
  record(state: State, wanted: State, label: string, mergeKey?: string): State {
    const change = deltaBetween(state, wanted);
    if (!change) return state;
    // The copy keeps out Vue's proxies, and anything that the caller may go on changing.
    const next = applyDelta(state, JSON.parse(JSON.stringify(change)) as Delta);
    const last = this.#done.at(-1);
    const at = Date.now();
    const merges =
      mergeKey !== undefined &&
      last?.mergeKey === mergeKey &&
      at - last.at < MERGE_WITHIN_MS &&
      this.#undone.length === 0;
    const before = merges ? applyDelta(state, this.#done.pop()?.back ?? null) : state;
    const step = {
      label,
      mergeKey,
      at,
      forward: deltaBetween(before, next),
      back: deltaBetween(next, before),
    };
    if (step.forward && this.#done.push(step) > MOST_STEPS) this.#done.shift();
    this.#undone.length = 0;
    return next;
  }

  undo(state: State): State {
    const step = this.#done.pop();
    if (step) this.#undone.push(step);
    return applyDelta(state, step?.back ?? null);
  }

  redo(state: State): State {
    const step = this.#undone.pop();
    if (step) this.#done.push({ ...step, mergeKey: undefined, at: Date.now() });
    return applyDelta(state, step?.forward ?? null);
  }
}
