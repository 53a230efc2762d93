import type { Random } from '../../../base/random.ts';
import type { Ability, MovementProfile } from '../../../model/movement-profile.ts';
import type { Idea, Turn } from './ideas/idea.ts';
import { pressureOf, type Scene } from './piece/piece.ts';
import { gateFor } from './scenes/gates.ts';
import { ditch, meadow } from './scenes/rests.ts';
import type { World } from './world.ts';

/** A stage shows off these if the player has them. The others come up by themselves. */
const SHOWY: readonly Ability[] = ['doubleJump', 'dash', 'wallJump'];
/** In columns. A climax that is shorter has room for one idea only. */
const LEAST_JOINED = 40;
/** What is tried in turn, as shares of the columns that a beat is given. */
const SIZES = [1, 0.88, 0.75, 0.6, 0.45];

/** One part of the telling. It gets a share of the columns that are left, by its weight. */
export interface Beat {
  readonly weight: number;
  /** What may tell it in about so many columns, the best first. */
  scenes(columns: number): Scene[];
}

/** The order in which an act develops its ideas. */
export class Story {
  readonly beats: Beat[];
  readonly #random: Random;
  readonly #world: World;
  readonly #gates: Scene[];
  readonly #hostilities: number[];
  #told = 0;

  constructor(random: Random, profile: MovementProfile, world: World) {
    const { first, second, interlude } = world;
    this.#random = random;
    this.#world = world;
    this.#gates = SHOWY.filter((ability) => profile[ability] === 'yes').map(gateFor);
    this.#hostilities = [1, ...random.shuffle([0.6, 1.2, 2]), 1.3];
    const variant = random.below(4);
    this.beats = [
      this.#beat(random.between(2, 4), first, { stakes: 0, isDeadly: false, variant }),
      // The same again, but larger and with the floor taken away.
      this.#beat(random.between(4, 6), first, { stakes: 0.35, isDeadly: true, variant }),
      ...(interlude
        ? [
            this.#beat(random.between(4, 6), interlude, {
              stakes: 0.45,
              isDeadly: random.chance(0.6),
              variant,
            }),
            this.#beat(random.between(4, 6), second, { stakes: 0.6, isDeadly: true, variant: variant + 1 }),
          ]
        : [this.#beat(random.between(6, 9), second, { stakes: 0.6, isDeadly: true, variant: variant + 1 })]),
    ];
  }

  /** Easy ground between two challenges. */
  stroll(): Beat {
    return { weight: 2, scenes: () => this.#random.shuffle([meadow, ditch('hole')]) };
  }

  /** One more variation, for an act that has room left. */
  encore(): Beat {
    return this.#beat(4, this.#world.second, { stakes: 0.7, isDeadly: true, variant: this.#random.below(6) });
  }

  /** The first idea at its largest, joined with the second. */
  climaxes(columns: number): Scene[] {
    const turn = { stakes: 1, isDeadly: true, variant: this.#random.below(6) };
    const { first, second } = this.#world;
    const guest = columns > LEAST_JOINED ? second : undefined;
    return [this.#beat(0, first, { ...turn, guest }), this.#beat(0, second, turn)].flatMap((beat) =>
      beat.scenes(columns),
    );
  }

  /** Something that needs one of the player's abilities, until each has had its turn. */
  nextGate(): Scene | undefined {
    return this.#gates.shift();
  }

  #beat(weight: number, idea: Idea, turn: Omit<Turn, 'columns'>): Beat {
    // Enemies come in a few fights, with quiet between them.
    const hostility = this.#hostilities[this.#told++ % this.#hostilities.length];
    const scene =
      (columns: number, guest?: Idea): Scene =>
      (piece) => {
        const pressure = turn.stakes > 0 ? pressureOf(piece.setting.demand) : 0;
        piece.hostility = Math.max(hostility, 2 * pressure);
        const told = piece.chance(0.5 * pressure) ? this.#world.leaps : idea;
        told.lay(piece, { ...turn, columns, guest, isDeadly: turn.isDeadly || piece.chance(pressure) });
      };
    return {
      weight,
      scenes: (columns) =>
        SIZES.map((size, k) => scene(Math.round(size * columns), k < 3 ? turn.guest : undefined)),
    };
  }
}
