import type { Random } from '../../../base/random.ts';
import { DEFAULT_PROFILE, type Ability, type MovementProfile } from '../../../model/movement-profile.ts';
import type { Element } from '../element.ts';
import { typeOf } from '../game.ts';
import { groundOf } from '../platformer/ground.ts';
import { allowedCount } from '../rules/faults.ts';
import { shifted, type FillRequest } from '../search/request.ts';
import { undercut, type Underside } from './piece/islands.ts';
import type { Manner } from './piece/manner.ts';
import { Piece, USUAL_DEMAND, type PieceSetting, type Scene } from './piece/piece.ts';
import { evenRoof, roofOver } from './piece/roof.ts';
import { fillSealed } from './piece/sealed.ts';
import { plainColumns, terrainOf, type Column } from './piece/terrain.ts';
import { isSound, TRIMMINGS } from './soundness.ts';
import { addTwists, type Repertoire } from './twists/twist.ts';

const TRIES = 3;
/** After this many scenes have failed in one place, the piece before them is taken to be at fault, and left out of the proof. */
const PATIENCE = 6;
/** The plain columns on each side of a pinned element. */
const MARGIN = 2;
/** A stretch that is shorter than this, before an element that stays, is left plain. */
const LEAST_STRETCH = 12;
/** These stay where they are when the rock under their floor is taken away. */
const AIRBORNE = [...TRIMMINGS, 'block', 'platform', 'ledge', 'spring', 'checkpoint', 'pickup'];

export type Surroundings = Pick<PieceSetting, 'manner' | 'isIndoors' | 'aim' | 'progress'> & {
  readonly repertoire?: Repertoire;
};

/** The loose elements of a platformer, laid piece by piece. Each piece is proven before it is taken. */
export class Track {
  readonly random: Random;
  /** Where the next piece begins, and the column before which it must end. */
  x = 0;
  end = 0;
  level = 0;
  /** No piece that is laid at the cursor has a pit before this column. */
  safeUntil = 0;
  /** With the abilities that have been found so far. */
  profile: MovementProfile;
  readonly #request: FillRequest;
  readonly #things: Element[] = [];
  readonly #columns: Column[];
  /** By column: whether a pinned element is near. */
  readonly #taken: Uint8Array;
  readonly #counts = new Map<string, number>();
  /** The piece that ends at the cursor. */
  #last?: Piece;
  #failures = 0;

