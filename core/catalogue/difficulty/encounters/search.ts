import type { SearchContext } from '../../../base/search/problem.ts';
import { directionOf, isNearEnough, missOf, type Targets } from '../miss.ts';
import type { Arena, Piece } from './arena.ts';
import { EncounterEdits } from './edits.ts';
import type { Forecast, Forecaster } from './forecast.ts';

/** For one search: how many edits it proposes at most, and how many spots its forecasts may look at. */
const BUDGET = { edits: 1000, work: 2_500_000, leastEdits: 150 };
/** After this many edits in a row that were of no use, it begins again. */
const PATIENCE = 120;
/** A smaller gain is no reason to change the level. */
const LEAST_GAIN = 0.004;
/** What each piece beyond a soft count adds to the miss, when two layouts that both serve are compared. */
const EXCESS_COST = 0.0005;
/** Runs are lost in steps, so a search may overshoot by this much and come back by another way. */
const OVERSHOOT = 0.17;

export interface Layout extends Forecast {
  readonly pieces: readonly Piece[];
  readonly miss: number;
}

/** By how much a real playtest lay above the forecast: in each persona's losses, and in the route difference. */
export interface Bias {
  readonly lost: readonly number[];
  readonly routeDifference: number;
}

/** Sets the pieces of one arena so that its forecast meets the goals, with few changes. */
export class EncounterSearch {
  readonly #arena: Arena<unknown>;
  readonly #forecaster: Forecaster;
  readonly #targets: Targets;
  readonly #context: SearchContext;
  readonly #edits: EncounterEdits;
  readonly #faults: number;
  #bias: Bias | undefined;

  constructor(arena: Arena<unknown>, forecaster: Forecaster, targets: Targets, context: SearchContext) {
    this.#arena = arena;
    this.#forecaster = forecaster;
    this.#targets = targets;
    this.#context = context;
    this.#edits = new EncounterEdits(arena, forecaster, context.random);
    this.#faults = arena.faultsOf?.(arena.pieces) ?? 0;
  }

  /** The best pieces that it finds from these, which may be the same. `bias` is what a playtest of them showed. */
  improve(pieces: readonly Piece[], bias?: Bias): readonly Piece[] {
    this.#bias = bias;
    const first = this.#judge(pieces);
    const end = this.#forecaster.work + BUDGET.work;
    let best = first;
    let now = first;
    for (let edit = 0, idle = 0; edit < BUDGET.edits && best.miss > 0; edit++) {
      if (edit >= BUDGET.leastEdits && (this.#forecaster.work > end || isNearEnough(this.#targets, best)))
        break;
      if (++idle > PATIENCE) [now, idle] = [this.#context.random.chance(0.5) ? first : best, 0];
      const proposed = this.#edits.propose(now.pieces, now, directionOf(this.#targets, now));
      if (!proposed || !this.#keepsCounts(proposed)) continue;
      const next = this.#judge(proposed);
      if (!this.#isStep(now, next) || !this.#keepsRules(proposed)) continue;
      [now, idle] = [next, 0];
      if (now.miss === 0 || now.miss < best.miss - LEAST_GAIN) best = now;
    }
    return best === first ? pieces : this.#pruned(best).pieces;
  }

  #judge(pieces: readonly Piece[]): Layout {
    this.#context.checkpoint();
    const raw = this.#forecaster.forecast(pieces, this.#targets.routeDifference !== undefined);
    const outlooks = raw.outlooks.map((outlook, at) => ({
      ...outlook,
      lost: Math.min(1, Math.max(0, outlook.lost + (this.#bias?.lost[at] ?? 0))),
    }));
    const figures = {
      difficulty: outlooks.reduce((sum, { lost }) => sum + lost, 0) / outlooks.length,
      routeDifference: raw.routeDifference + (this.#bias?.routeDifference ?? 0),
    };
    return { pieces, outlooks, ...figures, miss: missOf(this.#targets, figures) };
  }

  #keepsCounts(pieces: readonly Piece[]): boolean {
    return this.#arena.hasSoftCounts === true || this.#edits.excessOf(pieces) === 0;
  }

  #keepsRules(pieces: readonly Piece[]): boolean {
    return (this.#arena.faultsOf?.(pieces) ?? 0) <= this.#faults;
  }

  #isStep(now: Layout, next: Layout): boolean {
    if (next.miss < now.miss - LEAST_GAIN || next.miss === 0) return true;
    const direction = directionOf(this.#targets, now);
    if (direction * directionOf(this.#targets, next) < 0) return next.miss < OVERSHOOT;
    if (next.miss > now.miss + LEAST_GAIN) return false;
    // The first few fights kill nobody and the last few save nobody, but they are on the way.
    const drift = now.outlooks.reduce((sum, { lost, strain }, at) => {
      const canMove = direction > 0 ? lost < 0.98 : lost > 0.02;
      return canMove ? sum + next.outlooks[at].strain - strain : sum;
    }, 0);
    return direction * drift > 0;
  }

  /** Takes back each change that the goals do not need. */
  #pruned(found: Layout): Layout {
    const { pieces: original } = this.#arena;
    const has = (pieces: readonly Piece[], { spot, type }: Piece): boolean =>
      pieces.some((piece) => piece.spot === spot && piece.type === type);
    const twinsOf = (pieces: readonly Piece[], piece?: Piece): Piece[] => {
      const spots = piece ? (this.#arena.twinsOf?.(piece.spot) ?? [piece.spot]) : [];
      return pieces.filter(({ spot }) => spots.includes(spot));
    };
    const costOf = ({ miss, pieces }: Layout): number => miss + EXCESS_COST * this.#edits.excessOf(pieces);
    const end = this.#forecaster.work + BUDGET.work;
    let best = found;
    const undo = (added?: Piece, removed?: Piece): boolean => {
      const dropped = twinsOf(best.pieces, added);
      const pieces = [
        ...best.pieces.filter((piece) => !dropped.includes(piece)),
        ...twinsOf(original, removed),
      ];
      if (new Set(pieces.map(({ spot }) => spot)).size < pieces.length) return false;
      if (this.#forecaster.work > end || !this.#keepsCounts(pieces)) return false;
      const next = this.#judge(pieces);
      if (costOf(next) > costOf(found) + EXCESS_COST / 2 || !this.#keepsRules(pieces)) return false;
      best = next;
      return true;
    };
    const missing = (): Piece[] => original.filter((piece) => !has(best.pieces, piece));
    const countOf = (piece: Piece): string => this.#arena.countsOf(piece)[0];
    for (const added of found.pieces.filter((piece) => !has(original, piece))) {
      const partner =
        missing().find(({ spot }) => spot === added.spot) ??
        missing().find((piece) => countOf(piece) === countOf(added));
      if (has(best.pieces, added) && !(partner && undo(added, partner))) undo(added);
    }
    for (const removed of missing()) undo(undefined, removed);
    return best;
  }
}
