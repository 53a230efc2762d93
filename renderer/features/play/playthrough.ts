import { shallowRef, type ShallowRef } from 'vue';
import { MAX_SEED } from '../../../core/base/random.ts';
import { beginRun, type Playable } from '../../../core/documents/playable.ts';
import type { WatchedRun } from '../../../core/documents/playtest.ts';
import { TICKS_PER_SECOND, type Buttons } from '../../../core/play/buttons.ts';
import type { Place } from '../../../core/play/run.ts';

/** After a longer frame the game falls behind, rather than leap ahead unseen. */
const LONGEST_FRAME = 0.25;
const HURRY = 5;

const newDice = (): number => Math.floor(Math.random() * MAX_SEED);

/** What a view needs to draw one frame. */
export interface Frame {
  /** Between the last two ticks, so that movement is even at any refresh rate. */
  readonly place: Place;
  /** Since the frame before. */
  readonly seconds: number;
}

/** A run in real time, driven by a person or by the proof. */
export class Playthrough {
  readonly body: Playable;
  readonly run: ShallowRef<ReturnType<typeof beginRun>>;
  readonly frame: ShallowRef<Frame>;
  /** While the proof plays: its buttons, and how many have been used. */
  readonly showing = shallowRef<{ readonly presses: readonly Buttons[]; used: number } | null>(null);
  /** The simulated player's run that is being shown, until a person takes over. */
  readonly watched = shallowRef<WatchedRun | null>(null);
  /** The proof's buttons ran out short of the goal. */
  readonly proofFailed = shallowRef(false);
  /** The whole map is shown with the path, and time stands still. */
  readonly isSurveying = shallowRef(false);
  readonly buttons = shallowRef<Buttons>(0);
  readonly #from?: Place;
  #before: Place;
  #owed = 0;

  constructor(body: Playable, from?: Place) {
    this.body = body;
    this.#from = from;
    this.run = shallowRef(Object.assign(beginRun(body, from), { dice: newDice() }));
    this.#before = this.run.value.place;
    this.frame = shallowRef({ place: this.#before, seconds: 0 });
  }

  /** With `presses`, the proof or a simulated player plays from the start. */
  restart(presses?: readonly Buttons[], dice = newDice()): void {
    this.run.value = Object.assign(beginRun(this.body, presses ? undefined : this.#from), { dice });
    this.#before = this.run.value.place;
    this.showing.value = presses ? { presses, used: 0 } : null;
    this.proofFailed.value = this.isSurveying.value = false;
    this.watched.value = null;
  }

  watch(run: WatchedRun): void {
    this.restart(run.presses, run.dice);
    this.watched.value = run;
  }

  /** A simulated player has one life, so their run is over when their buttons end. */
  get isWatchedToEnd(): boolean {
    return this.watched.value !== null && this.showing.value === null;
  }

  /** `read` gives the buttons that the person holds. Pressing one takes over from the proof. */
  advance(elapsed: number, read: () => Buttons, hurries: boolean): void {
    const run = this.run.value;
    // A run that is won or lost stops by itself, once its last step is complete.
    const isFrozen = (): boolean => this.isWatchedToEnd && !run.won && !run.lost;
    if (this.isSurveying.value || isFrozen()) return;
    const seconds = Math.min(LONGEST_FRAME, elapsed) * (hurries && this.showing.value ? HURRY : 1);
    for (this.#owed += seconds * TICKS_PER_SECOND; this.#owed >= 1; this.#owed--) {
      const held = read();
      const showing = this.showing.value;
      if (showing && (held || run.won || run.lost || showing.used === showing.presses.length)) {
        this.showing.value = null;
        if (held) this.watched.value = null;
        if (isFrozen()) {
          this.#owed = 0;
          break;
        }
        this.proofFailed.value = !held && !run.won && !run.lost && run.deaths === 0;
      } else if (held) this.proofFailed.value = false;
      this.buttons.value = showing && this.showing.value ? showing.presses[showing.used++] : held;
      this.#before = run.place;
      run.tick(this.buttons.value);
    }
    const { place } = run;
    const along = (axis: keyof Place): number =>
      this.#before[axis] + (place[axis] - this.#before[axis]) * this.#owed;
    this.frame.value = { place: { x: along('x'), y: along('y'), z: along('z') }, seconds };
  }
}

/** Moves `from` towards `to`, the same way at any frame rate. `pace` is per second. */
export function eased(from: number, to: number, pace: number, seconds: number): number {
  return to + (from - to) * Math.exp(-pace * seconds);
}
