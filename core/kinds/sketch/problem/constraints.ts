import { listDifferences, WALL, withCells } from '../../../base/grid/grid.ts';
import { hasHookedCross, isNearlyQuarterTurned } from '../../../base/grid/hooked-cross.ts';
import { isBetter, type Judgement, type Problem } from '../../../base/search/problem.ts';
import { ShapeFinder } from '../../../base/tiling/shapes.ts';
import { rulesInForce } from '../../../model/design-rules.ts';
import { scorerFor } from '../../../scoring/evaluate.ts';
import { isSteered } from '../../../scoring/goals.ts';
import { PlacementCosts } from '../../../scoring/placement-costs.ts';
import { RuleChecker } from '../../../scoring/rules/broken-rules.ts';
import { Scorer } from '../../../scoring/scorer.ts';
import type { Limits } from '../search/limits.ts';
import { makeMove, type Move } from '../search/moves.ts';
import { copyCells } from '../search/paper-operators.ts';
import type { SketchSetup } from './setup.ts';

/** From this area up, a second scorer would take too much memory, so searches share the one that `evaluate` keeps. */
const SHARED_SCORER_AREA = 600 * 600;
/** This many tiles at fault are half as bad as a map that cannot be played. */
const HALFWAY_FAULTS = 50;
/** A new map whose walls differ from an example's in fewer tiles than this share is a copy of it. */
const COPY_SHARE = 0.12;
const HOOKED_DISTANCE = 1;
const FIRST_DIFFERENCE = new Int32Array(1);

interface ConstraintOptions {
  /** The maps that a result must not repeat, besides the sketch. */
  readonly taken?: readonly Uint8Array[];
  /** The ids of scores to find although they have no goal. */
  readonly watched?: readonly string[];
  readonly checkpoint?: () => void;
}

/** Judges what every map that a search offers must keep to. */
export class SketchConstraints {
  readonly scorer: Scorer;
  readonly placement: PlacementCosts;
  readonly #setup: SketchSetup;
  readonly #taken: readonly Uint8Array[];
  readonly #sealedSlots: Int32Array;
  readonly #rules: RuleChecker | null;
  readonly #undrawable: { finder: ShapeFinder; allowed: number } | null = null;
  readonly #wanted: (position: number) => boolean;
  #hooked: { cells: Uint8Array; answer: boolean } | null = null;
  readonly #checkpoint: (() => void) | undefined;

