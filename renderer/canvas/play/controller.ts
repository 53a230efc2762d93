import { DASH, DOWN, JUMP, LEFT, RIGHT, UP, type Buttons } from '../../../core/play/buttons.ts';

/** By the key's place, so that WASD lies under the same fingers on every keyboard. */
const BY_CODE = new Map([
  ['ArrowLeft', LEFT],
  ['KeyA', LEFT],
  ['ArrowRight', RIGHT],
  ['KeyD', RIGHT],
  ['ArrowUp', UP],
  ['KeyW', UP],
  ['ArrowDown', DOWN],
  ['KeyS', DOWN],
  ['Space', JUMP],
  ['KeyX', DASH],
  ['KeyK', DASH],
]);

/** The keyboard as a game's buttons. */
export class Controller {
  readonly #held = new Map<string, Buttons>();
  /** Each press lasts at least one tick, however quick it was. */
  #taps: Buttons[] = [];
  #last: Buttons = 0;

  /** Whether the key is one of the game's. Where nothing is climbed, up can jump too. */
  handle({ code, type, repeat }: KeyboardEvent, upJumps: boolean): boolean {
    const button = BY_CODE.get(code);
    if (button === undefined) return false;
    const meant = upJumps && button === UP ? JUMP : button;
    if (type === 'keyup') this.#held.delete(code);
    else this.#held.set(code, meant);
    if (type === 'keydown' && !repeat) this.#taps.push(meant);
    return true;
  }

  /** The buttons for the next tick. */
  read(): Buttons {
    const held = [...this.#held.values()].reduce((all, button) => all | button, 0);
    const tap = this.#taps.at(0) ?? 0;
    // A button that is pressed again must first be seen to rise.
    this.#last = tap & this.#last ? held & ~tap : held | (this.#taps.shift() ?? 0);
    return this.#last;
  }

  releaseAll(): void {
    this.#held.clear();
    this.#taps = [];
  }
}
