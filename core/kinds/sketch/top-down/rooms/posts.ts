import { bestBy } from '../../../../base/best.ts';
import { FLOOR, WALL } from '../../../../base/grid/grid.ts';
import type { Random } from '../../../../base/random.ts';
import { within } from '../plans/style.ts';
import type { RoomView } from './room-view.ts';

/** In steps: how near a guard stands to the way that it bars. */
const GUARD_REACH = 2;

/** Where the things of one map stand within their rooms. Its tastes are drawn once. */
export class Poster {
  readonly #random: Random;
  readonly #mayFight: (index: number) => boolean;
  readonly #taste: { neck: number; cover: number; ward: number; back: number; heap: number; pairs: number };

  /** `mayFight` takes an index on the site. */
  constructor(mayFight: (index: number) => boolean, random: Random) {
    this.#random = random;
    this.#mayFight = mayFight;
    this.#taste = {
      neck: within(2, 3.5, random),
      cover: within(0.5, 2, random),
      ward: within(0.3, 1.2, random),
      back: within(0, 1, random),
      heap: random.pick([-1, 0.5, 2]),
      pairs: within(0.85, 1, random),
    };
  }

  /** What a room is for: on its axis and far from its doorways, in an alcove or an inner court if it has one. */
  focusOf(view: RoomView, isPrize: boolean): number | undefined {
    if (view.seat !== undefined && view.isBare(view.seat)) return view.seat;
    const steps = view.stepsFrom([...view.openings]);
    const span = (view.width + view.height) / 2;
    const isMiddle = view.room.part !== 'porch' && this.#random.next() > this.#taste.back;
    return bestBy(view.tiles, (tile) => {
      if (!view.isBare(tile)) return -Infinity;
      const [aside, ahead] = [false, true].map(
        (isAcross) => view.apart(tile, view.mirrored(tile, isAcross)) / 2,
      );
      const walls = view.wallsBeside(tile);
      return (
        ((isPrize || view.room.part === 'porch' ? 4 : 1.2) * steps[tile]) / span -
        3 * Number(steps[tile] === 0) -
        2.5 * Number(isPrize && steps[tile] <= 1) +
        1.6 * Number(aside < 0.6) +
        0.9 * Number(ahead < 0.6) +
        (isMiddle ? 1.2 * Number(aside + ahead < 1.1) : 0.6 * Number(walls === 1)) +
        (view.room.kind === 'cave' ? -1.5 * walls : 1.3 * Number(walls === 3)) -
        Math.min(aside, ahead) / span
      );
    });
  }

  /** Takes up to `count` from the end of `codes`, and gives their tiles. Alcoves fill first, and like places fill together. */
  placePrizes(view: RoomView, codes: number[], count: number): number[] {
    const steps = view.stepsFrom([...view.openings]);
    const span = (view.width + view.height) / 2;
    const placed: number[] = [];
    const meritOf = (tile: number): number => {
      const beside = view.around(tile).filter((next) => ![FLOOR, WALL].includes(view.cells[next]));
      const own = beside.filter((next) => placed.includes(next)).length;
      return (
        [0, 0.4, 1, 3.5][view.wallsBeside(tile)] +
        3 * Number(tile === view.seat) -
        1.5 * Number(view.isNeck(tile)) +
        (3 * steps[tile]) / span -
        4 * Number(steps[tile] === 0) +
        (count > 2 ? this.#taste.heap : 0) * own -
        1.5 * (beside.length - own) -
        (count > 4 && placed.length > 0 ? (2 * view.apart(tile, placed[0])) / span : 0)
      );
    };
    return this.#fill(view, codes, count, placed, meritOf);
  }

  /** Guards for `ward`, which is a prize or a way out: in a neck of the way to it, beside it, or by cover near that way. */
  placeGuards(view: RoomView, codes: number[], count: number, ward: number): number[] {
    const { neck, cover, ward: closeness } = this.#taste;
    const [fromEntry, fromWard] = [view.thresholds[0], ward].map((tile) => view.stepsFrom([tile]));
    const own = new Set(view.tiles);
    const spacing = Math.max(2.1, Math.min(6, Math.sqrt(view.tiles.length / count) * 0.8));
    const bars = (tile: number): boolean =>
      view.stepsFrom([...view.openings], view.cells.with(tile, WALL))[ward] < 0;
    const isPrize = !view.openings.has(ward);
    const placed: number[] = [];
    const meritOf = (tile: number): number => {
      if (!this.#mayFight(view.onSite(tile))) return -Infinity;
      const aside = (fromEntry[tile] + fromWard[tile] - fromEntry[ward]) / 2;
      const isFirst = placed.length === 0;
      const isCovered = view.around(tile).some((next) => own.has(next) && view.cells[next] === WALL);
      const crowding = placed.reduce(
        (sum, other) => sum + Math.max(0, 1 - view.apart(tile, other) / spacing),
        0,
      );
      const walls = view.wallsBeside(tile);
      return (
        (view.isNeck(tile) ? neck * Number(aside === 0) : walls === 2 ? -1 : Number(walls === 0) * 0.6) +
        cover * Number(isCovered && walls !== 2) -
        (isFirst ? 0.6 : 0.2) * aside -
        (isFirst && isPrize
          ? 9 * Number(fromWard[tile] > GUARD_REACH && !(aside === 0 && view.isNeck(tile) && bars(tile)))
          : 0) -
        (((isFirst ? 3 : 1) * closeness * Math.abs(fromWard[tile] - 2)) / (view.width + view.height)) * 3 -
        2 * Math.max(0, 2 - fromEntry[tile]) -
        1.5 * Number(isPrize && fromEntry[tile] >= fromEntry[ward]) -
        Number(view.openings.has(tile)) -
        1.8 * view.objectsBeside(tile) -
        6 * crowding
      );
    };
    return this.#fill(view, codes, count, placed, meritOf);
  }

  /** Fills the best tiles, in mirrored pairs where the room allows. */
  #fill(
    view: RoomView,
    codes: number[],
    count: number,
    placed: number[],
    meritOf: (tile: number) => number,
  ): number[] {
    const isFormal = view.room.kind !== 'cave' && this.#random.chance(this.#taste.pairs);
    const isEven = (isAcross: boolean): boolean =>
      view.tiles.every(
        (tile) => (view.cells[tile] === WALL) === (view.cells[view.mirrored(tile, isAcross)] === WALL),
      );
    const isAcross = !isEven(false);
    const hasTwins = isFormal && (!isAcross || isEven(true));
    for (let left = Math.min(count, codes.length); left > 0;) {
      const merits = new Map(
        view.tiles.filter((tile) => view.isBare(tile)).map((tile) => [tile, meritOf(tile)]),
      );
      const groups = [...merits.keys()].map((tile) => {
        const twin = view.mirrored(tile, isAcross);
        return hasTwins && left > 1 && twin !== tile && merits.has(twin) ? [tile, twin] : [tile];
      });
      const best = bestBy(groups, (group) => {
        const mean = group.reduce((sum, tile) => sum + (merits.get(tile) ?? 0), 0) / group.length;
        const isOnAxis = view.apart(group[0], view.mirrored(group[0], isAcross)) === 0;
        // An odd number has one on the axis, and an even number none.
        const order = !hasTwins
          ? 0
          : isOnAxis
            ? left % 2
              ? 1.5
              : -1.5
            : view.apart(group[0], group[group.length - 1]) === 1
              ? -1.5
              : 0;
        return mean + order + 0.5 * this.#random.next();
      });
      // A last one that would spoil the symmetry is left over.
      const isOdd = best?.length === 1 && view.apart(best[0], view.mirrored(best[0], isAcross)) > 1;
      if (!best || (hasTwins && isOdd && left === 1 && placed.length > 1)) break;
      for (const tile of best) view.put(tile, codes.splice(-1)[0]);
      placed.push(...best);
      left -= best.length;
    }
    return placed;
  }
}
