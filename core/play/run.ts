import type { Grid } from '../base/grid/grid.ts';
import type { TileLook } from '../model/tile-map.ts';
import type { Buttons } from './buttons.ts';
import { fullHealthOf, healthAfter } from './health.ts';
import { messageOf, withHealthChange, type Message } from './news.ts';
import type { Action, Place, PlayEntity, PlayEvent, Simulation } from './simulation.ts';

export type { Place } from './simulation.ts';

/** Something that has just happened. */
export interface News extends Message {
  readonly at: Place;
  readonly tick: number;
}

export type Fact = readonly [name: string, value: string | number];

/** One attempt at a level in real time. The rules are the simulation's: a run keeps the clock, the trail and the score. */
export abstract class Run<State = unknown> {
  /** What the player must do, as a sentence. */
  abstract readonly aim: string;
  abstract readonly hasGravity: boolean;
  readonly simulation: Simulation<State>;
  state: State;
  ticks = 0;
  deaths = 0;
  news: News | null = null;
  /** Fixes what each fight costs. Set it before the first tick. */
  dice = 0;
  /** Nothing in a game where no fight costs anything. */
  health: number | undefined;
  readonly fullHealth: number | undefined;
  /** The path taken. Each setback starts a new line. */
  readonly trail: Place[][];
  /** By tally: how many there were, and how many have been met. */
  readonly #tallies = new Map<string, { total: number; met: number }>();

  constructor(simulation: Simulation<State>) {
    this.simulation = simulation;
    this.state = simulation.start;
    this.health = this.fullHealth = fullHealthOf(simulation);
    this.trail = [[simulation.placeOf(simulation.start)]];
    for (const { tally } of simulation.entities)
      if (tally) this.#tallies.set(tally, { total: (this.#tallies.get(tally)?.total ?? 0) + 1, met: 0 });
  }

  get won(): boolean {
    return !this.lost && this.simulation.isWon(this.state);
  }

  get lost(): boolean {
    return this.health === 0;
  }

  /** The middle of the player. */
  abstract get place(): Place;
  abstract facts(): Fact[];
  abstract tick(buttons: Buttons): void;

  protected tallies(): Fact[] {
    const counts = [...this.#tallies].map(([name, { total, met }]): Fact => [name, `${met} of ${total}`]);
    return this.health === undefined
      ? counts
      : [['Health', `${this.health} of ${this.fullHealth}`], ...counts];
  }

  protected perform(action: Action): readonly PlayEvent[] {
    if (this.lost) return [];
    const { state, events } = this.simulation.step(this.state, action);
    this.state = state;
    for (const event of events) this.note(event);
    return events;
  }

  protected note(event: PlayEvent): void {
    const { entities } = this.simulation;
    const tally = event.type === 'met' && this.#tallies.get(entities[event.entity].tally ?? '');
    if (tally) tally.met++;
    if (event.type === 'died') this.deaths++;
    const before = this.health ?? 0;
    if (this.health && this.fullHealth)
      this.health = healthAfter(this.simulation, event, this.health, this.fullHealth, this.dice);
    const message = withHealthChange(messageOf(event, entities), (this.health ?? 0) - before);
    const at = event.type === 'died' ? event.at : this.simulation.placeOf(this.state);
    if (message) this.news = { ...message, at, tick: this.ticks };
  }
}

/** A run on a map of tiles. */
export interface TileRun extends Run {
  /** As the map now stands. */
  readonly tiles: Grid;
  readonly looks: readonly TileLook[];
  /** Entities that are only seen, and have no tile. */
  readonly scenery?: readonly PlayEntity[];
}
