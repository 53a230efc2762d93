import { bestBy } from '../../../base/best.ts';
import { groupBy } from '../../../base/group-by.ts';
import type { Random } from '../../../base/random.ts';
import { isPotion, meanDamageOf, type Arena, type Piece, type PieceType } from './arena.ts';
import type { Forecast, Forecaster, Outlook } from './forecast.ts';
import { spotsBeside } from './ground.ts';
import { postOn } from './posts.ts';

/** In steps: no enemy is put nearer to the start than this, where the level is large enough. */
const QUIET = { steps: 8, share: 0.15 };
/** How many spots are looked at for each piece that is placed. */
const SAMPLES = 5;
const POTIONS_PER_FOE = 0.5;
/** In lives. A persona that takes more damage than this needs fewer fights, and not more potions. */
const HOPELESS_STRAIN = 2.2;

type Pieces = readonly Piece[];

/** Proposes the edits that a designer would make: guards across a passage, a stronger enemy, a potion in a corner. */
export class EncounterEdits {
  readonly #arena: Arena<unknown>;
  readonly #forecaster: Forecaster;
  readonly #random: Random;
  readonly #foes: PieceType[];
  readonly #potions: PieceType[];
  readonly #atFirst: Map<string, number>;
  readonly #spotsByCount = new Map<PieceType, Map<string, number[]>>();

  constructor(arena: Arena<unknown>, forecaster: Forecaster, random: Random) {
    this.#arena = arena;
    this.#forecaster = forecaster;
    this.#random = random;
    const harmful = arena.types.filter((type) => meanDamageOf(type) > 0);
    this.#foes = harmful.length > 0 ? harmful : arena.types.filter((type) => !isPotion(type));
    this.#potions = harmful.length > 0 ? arena.types.filter(isPotion) : [];
    this.#atFirst = this.#byCount(arena.pieces);
  }

