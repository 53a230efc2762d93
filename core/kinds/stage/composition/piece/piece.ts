import { deriveSeed, type Random } from '../../../../base/random.ts';
import type { MovementProfile } from '../../../../model/movement-profile.ts';
import { Leaps } from '../../../../play/side/leaps.ts';
import { physicsOf } from '../../../../play/side/physics.ts';
import { clamp, type Element } from '../../element.ts';
import type { Material } from '../../platformer/more-elements.ts';
import { Site } from './site.ts';
import type { Peril } from './terrain.ts';

export const USUAL_DEMAND = 0.5;
/** However tall the stage, one piece is built no higher than this many storeys. */
const MOST_STOREYS = 4;
/** How the enemies of a pack are spaced. */
const FILES = [
  [0, 2, 4, 6],
  [0, 1, 4, 5],
  [0, 3, 4, 7],
  [0, 1, 5, 7],
  [0, 2, 5, 6],
  [0, 4, 6, 7],
];

/** The habits that hold for a whole act, and make it look like the work of one hand. */
export interface Manner {
  readonly material: Material;
  readonly peril: Peril;
  /** How far apart floors lie, where the jump allows. */
  readonly storey: number;
  /** The chance that a piece marks its way with coins. */
  readonly hints: number;
  /** Picks the shapes of an idea, so that the same figure comes back harder. */
  readonly figure: number;
  /** The shape of a large prize. */
  readonly heaps: 'flat' | 'square' | 'peaked';
}

export interface PieceSetting {
  readonly random: Random;
  /** With the abilities that have been found so far. */
  readonly profile: MovementProfile;
  /** The rows above the plain ground. */
  readonly rows: number;
  readonly manner: Manner;
  readonly demand: number;
  /** How far into its act it lies, from 0 to 1. */
  readonly progress: number;
  /** Whether the player has gone long without a prize. */
  readonly isPrizeDue: boolean;
  /** Whether it gets a roof. */
  readonly isIndoors: boolean;
  /** The height of ground that the stage is heading for. */
  readonly aim: number;
  /** Whether the rules leave room for another element of a type. */
  readonly allows: (type: string) => boolean;
}

export type Scene = (piece: Piece) => void;

/** A stretch of a platformer, with sizes that follow from the player's jump. */
export class Piece extends Site {
  readonly setting: PieceSetting;
  readonly random: Random;
  readonly profile: MovementProfile;
  /** Coins that the piece was built for. It is no good if they cannot be reached. */
  readonly prizes = new Set<Element>();
  /** Whether a prize found no room, which leaves a detour that does not pay. */
  lacksPrize = false;
  /** Whether it takes more than the plain jump. */
  needsAbilities = false;
  #hints: number;

  constructor(setting: PieceSetting, level: number) {
    super(level, setting.rows, setting.manner.material);
    this.setting = setting;
    this.random = setting.random;
    this.profile = setting.profile;
    this.#hints = Number(this.random.chance(setting.manner.hints));
  }

  /** The height of a passage that can be walked with ease. */
  get passage(): number {
    return this.profile.bodyHeight + 1;
  }

  /** How far apart floors lie. */
  get storey(): number {
    return Math.min(this.profile.height, Math.max(this.setting.manner.storey, this.passage + 1), this.room);
  }

  /** How high anything can be built here, with room for a player on top. */
  get room(): number {
    const free = this.ceiling - this.passage - (this.setting.isIndoors ? 2 : 0);
    return clamp(free, [1, MOST_STOREYS * Math.max(3, this.profile.height)]);
  }

  get canClimb(): boolean {
    return this.setting.allows('ladder');
  }

  between(least: number, most: number): number {
    return this.random.between(Math.min(least, most), most);
  }

  /** As `between`, but the same throughout an act for each `topic`. */
  habit(topic: number, least: number, most: number): number {
    return least + (deriveSeed(this.setting.manner.figure, topic) % Math.max(1, most - least + 1));
  }

  chance(probability: number): boolean {
    return this.random.chance(probability);
  }

  /** A climb that takes this share of the jump. */
  up(share: number): number {
    return clamp(Math.round(share * this.profile.height), [1, this.room]);
  }

  /** A gap that takes this share of the widest that can be jumped to a landing `rise` higher. */
  across(share: number, rise = 0): number {
    const leaps = Leaps.of(physicsOf(this.profile), 0);
    let widest = this.profile.distance;
    while (rise > 0 && widest > 1 && leaps.between('ground', 'ground', widest + 1, -rise).length === 0)
      widest--;
    return clamp(Math.round(share * widest), [Math.min(2, widest), widest]);
  }

  /** Raises or lowers the ground from here on, and gives the change that there was room for. */
  rise(tiles: number): number {
    const change = clamp(tiles, [-this.level, this.room - 1]);
    this.level += change;
    return change;
  }

  /** A floor that can be jumped through, where the player can. */
  shelf(x: number, width: number, height: number): void {
    if (this.profile.ledges && this.setting.allows('ledge')) this.ledge(x, width, height);
    else this.slab(x, width, height);
  }

  /** About `count`, or more or fewer by the demand. */
  enemiesFor(count: number): number {
    const { demand, progress } = this.setting;
    return Math.floor(count * (0.1 + 2.2 * demand) * (0.65 + 0.7 * progress) + this.random.next());
  }

  /** A pack within these columns, with room to land before it: in file, in a pair, or with a straggler. */
  guard(x: number, width: number, count: number, height = 0): void {
    const files = this.profile.distance > 2 ? FILES : FILES.slice(0, 1);
    const places = this.random
      .pick(files)
      .slice(0, this.enemiesFor(count))
      .filter((place) => place <= width - 3);
    const last = x + width - 1 - (places.at(-1) ?? 0);
    const first = this.between(x + 2, last - Number(last > x + 2));
    for (const place of places) this.put('enemy', first + place, height);
  }

  coins(x: number, width: number, height: number, rise = 0): Element | undefined {
    const fits = width > 0 && height + rise < this.ceiling - 1 && this.level + height >= 0;
    return fits ? this.put('coin', x, height, { width, rise }) : undefined;
  }

  /** The pay for a detour or a risk. */
  prize(x: number, width: number, height: number, rows = 1): void {
    const { heaps } = this.setting.manner;
    const heap = [this.coins(x, width, height)];
    if (rows > 1 && heaps === 'square') heap.push(this.coins(x, width, height + 1));
    if (rows > 1 && heaps === 'peaked' && width > 2) heap.push(this.coins(x + 1, width - 2, height + 1));
    this.lacksPrize ||= width > 0 && !heap[0];
    for (const coins of heap) if (coins) this.prizes.add(coins);
  }

  allowHint(): void {
    this.#hints = 1;
  }

  /** Whether coins are to lead the way through this piece. A piece is marked in one way at most. */
  takeHint(): boolean {
    return this.#hints-- > 0;
  }

  /** Coins along a jump over these columns. */
  hint(x: number, width: number, from: number, to = from): void {
    if (width < 2 || !this.takeHint()) return;
    const lift = Math.min(2, this.profile.height - 1);
    if (from === to && width > 2) return void this.coins(x, width, from + lift, Number(lift > 1));
    const top = Math.max(from + lift, to + 1);
    if (to >= from || this.setting.manner.heaps === 'flat')
      return void this.coins(x + (width >> 1) - 1, 2, top);
    for (let k = 0; k < width; k += width > 2 ? 2 : 1) {
      const fallen = Math.round((top - to - 1) * (k / width) ** 2);
      this.coins(x + k, 1, top - fallen);
    }
  }
}
