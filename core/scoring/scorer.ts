import { BLOCKED } from '../base/grid/floods.ts';
import { WALL, type Size } from '../base/grid/grid.ts';
import { OwnershipFlood } from '../base/grid/ownership.ts';
import { Sight } from '../base/grid/sight.ts';
import type { Genre, Measure } from '../model/genre.ts';
import { floodsTogether, ownTogether } from '../play/directed-ownership.ts';
import { balanceOf } from './balance.ts';
import { LoadedMap, tableOf } from './loaded-map.ts';
import { ReferenceFloods, type FloodResults } from './reference-floods.ts';

const SAFE_PERCENT = 35;
/** A tile is safe for its nearest reference strictly above this. */
export const SAFE_ABOVE = SAFE_PERCENT / 100;
/** In whole numbers, (rival - nearest) / (rival + nearest) > SAFE_ABOVE compares the two under these weights. */
const NEAREST_WEIGHT = 100 + SAFE_PERCENT;
const RIVAL_WEIGHT = 100 - SAFE_PERCENT;

/** Writes the sum of the shares over `whole`, and their balance. Fewer than two references score 0. */
function sum(shares: Float64Array, count: number, whole: number, into: Float64Array, at: number): void {
  let total = 0;
  for (let i = 0; i < count; i++) total += shares[i];
  into[at] = count < 2 || whole === 0 ? 0 : total / whole;
  into[at + 1] = balanceOf(shares, count);
}

/**
 * Scores maps of one genre and size, by the formulas of Liapis, Yannakakis and Togelius: `load` one, then ask about it.
 * After `keep`, a map is flooded again only from references whose ways it changes.
 */