  /** By how many pieces the counts are broken, beyond what they were at first. */
  excessOf(pieces: Pieces): number {
    const now = this.#byCount(pieces);
    let excess = 0;
    for (const name of new Set([...now.keys(), ...this.#atFirst.keys()])) {
      const [count, first] = [now, this.#atFirst].map((counts) => counts.get(name) ?? 0);
      const [least, most] = this.#arena.rangeOf(name);
      excess += Math.max(0, Math.min(least, first) - count, count - Math.max(most, first));
    }
    return excess;
  }

  /** One edit towards harder (1), easier (-1) or only different (0). Nothing if the one drawn cannot be made. */
  propose(pieces: Pieces, { outlooks }: Forecast, direction: number): Pieces | undefined {
    const random = this.#random;
    const isHarder = direction === 0 ? random.chance(0.5) : direction > 0;
    const outlook =
      outlooks[random.weighted(outlooks.map(({ lost }) => 0.05 + (isHarder ? 1 - lost : lost)))];
    const foes = pieces.filter(({ type }) => !isPotion(type));
    const potions = pieces.filter(({ type }) => isPotion(type));
    const met = foes.filter((piece) => outlook.fights.includes(piece));
    const foe = random.pick(
      met.length > 0 && outlook.strain < HOPELESS_STRAIN && random.chance(0.8) ? met : foes,
    ) as Piece | undefined;
    const potion = random.pick(potions) as Piece | undefined;
    // Potions are no cure for a crowd: a floor that is strewn with both only looks cluttered.
    const mayHeal =
      potions.length < Math.max(2, POTIONS_PER_FOE * foes.length) && outlook.strain < HOPELESS_STRAIN;
    const edits: [weight: number, edit: () => Pieces | undefined][] = [
      [isHarder ? 6 : 0.3, () => this.#guard(pieces, outlook)],
      [isHarder ? 1 : 0, () => this.#place(pieces, random.pick(this.#foes))],
      [isHarder ? 0 : 4, () => foe && this.#without(pieces, foe)],
      [!isHarder && outlook.strain > 2 * HOPELESS_STRAIN ? 4 : 0, () => this.#thinned(pieces, foes)],
      [direction === 0 ? 6 : isHarder ? 0.5 : 3, () => foe && this.#move(pieces, foe)],
      [this.#foes.length > 1 ? 3 : 0, () => foe && this.#retype(pieces, foe, isHarder)],
      [!mayHeal ? 0 : isHarder ? 0.3 : 3, () => this.#place(pieces, random.pick(this.#potions))],
      [isHarder ? 1 : 0, () => potion && this.#without(pieces, potion)],
      [0.5, () => potion && this.#move(pieces, potion)],
    ];
    const next = edits[random.weighted(edits.map(([weight]) => weight))][1]();
    // The last piece of a type stays, or a level would lose the enemy that it brings in.
    const keepsTypes = foes.every(({ type }) => next?.some((piece) => piece.type === type));
    return keepsTypes ? next : undefined;
  }

  #byCount(pieces: Pieces): Map<string, number> {
    const counts = new Map<string, number>();
    for (const piece of pieces)
      for (const name of this.#arena.countsOf(piece)) counts.set(name, 1 + (counts.get(name) ?? 0));
    return counts;
  }

  #isFree(pieces: Pieces, piece: Piece): boolean {
    const { depth, spots } = this.#forecaster.survey;
    const quiet = Math.min(QUIET.steps, QUIET.share * depth[spots[spots.length - 1]]);
    return (
      depth[piece.spot] > (isPotion(piece.type) ? 0 : quiet) &&
      this.#arena.mayStand(piece) &&
      pieces.every(({ spot }) => spot !== piece.spot)
    );
  }

  #twinsOf(spot: number): number[] {
    return this.#arena.twinsOf?.(spot) ?? [spot];
  }

  #with(pieces: Pieces, { spot, type }: Piece): Pieces | undefined {
    const added = this.#twinsOf(spot).map((twin) => ({ spot: twin, type }));
    return added.every((piece) => this.#isFree(pieces, piece)) ? [...pieces, ...added] : undefined;
  }

  #without(pieces: Pieces, { spot }: Piece): Pieces {
    const twins = this.#twinsOf(spot);
    return pieces.filter((piece) => !twins.includes(piece.spot));
  }

  /** A crowd goes a quarter at a time, from all over the level. */
  #thinned(pieces: Pieces, foes: Pieces): Pieces {
    return foes
      .filter(() => this.#random.chance(0.25))
      .reduce((left, foe) => this.#without(left, foe), pieces);
  }

  #retype(pieces: Pieces, piece: Piece, isHarder: boolean): Pieces | undefined {
    const type = this.#random.pick(this.#foes);
    const change = meanDamageOf(type) - meanDamageOf(piece.type);
    if (change === 0 || change > 0 !== isHarder) return undefined;
    return this.#with(this.#without(pieces, piece), { spot: piece.spot, type });
  }

  #move(pieces: Pieces, piece: Piece): Pieces | undefined {
    const count = this.#random.chance(0.7) ? this.#arena.countsOf(piece)[0] : undefined;
    return this.#place(this.#without(pieces, piece), piece.type, count);
  }

  /** An enemy goes on open floor and a potion into a corner before the fights, both apart from other pieces. */
  #place(pieces: Pieces, type: PieceType | undefined, count?: string): Pieces | undefined {
    if (!type) return undefined;
    const { ground, survey } = this.#forecaster;
    if (!this.#spotsByCount.has(type)) {
      const spots = survey.spots.filter((spot) => this.#isFree([], { spot, type }));
      const byCount = groupBy(spots, (spot) => this.#arena.countsOf({ spot, type })[0]);
      this.#spotsByCount.set(type, byCount);
    }
    const byCount = this.#spotsByCount.get(type) ?? new Map<string, number[]>();
    const now = this.#byCount(pieces);
    const roomy = [...byCount.keys()].filter((name) => (now.get(name) ?? 0) < this.#arena.rangeOf(name)[1]);
    const keepsCounts = roomy.length > 0 && this.#random.chance(0.8);
    const spots = byCount.get(count ?? this.#random.pick(keepsCounts ? roomy : [...byCount.keys()]));
    if (!spots) return undefined;
    const taken = new Set(pieces.map(({ spot }) => spot));
    const farthest = survey.depth[survey.spots[survey.spots.length - 1]];
    const spot = bestBy(
      Array.from({ length: SAMPLES }, () => this.#random.pick(spots)),
      (one) => {
        const beside = spotsBeside(ground, one);
        const crowd = beside.filter((other) => taken.has(other)).length;
        return (
          (isPotion(type) ? -beside.length - (3 * survey.depth[one]) / farthest : beside.length) - 4 * crowd
        );
      },
    );
    return spot === undefined ? undefined : this.#with(pieces, { spot, type });
  }

  /** Shuts a narrow place on a persona's way. Where the counts are full, the guards come from elsewhere. */
  #guard(pieces: Pieces, { route, fights }: Outlook): Pieces | undefined {
    const random = this.#random;
    const { ground } = this.#forecaster;
    const type = random.pick(this.#foes) as PieceType | undefined;
    if (!type) return undefined;
    const taken = new Set(pieces.filter((piece) => !isPotion(piece.type)).map(({ spot }) => spot));
    const isUsable = (spot: number): boolean => taken.has(spot) || this.#isFree(pieces, { spot, type });
    const post = postOn(ground, route, isUsable, taken, random);
    let next: Pieces | undefined = pieces;
    for (const spot of post.filter((one) => !taken.has(one))) {
      const before: Pieces = next;
      next = this.#with(before, { spot, type });
      if (!next) return undefined;
      const isFull = this.excessOf(next) > this.excessOf(before);
      const [count] = this.#arena.countsOf({ spot, type });
      const idle = before.filter(
        (piece) =>
          !isPotion(piece.type) &&
          pieces.includes(piece) &&
          !fights.includes(piece) &&
          !post.includes(piece.spot) &&
          this.#arena.countsOf(piece)[0] === count,
      );
      if (idle.length > 0 && (isFull || random.chance(0.3))) next = this.#without(next, random.pick(idle));
    }
    return next === pieces ? undefined : next;
  }
}
