import type { Random } from '../../../../base/random.ts';
import type { MovementProfile } from '../../../../model/movement-profile.ts';
import { Leaps } from '../../../../play/side/leaps.ts';
import { physicsOf } from '../../../../play/side/physics.ts';
import { clamp, type Element } from '../../element.ts';
import type { Manner } from './manner.ts';
import { Site } from './site.ts';

export const USUAL_DEMAND = 0.5;
/** However tall the stage, one piece is built no higher than this many storeys. */
const MOST_STOREYS = 4;
const SOLIDS = ['block', 'platform', 'ledge', 'pipe', 'staircase'];

/** From 0 at the usual demand to 1 at the highest: how much of a stage gives way to leaps over pits. */
export const pressureOf = (demand: number): number =>
  Math.max(0, (demand - USUAL_DEMAND) / (1 - USUAL_DEMAND));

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
  readonly manner: Manner;
  readonly profile: MovementProfile;
  /** Coins that the piece was built for. It is no good if they cannot be reached. */
  readonly prizes = new Set<Element>();
  /** Whether it takes more than the plain jump. */
  needsAbilities = false;
  /** The column from which it is left bare, for the start, the goal or one of the designer's elements. */
  runOut = Infinity;
  /** How many enemies it has, as a multiple of the usual. */
  hostility = 1;

  constructor(setting: PieceSetting, level: number) {
    super(level, setting.rows, setting.manner.material);
    this.setting = setting;
    this.random = setting.random;
    this.profile = setting.profile;
    this.manner = setting.manner;
  }

  /** The height of a passage that can be walked with ease. */
  get passage(): number {
    return this.profile.bodyHeight + 1;
  }

  /** How far apart floors lie. */
  get storey(): number {
    return Math.min(this.profile.height, this.manner.storey);
  }

  /** How high anything can be built here, with room for a player on top. */
  get room(): number {
    const free = this.ceiling - this.passage - (this.setting.isIndoors ? this.manner.roof.rows + 1 : 1);
    return clamp(free, [1, MOST_STOREYS * Math.max(3, this.profile.height)]);
  }

  between(least: number, most: number): number {
    return this.random.between(Math.min(least, most), most);
  }

  /** One of the act's widths, which a loose hand does not keep to exactly. */
  about(width: number): number {
    if (width < 3 || !this.chance(this.manner.looseness)) return width;
    return width + this.random.pick(width < 5 ? [-1, 1] : [-2, -1, 1, 2, 3]);
  }

  chance(probability: number): boolean {
    return this.random.chance(probability);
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
    return Math.floor(count * 2.2 * demand * (0.5 + 1.1 * progress) * this.hostility + this.random.next());
  }

  /** A pack within these columns, with room to land before it. A loose hand leaves a straggler. */
  guard(x: number, width: number, count: number, height = 0): void {
    const { spacing } = this.manner.pack;
    const file: number[] = [];
    for (let place = 0; file.length < count && place <= width - 3;) {
      file.push(place);
      // No more than two stand side by side, or they could not be jumped.
      const isPaired = spacing === 1 && file.includes(place - 1);
      place +=
        isPaired || this.chance(0.25 + this.manner.looseness / 2) ? spacing + this.between(2, 3) : spacing;
    }
    const spare = width - 1 - (file.at(-1) ?? 0);
    const first =
      x + (this.chance(this.setting.demand - 0.2) ? spare : this.between(2, spare - Number(spare > 2)));
    for (const place of file)
      if (!this.has('coin', first + place - 1, 3, height)) this.put('enemy', first + place, height);
  }

  /** Whether something stands in these columns at this height: of one type, or of any that is not solid. */
  has(type: string | undefined, x: number, width: number, height: number): boolean {
    const row = this.level + height;
    return this.things.some((thing) => {
      if (thing.x >= x + width || thing.x + Number(thing.width ?? 1) <= x) return false;
      if (type ? thing.type !== type : SOLIDS.includes(thing.type)) return false;
      return (
        thing.type === 'ladder' ||
        (row >= Number(thing.height) && row <= Number(thing.height) + Number(thing.rise ?? 0))
      );
    });
  }

  /** A copy that can be changed on trial. */
  copy(): Piece {
    const copy = new Piece(this.setting, this.firstLevel);
    copy.columns.push(
      ...this.columns.map((column) => ({
        ...column,
        walls: column.walls.slice(),
        built: column.built.slice(),
      })),
    );
    for (const coins of this.prizes) copy.prizes.add(coins);
    const { level, needsAbilities, runOut, hostility } = this;
    return Object.assign(copy, { level, needsAbilities, runOut, hostility, things: [...this.things] });
  }

  /** A row of coins for a player who stands at this height, or an arc that rises from it. */
  coins(x: number, width: number, height: number, rise = 0): Element | undefined {
    if (width < 1 || height + rise > this.room + 1 || this.level + height < 0) return undefined;
    const coins = { type: 'coin', x, width, height: this.level + height, rise };
    this.things.push(coins);
    for (const column of this.columns.slice(x, x + width))
      column.coinTop = Math.max(column.coinTop, this.level + height + rise + 1);
    return coins;
  }

  highestCoin(x: number, width: number): number {
    return (
      Math.max(0, ...this.columns.slice(Math.max(0, x), x + width).map(({ coinTop }) => coinTop)) - this.level
    );
  }
}
