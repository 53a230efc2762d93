import type { Random } from '../../../base/random.ts';
import type { Ability, MovementProfile } from '../../../model/movement-profile.ts';
import type { Idea, Turn } from './ideas/idea.ts';
import { addLane } from './ideas/lanes.ts';
import { addCave } from './piece/caves.ts';
import { pressureOf, type Scene } from './piece/piece.ts';
import { gateFor } from './scenes/gates.ts';
import { ditch, knoll, meadow } from './scenes/rests.ts';
import type { World } from './world.ts';

/** A stage shows off these if the player has them. The others come up by themselves. */
const SHOWY: readonly Ability[] = ['doubleJump', 'dash', 'wallJump'];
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

  constructor(random: Random, profile: MovementProfile, world: World) {
    const { first, second, landmark } = world;
    this.#random = random;
    this.#world = world;
    this.#gates = SHOWY.filter((ability) => profile[ability] === 'yes').map(gateFor);
    const variant = random.below(4);
    const [host, guest] = random.shuffle([first, second]);
    this.beats = [
      this.#beat(random.between(2, 4), first, { stakes: 0, isDeadly: false, variant }),
      // The same again, but larger and with the floor taken away.
      this.#beat(random.between(3, 6), first, { stakes: 0.35, isDeadly: true, variant }),
      this.#beat(random.between(2, 5), second, {
        stakes: 0.45,
        isDeadly: random.chance(0.5),
        variant: variant + 1,
      }),
      this.#beat(random.between(4, 6), host, { stakes: 0.7, isDeadly: true, variant: variant + 2, guest }),
    ];
    if (landmark)
      this.beats.splice(
        random.between(2, 3),
        Number(random.chance(0.6)),
        this.#beat(5, landmark, { stakes: 0.6, isDeadly: random.chance(0.5), variant }),
      );
    for (let k = 0; k < world.strolls; k++)
      this.beats.splice(random.between(1, this.beats.length), 0, this.stroll());
  }

  /** Easy ground between two challenges. */
  stroll(): Beat {
    return { weight: 2, scenes: () => this.#random.shuffle([meadow, meadow, knoll, ditch('hole')]) };
  }

  /** One more variation, for an act that has room left. */
  encore(): Beat {
    return this.#beat(4, this.#world.second, { stakes: 0.7, isDeadly: true, variant: this.#random.below(6) });
  }

  /** The first idea at its largest. */
  climaxes(columns: number): Scene[] {
    const turn = { stakes: 1, isDeadly: true, variant: this.#random.below(6) };
    return [this.#world.first, this.#world.second].flatMap((idea) =>
      this.#beat(0, idea, turn).scenes(columns),
    );
  }

  /** Something that needs one of the player's abilities, until each has had its turn. */
  nextGate(): Scene | undefined {
    return this.#gates.shift();
  }

  #beat(weight: number, idea: Idea, turn: Omit<Turn, 'columns'>): Beat {
    const scene =
      (columns: number, guest?: Idea): Scene =>
      (piece) => {
        const { narrow, broad } = piece.manner;
        const pressure = turn.stakes > 0 ? pressureOf(piece.setting.demand) : 0;
        const told = piece.chance(0.75 * pressure ** 2) ? this.#world.leaps : idea;
        told.lay(piece, { ...turn, columns, guest, isDeadly: turn.isDeadly || piece.chance(pressure) });
        if (turn.stakes > 0 && piece.chance(this.#world.highRoads * (1 - pressure)))
          addLane(piece, 2, piece.x - 2, [narrow, narrow + 1, broad], turn.stakes, 3);
        if (piece.chance(this.#world.caves)) addCave(piece, turn.stakes);
      };
    return {
      weight,
      scenes: (columns) =>
        SIZES.map((size, k) => scene(Math.round(size * columns), k < 3 ? turn.guest : undefined)),
    };
  }
}
