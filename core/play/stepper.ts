import { ARROWS, type Buttons } from './buttons.ts';
import { Run } from './run.ts';
import type { Place, PlayEvent } from './simulation.ts';

const MOST_QUEUED = 2;
/** A step from rest takes this much longer, so that an unhurried tap is still one step. */
const SETTING_OFF = 1.5;
const RESPAWN_TICKS = 30;

/** Runs a simulation that moves in whole steps: it turns held buttons into steps, and glides between them. */
export abstract class Stepper<State = unknown> extends Run<State> {
  protected steps = 0;
  #from: Place = this.trail[0][0];
  #to: Place = this.#from;
  #duration = 1;
  #left = 0;
  #held: Buttons = 0;
  #lastButton: Buttons = 0;
  /** Presses made during a step, so that quick taps are not lost. */
  #queued: Buttons[] = [];

  /** How many ticks a step takes that was made from `before`. */
  protected abstract durationOf(before: State, button: Buttons, isFight: boolean): number;

  /** The step that is taken if no held button gives one. */
  protected idleButtons(): Buttons[] {
    return [];
  }

  get isFree(): boolean {
    return this.#left <= 1;
  }

  get place(): Place {
    const back = this.#left / this.#duration;
    const along = (axis: keyof Place): number => this.#to[axis] + (this.#from[axis] - this.#to[axis]) * back;
    return { x: along('x'), y: along('y'), z: along('z') };
  }

  tick(buttons: Buttons): void {
    const pressed = buttons & ~this.#held;
    const wasResting = this.#left === 0;
    this.#held = buttons;
    if (this.#left > 0) this.#left--;
    if (this.won || this.lost) return;
    this.ticks++;
    if (pressed && this.#queued.length < MOST_QUEUED) this.#queued.push(pressed);
    if (this.#left === 0) this.#act(this.#queued.shift() ?? buttons, wasResting);
  }

  /** Called after each step that moved the player. */
  protected arrive(): void {
    this.steps++;
  }

  /** Takes a step at once and without a glide, for a run that moves the player by other means. */
  protected stepAtOnce(button: Buttons): void {
    const before = this.state;
    this.perform(button);
    if (this.state === before) return;
    this.#glide(1);
    this.#left = 0;
  }

  #act(buttons: Buttons, wasResting: boolean): void {
    const before = this.state;
    // Two held buttons take turns, which makes a diagonal.
    const held = ARROWS.filter((button) => buttons & button).sort(
      (a, b) => Number(a === this.#lastButton) - Number(b === this.#lastButton),
    );
    for (const button of [...held, ...this.idleButtons()]) {
      const events = this.perform(button);
      if (this.state === before) continue;
      this.#lastButton = button;
      if (events.some(({ type }) => type === 'died')) return this.#respawn();
      const ticks = this.durationOf(before, button, this.#hasFight(events));
      return this.#glide(wasResting ? Math.round(ticks * SETTING_OFF) : ticks);
    }
  }

  #hasFight(events: readonly PlayEvent[]): boolean {
    const { entities } = this.simulation;
    return events.some((event) => event.type === 'met' && entities[event.entity].role === 'enemy');
  }

  #glide(ticks: number): void {
    this.#from = this.#to;
    this.#to = this.simulation.placeOf(this.state);
    this.#left = this.#duration = ticks;
    this.trail[this.trail.length - 1].push(this.#to);
    this.arrive();
  }

  #respawn(): void {
    this.#from = this.#to = this.simulation.placeOf(this.state);
    this.#left = this.#duration = RESPAWN_TICKS;
    this.trail.push([this.#to]);
  }
}

/** What to hold at each tick to take these steps, found by taking them. */
export function pressesFor(run: Stepper, steps: readonly Buttons[]): Buttons[] {
  const presses: Buttons[] = [];
  const hold = (buttons: Buttons): void => {
    presses.push(buttons);
    run.tick(buttons);
  };
  for (const step of steps) {
    if (run.won || run.lost) break;
    hold(step);
    while (!run.isFree) hold(0);
  }
  return presses;
}