  constructor(request: FillRequest, random: Random) {
    const { game, stage } = (this.#request = request);
    this.random = random;
    this.profile = stage.movement ?? DEFAULT_PROFILE;
    this.#columns = plainColumns(stage.width, 0);
    this.#taken = new Uint8Array(stage.width);
    for (const element of stage.elements) {
      const { x, width } = typeOf(game, element.type).box(element, stage);
      if (element.pinned) this.#taken.fill(1, Math.max(0, x - MARGIN), x + width + MARGIN);
      this.#count(element);
    }
  }

  /** How many more of a type the rules call for. */
  lacking(type: string): number {
    return allowedCount(this.#request.stage.rules, type)[0] - this.countOf(type);
  }

  allows(type: string): boolean {
    // Whoever limits the enemies means those that fly too.
    if (type === 'flier' && allowedCount(this.#request.stage.rules, 'enemy')[1] < Infinity) return false;
    if (type === 'ladder' && (this.#request.stage.movement?.climb ?? 'yes') !== 'yes') return false;
    return this.countOf(type) < allowedCount(this.#request.stage.rules, type)[1];
  }

  countOf(type: string): number {
    return this.#counts.get(type) ?? 0;
  }

  find(ability: Ability): void {
    this.profile = { ...this.profile, [ability]: 'yes' };
  }

  /** How many columns from the cursor on, and how many before `end`, are clear of pinned elements. */
  get clearAhead(): number {
    const next = this.#taken.indexOf(1, this.x);
    return Math.min(next < 0 ? Infinity : next, this.end) - this.x;
  }

  get clearAtEnd(): number {
    return this.end - Math.max(this.x, this.#taken.lastIndexOf(1, this.end - 1) + 1);
  }

  /** A proven piece of at most `width` columns, for ground at `level`, if `scene` gives one. */
  prepare(
    scene: Scene,
    around: Surroundings,
    level: number,
    width: number,
    beside: Beside = {},
  ): Piece | null {
    const { stage, demand = USUAL_DEMAND } = this.#request;
    const { random, profile } = this;
    const allows = (type: string): boolean => this.allows(type);
    const setting = {
      ...around,
      random,
      profile,
      rows: groundOf(stage),
      demand,
      allows,
    };
    for (let tries = 0; tries < TRIES; tries++) {
      const piece = new Piece(setting, level);
      scene(piece);
      if (piece.x === 0 || piece.x > width) continue;
      let proven = this.#proven(piece, beside);
      if (!proven) continue;
      piece.things = proven.things;
      if (around.repertoire && !piece.needsAbilities)
        addTwists(piece, around.repertoire, (trial) => {
          const next = this.#proven(trial, {});
          // A shape of coins is no good with a part missing.
          if (!next || trial.things.some((thing) => thing.type === 'coin' && !next.things.includes(thing)))
            return false;
          trial.things = next.things;
          proven = next;
          return true;
        });
      return proven;
    }
    return null;
  }

  /** Lays a piece at the cursor, or past the next pinned element. False if there is no room, or it cannot be crossed. */
  lay(scene: Scene, around: Surroundings, most = Infinity, after?: Piece): boolean {
    for (;;) {
      while (this.x < this.end && this.#taken[this.x]) this.skipTo(this.x + 1);
      const clear = this.clearAhead;
      const beside = { before: this.#last, after };
      const piece = clear > 0 && this.prepare(scene, around, this.level, Math.min(most, clear), beside);
      if (piece) {
        this.place(piece, this.x);
        this.x += piece.x;
        this.level = piece.level;
        this.#last = piece;
        this.#failures = 0;
      } else if (++this.#failures % PATIENCE === 0) this.#last = undefined;
      if (piece || this.x + clear >= this.end || clear > LEAST_STRETCH) return Boolean(piece);
      this.skipTo(this.x + clear);
    }
  }

  place(piece: Piece, x: number): void {
    this.#things.push(...shifted(piece.things, x));
    this.#columns.splice(x, piece.x, ...piece.columns);
    for (const element of [...piece.things, ...terrainOf(piece.columns)]) this.#count(element);
  }

  /** Moves the cursor on, and leaves the ground plain. */
  skipTo(x: number, level = 0, last?: Piece): void {
    this.x = x;
    this.level = level;
    this.#last = last;
  }

  /** Evens out what has been laid since column `from`. It only takes away rock that no proof stands on. */
  finish(from: number, manner: Manner, underside?: Underside): void {
    const { stage } = this.#request;
    const columns = this.#columns.slice(from, this.x);
    evenRoof(columns, manner, groundOf(stage));
    const isCounted = stage.rules.some(
      (rule) => 'count' in rule && ['hole', 'ground', 'wall'].includes(rule.type),
    );
    if (!underside || isCounted) return;
    const needsGround = this.#taken.slice();
    for (const { x } of [stage.start, stage.goal]) needsGround[x] = 1;
    for (const { type, x } of this.#things) if (!AIRBORNE.includes(type)) needsGround[x] = 1;
    undercut(columns, underside, (x) => needsGround[from + x] === 1);
  }

  elements(): Element[] {
    return [...this.#things, ...terrainOf(this.#columns)];
  }

  /** The piece as it will stand, with its roof, if it can be crossed. */
  #proven(draft: Piece, { before, after }: Beside): Piece | null {
    if (draft.columns.some(({ peril }, x) => peril && this.x + x < this.safeUntil)) return null;
    const piece = draft.copy();
    if (piece.setting.isIndoors) roofOver(piece);
    fillSealed(piece);
    return this.#keepsCounts(piece) && isSound(this.#request, piece, before, after) ? piece : null;
  }

  #count({ type }: Element): void {
    this.#counts.set(type, this.countOf(type) + 1);
  }

  /** Drops the trimmings that are too many. False if there is too much of anything else. */
  #keepsCounts(piece: Piece): boolean {
    const added = new Map<string, number>();
    const isSurplus = ({ type }: Element): boolean => {
      added.set(type, (added.get(type) ?? 0) + 1);
      return this.countOf(type) + (added.get(type) ?? 0) > allowedCount(this.#request.stage.rules, type)[1];
    };
    const surplus = [...piece.things, ...terrainOf(piece.columns)].filter(isSurplus);
    piece.things = piece.things.filter((element) => !surplus.includes(element));
    return surplus.every(({ type }) => TRIMMINGS.includes(type));
  }
}

interface Beside {
  readonly before?: Piece;
  readonly after?: Piece;
}
