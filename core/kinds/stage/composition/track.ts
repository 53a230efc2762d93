import type { Random } from '../../../base/random.ts';
import { DEFAULT_PROFILE, type Ability, type MovementProfile } from '../../../model/movement-profile.ts';
import type { Element } from '../element.ts';
import { typeOf } from '../game.ts';
import { groundOf } from '../platformer/ground.ts';
import { review } from '../review.ts';
import { allowedCount } from '../rules/faults.ts';
import { shifted, type FillRequest } from '../search/request.ts';
import type { Stage } from '../stage.ts';
import { groundFor, Piece, roofFor } from './piece.ts';

const TRIES = 5;
/** The plain columns on each side of a piece while it is proven, and of a pinned element. */
const MARGIN = 3;
/** A piece does without these if they break a rule. */
const TRIMMINGS = ['coin', 'enemy'];
/** The rows between the top of the stage and a roof. */
const ABOVE_ROOF = 2;

/** The loose elements of a platformer, laid piece by piece. Each piece is proven by itself before it is taken. */
export class Track {
  readonly random: Random;
  /** Where the next piece begins, and the column before which all must end. */
  x: number;
  end: number;
  level = 0;
  hasRoof = false;
  /** With the abilities that have been found so far. */
  profile: MovementProfile;
  readonly #request: FillRequest;
  readonly #elements: Element[] = [];
  /** By column: how high the ground is raised, whether a roof covers it, and whether an element that stays is near. */
  readonly #heights: number[];
  readonly #roofed: Uint8Array;
  readonly #taken: Uint8Array;
  readonly #counts = new Map<string, number>();