  constructor(setup: SketchSetup, { taken = [], watched = [], checkpoint }: ConstraintOptions = {}) {
    const { genre, goals, rules, original, undrawable = [] } = setup;
    const isWanted = goals.map((goal) => isSteered(goal) || watched.includes(goal.score));
    this.#wanted = (at) => isWanted[2 * at] || isWanted[2 * at + 1];
    const isHuge = original.length >= SHARED_SCORER_AREA;
    const scorer = isHuge
      ? scorerFor(genre, withCells(setup, setup.start))
      : new Scorer(genre, setup, this.#wanted);
    this.scorer = scorer;
    this.placement = new PlacementCosts(genre, scorer);
    this.#setup = setup;
    this.#taken = [original, ...taken];
    this.#sealedSlots = setup.sealed.map((index) => scorer.terrain.slotOf(index));
    this.#rules =
      rulesInForce(rules).length > 0
        ? new RuleChecker({ genre, rules, scorer, before: original, checkpoint })
        : null;
    this.#checkpoint = isHuge ? checkpoint : undefined;
    if (undrawable.length === 0) return;
    const finder = new ShapeFinder(undrawable);
    this.#undrawable = { finder, allowed: finder.count(withCells(setup, original)) };
  }

  /** 0 for a map that keeps to everything. One that only breaks design rules is nearer than any other. */
  distance(cells: Uint8Array): number {
    const unfitness = this.#unfitness(cells);
    if (unfitness > 0) return this.#rules ? 1 + unfitness : unfitness;
    return this.#faultShare(cells);
  }

  /** Of the loaded map. On a huge one, those that nothing asks for are left at 0, and the floods can be cancelled. */
  scores(): Float64Array {
    return this.#checkpoint ? this.scorer.score(this.#checkpoint, this.#wanted) : this.scorer.score();
  }

  /** For the paper's search, which has constraints of its own: how far the loaded map is from the design rules. */
  ruleDistance(cells: Uint8Array): number {
    return (
      (this.#faultShare(cells) || this.#undrawableShapes(cells) || Number(this.#isHooked(cells))) /
      cells.length
    );
  }

  #faultShare(cells: Uint8Array): number {
    const faults = this.#rules?.faults(cells, this.#checkpoint) ?? 0;
    return faults / (faults + HALFWAY_FAULTS);
  }

  /** Whether a map at this distance can be shown, if need be with the rules that it breaks. */
  isShowable(distance: number): boolean {
    return this.#rules ? distance < 1 : distance === 0;
  }

  /** The sentences of the design rules that a map breaks, or null if it must not be shown at all. */
  breaks(cells: Uint8Array, { allowsSealed = false } = {}): string[] | null {
    if (this.#unfitness(cells, allowsSealed) > 0) return null;
    if (this.#setup.isDrawn ? hasHookedCross(withCells(this.#setup, cells)) : this.#isHooked(cells))
      return null;
    this.#checkpoint?.();
    return this.#rules?.broken(cells).map(({ sentence }) => sentence) ?? [];
  }

  isNew(cells: Uint8Array): boolean {
    for (let i = 0; i < this.#taken.length; i++)
      if (listDifferences(cells, this.#taken[i], FIRST_DIFFERENCE) === 0) return false;
    return true;
  }

  /** Whether a new layout is all but one of the examples. */
  isCopy(cells: Uint8Array): boolean {
    const { width, height, model } = this.#setup;
    return (model?.examples ?? []).some((example) => {
      if (example.width !== width || example.height !== height) return false;
      let redrawn = 0;
      for (let i = 0; i < cells.length; i++)
        if ((cells[i] === WALL) !== (example.cells[i] === WALL)) redrawn++;
      return redrawn < COPY_SHARE * cells.length;
    });
  }

  /** The search for the feasible map of the highest `fitness`, which finds each map loaded in `scorer`. */
  problem(
    start: Uint8Array,
    moves: readonly Move[],
    limits: Limits,
    fitness: (cells: Uint8Array) => number,
    excess?: (cells: Uint8Array) => number,
  ): Problem<Uint8Array> {
    const verdict = { distance: 0.5, fitness: 0.5 };
    const record = { distance: Infinity, fitness: 0 };
    return {
      create: () => start.slice(),
      copy: copyCells,
      mutate: (cells, random) => makeMove(moves, limits, cells, random),
      adopt: () => this.scorer.keep(),
      judge: (cells): Judgement => {
        verdict.distance = this.distance(cells) + (excess?.(cells) ?? 0);
        verdict.fitness = this.isShowable(verdict.distance) ? fitness(cells) : 0;
        // Looking for a hooked cross takes longer than all the rest, so only a map that could be the result is searched.
        if (!isBetter(verdict, record)) return verdict;
        if (this.#isHooked(cells)) verdict.distance += HOOKED_DISTANCE;
        if (isBetter(verdict, record)) Object.assign(record, verdict);
        return verdict;
      },
    };
  }

  /**
   * 0 if the map is playable, has the right counts, seals off no floor, and has no new shapes
   * that its art cannot draw. The map is left loaded in `scorer`.
   */
  #unfitness(cells: Uint8Array, allowsSealed = false): number {
    const { scorer } = this;
    const { counts } = this.#setup;
    scorer.load(cells);
    let miscounted = 0;
    for (let i = 0; i < counts.length; i++) {
      const count = scorer.counts[counts[i].code];
      miscounted += Math.max(0, counts[i].least - count, count - counts[i].most);
    }
    if (miscounted > 0 || scorer.passable === 0) return 2 + miscounted;
    this.#checkpoint?.();
    const apart = allowsSealed ? 0 : this.#newlySealed();
    if (apart > 0) return 0.5 + apart / (2 * cells.length);
    const disconnection =
      scorer.movement.directed || scorer.joined() < scorer.passable ? scorer.disconnection() : 0;
    return (disconnection || this.#undrawableShapes(cells) / cells.length) / 2;
  }

  #isHooked(cells: Uint8Array): boolean {
    if (!isNearlyQuarterTurned(this.#setup, cells)) return false;
    // Most steps of a search move no wall, so the last answer often still holds.
    const known = this.#hooked;
    let isSame = known !== null;
    for (let i = 0; known && isSame && i < cells.length; i++)
      isSame = (cells[i] === WALL) === (known.cells[i] === WALL);
    if (known && isSame) return known.answer;
    this.#hooked = { cells: cells.slice(), answer: hasHookedCross(withCells(this.#setup, cells)) };
    return this.#hooked.answer;
  }

  #undrawableShapes(cells: Uint8Array): number {
    const setup = this.#setup;
    const undrawable = this.#undrawable;
    return undrawable
      ? Math.max(0, undrawable.finder.count(withCells(setup, cells)) - undrawable.allowed)
      : 0;
  }

  #newlySealed(): number {
    const { scorer } = this;
    const slots = this.#sealedSlots;
    let apart = scorer.passable - scorer.joined();
    if (apart === 0 || slots.length === 0) return apart;
    const { undirected, codes, movement } = scorer;
    let anchor = scorer.anchor();
    if (scorer.specials === 0) {
      const sealed = new Set(slots);
      anchor = codes.findIndex((code, slot) => !movement.solid[code] && !sealed.has(slot));
    }
    if (anchor < 0) return apart;
    undirected.run(anchor);
    apart = scorer.passable - undirected.reached;
    for (let i = 0; i < slots.length; i++)
      if (!movement.solid[codes[slots[i]]] && undirected.distance[slots[i]] < 0) apart--;
    return apart;
  }
}
