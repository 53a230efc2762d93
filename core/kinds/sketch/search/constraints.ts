import { countDifferences } from '../../../base/grid/grid.ts';
import type { Judgement, Problem } from '../../../base/search/problem.ts';
import { isSteered } from '../../../scoring/goals.ts';
import { PlacementCosts } from '../../../scoring/placement-costs.ts';
import { Scorer } from '../../../scoring/scorer.ts';
import type { Limits } from './limits.ts';
import { makeMove, type Move } from './moves.ts';
import { copyCells } from './paper-operators.ts';
import type { SketchSetup } from './setup.ts';

/** Judges the rules that every suggestion must keep. */
export class SketchConstraints {
  readonly scorer: Scorer;
  readonly placement: PlacementCosts;
  readonly #setup: SketchSetup;
  readonly #taken: readonly Uint8Array[];
  readonly #sealedSlots: readonly number[];

  /** `taken` are the maps that a result must not repeat, besides the sketch. Only steered and `watched` scores are found. */
  constructor(setup: SketchSetup, taken: readonly Uint8Array[] = [], watched: readonly string[] = []) {
    const { genre, goals } = setup;
    const wanted = goals.map((goal) => isSteered(goal) || watched.includes(goal.score));
    this.scorer = new Scorer(genre, setup, (at) => wanted[2 * at] || wanted[2 * at + 1]);
    this.placement = new PlacementCosts(genre, this.scorer);
    this.#setup = setup;
    this.#taken = [setup.drawn, ...taken];
    this.#sealedSlots = setup.sealed.map((index) => this.scorer.terrain.slotOf(index));
  }

  /** 0 if the map is playable, has the right counts and seals off no floor. The map is left loaded in `scorer`. */
  distance(cells: Uint8Array): number {
    const { scorer } = this;
    const { counts } = this.#setup;
    scorer.load(cells);
    let miscounted = 0;
    for (let i = 0; i < counts.length; i++) {
      const count = scorer.counts[counts[i].code];
      miscounted += Math.max(0, counts[i].least - count, count - counts[i].most);
    }
    if (miscounted > 0 || scorer.passable === 0) return 2 + miscounted;
    const apart = this.#newlySealed();
    if (apart > 0) return 0.5 + apart / (2 * cells.length);
    return scorer.movement.directed || scorer.joined() < scorer.passable ? scorer.disconnection() / 2 : 0;
  }

  isNew(cells: Uint8Array): boolean {
    for (let i = 0; i < this.#taken.length; i++)
      if (countDifferences(cells, this.#taken[i]) === 0) return false;
    return true;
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
    return {
      create: () => start.slice(),
      copy: copyCells,
      mutate: (cells, random) => makeMove(moves, limits, cells, random),
      adopt: () => this.scorer.keep(),
      judge: (cells): Judgement => {
        verdict.distance = this.distance(cells) + (excess?.(cells) ?? 0);
        verdict.fitness = verdict.distance > 0 ? 0 : fitness(cells);
        return verdict;
      },
    };
  }

  #newlySealed(): number {
    const { scorer } = this;
    const slots = this.#sealedSlots;
    let apart = scorer.passable - scorer.joined();
    if (apart === 0 || slots.length === 0) return apart;
    const { undirected, codes, movement } = scorer;
    const open = (code: number, slot: number): boolean => !movement.solid[code] && !slots.includes(slot);
    const anchor = scorer.specials > 0 ? scorer.anchor() : codes.findIndex(open);
    if (anchor < 0) return apart;
    undirected.run(anchor);
    apart = scorer.passable - undirected.reached;
    for (let i = 0; i < slots.length; i++)
      if (!movement.solid[codes[slots[i]]] && undirected.distance[slots[i]] < 0) apart--;
    return apart;
  }
}