  constructor(request: FillRequest, random: Random) {
    const { game, stage, area } = (this.#request = request);
    this.random = random;
    this.profile = stage.movement ?? DEFAULT_PROFILE;
    this.x = Math.max(area.x, stage.start.x + MARGIN);
    this.end = Math.min(area.x + area.width, stage.goal.x - MARGIN);
    this.#heights = Array<number>(stage.width).fill(0);
    this.#roofed = new Uint8Array(stage.width);
    this.#taken = new Uint8Array(stage.width);
    for (const element of stage.elements) {
      const { x, width } = typeOf(game, element.type).box(element, stage);
      this.#taken.fill(1, Math.max(0, x - MARGIN + 1), x + width + MARGIN - 1);
      this.#count(element);
    }
  }

  /** How many more of a type the rules call for. */
  lacking(type: string): number {
    return allowedCount(this.#request.stage.rules, type)[0] - this.countOf(type);
  }

  /** Whether the rules put no limit on a type. */
  allows(type: string): boolean {
    return allowedCount(this.#request.stage.rules, type)[1] === Infinity;
  }

  countOf(type: string): number {
    return this.#counts.get(type) ?? 0;
  }

  find(ability: Ability): void {
    this.profile = { ...this.profile, [ability]: 'yes' };
  }

  /** A proven piece for the ground at `level` of at most `width` columns, if `lay` gives one. */
  prepare(lay: (piece: Piece) => void, level: number, width: number): Piece | null {
    const headroom = groundOf(this.#request.stage) - (this.hasRoof ? ABOVE_ROOF + 1 : 0);
    for (let tries = 0; tries < TRIES; tries++) {
      const piece = new Piece(
        { random: this.random, profile: this.profile, headroom, demand: this.#request.demand },
        level,
      );
      lay(piece);
      if (piece.x <= width && this.#keepsCounts(piece, level) && this.#isSound(piece, level)) return piece;
    }
    return null;
  }

  /** Lays a piece at the cursor, or past the next element that stays. False if there is no room, or it cannot be crossed. */
  lay(lay: (piece: Piece) => void): boolean {
    for (;;) {
      while (this.x < this.end && this.#taken[this.x]) this.#skip();
      const next = this.#taken.indexOf(1, this.x);
      const limit = next < 0 ? this.end : Math.min(next, this.end);
      const piece = limit > this.x ? this.prepare(lay, this.level, limit - this.x) : null;
      if (piece) this.take(piece);
      // A short stretch before an element that stays is left plain.
      if (piece || limit === this.end || limit - this.x > 4 * MARGIN) return piece !== null;
      this.x = limit;
    }
  }

  take(piece: Piece): void {
    this.reserve(piece, this.x);
    this.x += piece.x;
    this.level = piece.level;
  }

  /** Puts a piece down ahead of the cursor. */
  reserve({ elements, heights }: Piece, x: number): void {
    this.#elements.push(...shifted(elements, x));
    for (const [k, height] of heights.entries()) this.#heights[x + k] = height;
    if (this.hasRoof) this.#roofed.fill(1, x, x + heights.length);
    for (const element of [...elements, ...groundFor(heights, x)]) this.#count(element);
  }

  /** How many columns before `end` are clear of elements that stay. */
  get clearAtEnd(): number {
    return this.end - Math.max(this.x, this.#taken.lastIndexOf(1, this.end - 1) + 1);
  }

  rest(columns: number): void {
    for (let left = columns; left > 0 && this.x < this.end && !this.#taken[this.x]; left--) {
      this.#roofed[this.x] = Number(this.hasRoof);
      this.#heights[this.x++] = this.level;
    }
  }

  elements(): Element[] {
    const roofs: Element[] = [];
    for (let from = this.#roofed.indexOf(1); from >= 0;) {
      const to = this.#roofed.indexOf(0, from);
      roofs.push(...roofFor(from, to, this.#roofHeight));
      from = this.#roofed.indexOf(1, to);
    }
    return [...this.#elements, ...groundFor(this.#heights, 0), ...roofs];
  }

  get #roofHeight(): number {
    return groundOf(this.#request.stage) - ABOVE_ROOF;
  }

  #skip(): void {
    this.x++;
    this.level = 0;
  }

  #count({ type }: Element): void {
    this.#counts.set(type, this.countOf(type) + 1);
  }

  /** Drops the trimmings that are too many. False if there is too much of anything else. */
  #keepsCounts({ elements, heights }: Piece, level: number): boolean {
    const added = new Map<string, number>();
    const isAllowed = ({ type }: Element): boolean => {
      added.set(type, (added.get(type) ?? 0) + 1);
      return this.countOf(type) + (added.get(type) ?? 0) <= allowedCount(this.#request.stage.rules, type)[1];
    };
    const surplus = [...elements, ...groundFor([level, ...heights], 0)].filter(
      (element) => !isAllowed(element),
    );
    elements.splice(0, elements.length, ...elements.filter((element) => !surplus.includes(element)));
    return surplus.every(({ type }) => TRIMMINGS.includes(type));
  }

  /** Reviews the piece as a small stage of its own, and drops the trimmings that are at fault. */
  #isSound(piece: Piece, level: number): boolean {
    const { game, stage } = this.#request;
    const width = piece.x + 2 * MARGIN;
    const heights = [
      ...Array<number>(MARGIN).fill(level),
      ...piece.heights,
      ...Array<number>(MARGIN).fill(piece.level),
    ];
    const terrain = [...groundFor(heights, 0), ...(this.hasRoof ? roofFor(0, width, this.#roofHeight) : [])];
    const foot = groundOf(stage) - 1;
    const alone: Stage = {
      ...stage,
      width,
      start: { x: 0, y: foot },
      goal: { x: width - 1, y: foot },
      movement: this.profile,
      curve: undefined,
      rules: [
        ...stage.rules.filter(({ rule }) => rule === 'noOverlap' || rule === 'overlap'),
        { rule: game.passage },
      ],
    };
    for (let round = 0; round < 2; round++) {
      const { faults } = review(
        { ...alone, elements: [...shifted(piece.elements, MARGIN), ...terrain] },
        game,
      );
      if (faults.length === 0) return true;
      const blamed = new Set(faults.flatMap(({ elements }) => elements));
      const kept = piece.elements.filter(({ type }, k) => !blamed.has(k) || !TRIMMINGS.includes(type));
      if (kept.length === piece.elements.length) return false;
      piece.elements.splice(0, piece.elements.length, ...kept);
    }
    return false;
  }
}