export class Scorer extends LoadedMap {
  readonly #floodSets: ReferenceFloods[] = [];
  readonly #parts: {
    kind: Measure['kind'];
    position: number;
    floods: ReferenceFloods;
    targets: Uint8Array;
  }[] = [];
  readonly #scores: Float64Array;
  readonly #ownerFloods = new Map<string, ReferenceFloods | null>();
  #safeTiles = new Int32Array(64);
  #sight: Sight | undefined;
  #ownership: OwnershipFlood | undefined;

  /** Measures that are not `wanted` cost nothing, and score 0. */
  constructor(genre: Genre, size: Size, wanted: (position: number) => boolean = () => true) {
    super(genre, size);
    this.#scores = new Float64Array(2 * genre.measures.length);
    genre.measures.forEach(({ kind, references, targets }, position) => {
      if (!wanted(position)) return;
      const floods = this.#floodsOf(this.#walkable(references));
      floods.needs[kind] = true;
      this.#parts.push({ kind, position, floods, targets: tableOf(targets) });
    });
  }

  /** As `own` left it. */
  get ownership(): OwnershipFlood {
    return (this.#ownership ??= new OwnershipFlood(this.terrain));
  }

  /** Walls and doors hide what lies behind them. */
  get sight(): Sight {
    return (this.#sight ??= new Sight(
      this.terrain,
      this.codes,
      this.movement.needs.map((needs, code) => Number(needs > 0 || code === WALL)),
    ));
  }

  override load(cells: Uint8Array): void {
    super.load(cells);
    for (let i = 0; i < this.#floodSets.length; i++) this.#floodSets[i].current = null;
  }

  override keep(): void {
    for (let i = 0; i < this.#floodSets.length; i++) {
      const floods = this.#floodSets[i];
      const { current } = floods;
      floods.isKept = current !== null || (floods.isKept && !this.differsIn(floods.table));
      if (current !== floods.trial) continue;
      floods.trial = floods.kept;
      floods.kept = current;
    }
    super.keep();
  }

  /**
   * Each measure's value and balance in turn. The next call overwrites the array. `checkpoint` runs between floods.
   * Measures that are not `wanted` may score 0.
   */
  score(checkpoint?: () => void, wanted?: (position: number) => boolean): Float64Array {
    const scores = this.#scores;
    const sets = wanted
      ? this.#floodSets.filter((set) =>
          this.#parts.some(({ floods, position }) => floods === set && wanted(position)),
        )
      : this.#floodSets;
    if (wanted) scores.fill(0);
    this.#explore(sets, checkpoint);
    for (let i = 0; i < this.#parts.length; i++) {
      const { kind, position, floods, targets } = this.#parts[i];
      if (wanted && !wanted(position)) continue;
      checkpoint?.();
      const results = floods.current ?? this.#conclude(floods);
      if (kind === 'safety') this.#scoreTargets(results, floods.shares, targets, 2 * position);
      else {
        const pair = kind === 'area' ? results.area : kind === 'sight' ? results.sight : results.exploration;
        scores[2 * position] = pair[0];
        scores[2 * position + 1] = pair[1];
      }
    }
    return scores;
  }

  /** The slots of the tiles that a measure over these symbols floods from, in reading order. */
  referencesOf(symbols: string): number[] {
    return Array.from(this.chosen.subarray(0, this.choose(this.#walkable(symbols))));
  }

  /** Brings `ownership` up to date for these references, and returns their number. */
  own(references: string): number {
    const count = this.choose(this.#walkable(references));
    const { chosen, distances, ownership } = this;
    if (!this.movement.directed) ownership.run(chosen, count);
    else if (floodsTogether(this.movement, count)) ownTogether(this, ownership, chosen, count);
    else {
      ownership.clear();
      for (let i = 0; i < count; i++) {
        distances.run(chosen[i]);
        ownership.merge(i, distances);
      }
    }
    return count;
  }

  /** Who owns each tile, from the floods of the scores where they tell. Null for a map with no such reference. */
  ownershipBy(references: string): OwnershipFlood | null {
    let known = this.#ownerFloods.get(references);
    if (known === undefined) {
      const table = this.#walkable(references);
      const isSame = (floods: ReferenceFloods): boolean =>
        (floods.needs.safety || floods.needs.area) &&
        floods.table.every((listed, code) => listed === table[code]);
      this.#ownerFloods.set(references, (known = this.#floodSets.find(isSame) ?? null));
    }
    if (known) this.score();
    if (known?.current && known.current.references >= 2) return known.current.ownership;
    return this.own(references) > 0 ? this.ownership : null;
  }

  #walkable(symbols: string): Uint8Array {
    return tableOf(symbols).map((listed, code) => listed & ~this.movement.solid[code]);
  }

  #floodsOf(table: Uint8Array): ReferenceFloods {
    const known = this.#floodSets.find((floods) =>
      floods.table.every((listed, code) => listed === table[code]),
    );
    if (known) return known;
    const floods = new ReferenceFloods(table);
    this.#floodSets.push(floods);
    return floods;
  }

  /** Runs every set of floods that is out of date. */
  #explore(sets: readonly ReferenceFloods[], checkpoint?: () => void): void {
    let separate = false;
    for (let i = 0; i < sets.length; i++) {
      const floods = sets[i];
      if (floods.isKept && !floods.current && !this.differsIn(floods.table)) floods.current = floods.kept;
      if (floods.current) continue;
      const { needs, trial } = floods;
      checkpoint?.();
      const count = this.choose(floods.table);
      floods.begin(this.chosen, count);
      if (needs.safety || needs.area) trial.ownership ??= new OwnershipFlood(this.terrain);
      const { directed } = this.movement;
      const isOwnedApart = trial.ownership !== null && directed && !floodsTogether(this.movement, count);
      const eachAlone = count >= 2 && (needs.exploration || isOwnedApart);
      floods.isPaired =
        eachAlone && !directed && floods.pairsUp(this.terrain.turnSum) && this.terrain.isHalfTurned();
      floods.next = eachAlone ? 0 : count;
      if (eachAlone) trial.ownership?.clear();
      else if (count >= 2 && directed && trial.ownership)
        ownTogether(this, trial.ownership, floods.slots, count, checkpoint);
      else if (count >= 2) trial.ownership?.run(floods.slots, count, checkpoint);
      separate ||= eachAlone;
    }
    for (let i = 0; separate && i < this.specials; i++) {
      this.#floodFrom(this.specialSlots[i], sets, checkpoint);
    }
  }

  /** One flood serves all the sets that wait for it. */
  #floodFrom(slot: number, floodSets: readonly ReferenceFloods[], checkpoint?: () => void): void {
    const { distances } = this;
    let waiting = 0;
    for (let i = 0; i < floodSets.length; i++) waiting += Number(floodSets[i].awaits(slot));
    for (let i = 0, flooded = false; waiting > 0 && i < floodSets.length; i++) {
      if (!floodSets[i].awaits(slot)) continue;
      const { slots, shares, needs, trial } = floodSets[i];
      const own = floodSets[i].next++;
      checkpoint?.();
      if (!flooded) distances.run(slot, slots, waiting === 1 && !trial.ownership ? trial.references : 0);
      flooded = true;
      checkpoint?.();
      trial.ownership?.merge(own, distances);
      shares[own] = 0;
      for (let j = 0; needs.exploration && j < trial.references; j++)
        if (j !== own) shares[own] += distances.coverage(slots[j]);
      if (!floodSets[i].isPaired) continue;
      const twin = trial.references - 1 - own;
      trial.ownership?.merge(twin, distances, true);
      shares[twin] = shares[own];
    }
  }

  /** Turns one set of floods into scores. Its shares come in as each reference's coverage. */
  #conclude(floods: ReferenceFloods): FloodResults {
    const { needs, shares, slots, trial } = floods;
    const { references: count, ownership } = trial;
    if (needs.exploration) sum(shares, count, this.passable * count * (count - 1), trial.exploration, 0);
    if (needs.area && ownership) {
      if (count >= 2) this.#shareArea(floods, ownership);
      sum(shares, count, this.passable, trial.area, 0);
    }
    if (needs.sight) this.#scoreSight(slots, shares, count, trial.sight);
    return (floods.current = trial);
  }

  #shareArea({ shares, trial, isPaired }: ReferenceFloods, { owner, nearest, rival }: OwnershipFlood): void {
    const count = trial.references;
    const { stride, turnSum } = this.terrain;
    // What a reference has in the second half of a paired map, its twin has in the first.
    const end = isPaired ? (turnSum + 1) >> 1 : owner.length - stride;
    if (count - BLOCKED > this.#safeTiles.length) this.#safeTiles = new Int32Array(2 * count);
    const safe = this.#safeTiles;
    for (let i = 0; i < count - BLOCKED; i++) safe[i] = 0;
    // The sign bit is set for a tile that is safe, or has no rival. Tiles without an owner fall into the first two
    // places, which spares a branch.
    for (let slot = stride; slot < end; slot++)
      safe[owner[slot] - BLOCKED] +=
        ((Math.imul(NEAREST_WEIGHT, nearest[slot]) - Math.imul(RIVAL_WEIGHT, rival[slot])) | rival[slot]) >>>
        31;
    for (let i = 0; i < count; i++)
      shares[i] = safe[i - BLOCKED] + (isPaired ? safe[count - 1 - i - BLOCKED] : 0);
  }

  #scoreTargets(
    { references, ownership }: FloodResults,
    shares: Float64Array,
    table: Uint8Array,
    at: number,
  ): void {
    const targets = this.choose(table);
    for (let i = 0; i < references; i++) shares[i] = 0;
    for (let k = 0; ownership && references >= 2 && k < targets; k++) {
      const slot = this.chosen[k];
      if (ownership.owner[slot] >= 0) shares[ownership.owner[slot]] += ownership.safety(slot);
    }
    sum(shares, references, targets, this.#scores, at);
  }

  /** The share of the map that cannot see a reference, and the balance of what can. One reference is enough. */
  #scoreSight(slots: Int32Array, shares: Float64Array, count: number, into: Float64Array): void {
    const { sight } = this;
    let seen = 0;
    for (let i = 0; i < count; i++) {
      sight.run(slots[i]);
      seen += shares[i] = sight.count;
    }
    into[0] = count === 0 ? 0 : 1 - seen / (count * this.passable);
    into[1] = balanceOf(shares, count);
  }
}
