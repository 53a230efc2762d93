import { CLOCKWISE_STEPS } from '../../../../base/grid/directions.ts';
import { codeOf, findCells, FLOOR, indexOf, pointOf, WALL, withCells } from '../../../../base/grid/grid.ts';
import { linePoints } from '../../../../base/grid/shapes.ts';
import { stepsFrom } from '../../../../base/grid/steps.ts';
import { twinsOf } from '../../../../base/grid/symmetry.ts';
import { distanceBetween } from '../../../../base/grid/vectors.ts';
import type { Random } from '../../../../base/random.ts';
import { scorerFor } from '../../../../scoring/evaluate.ts';
import { homeSymbolsOf } from '../../../../scoring/missing-tiles.ts';
import { SAFE_ABOVE } from '../../../../scoring/scorer.ts';
import type { CompositionRequest } from '../../search/composer.ts';
import { tilesWith } from '../../search/group-moves.ts';
import { put } from '../../search/limits.ts';
import { countIn, tilesToPlace } from '../../search/placed-tiles.ts';

/** How many places are weighed for each tile. */
const CHOICES = 160;
/** A weapon belongs at least this many steps from every spawn. */
const LEAST_RUN = 6;
const LONGEST_ROW = 3;

/** What a plan says of its tiles, by cell index. */
interface Places {
  /** The middles of rooms, and of closets. */
  readonly centres: readonly number[];
  readonly closets: readonly number[];
  isDeadEnd(index: number): boolean;
}

/** Spawns lie far apart, out of each other's sight and of dead ends, weapons where no spawn can claim them, and other pickups in closets, or in short rows along the walls. */
export function furnish(
  limits: CompositionRequest,
  cells: Uint8Array,
  { centres, closets, isDeadEnd }: Places,
  random: Random,
): void {
  const { genre, width, twins, frozen, rules } = limits;
  const { homes, others } = tilesToPlace(limits);
  const floor = findCells(cells, (code, index) => code === FLOOR && !frozen[index]);
  if (floor.length === 0) return;
  const wallsBy = (index: number): number =>
    CLOCKWISE_STEPS.filter(({ x, y }) => cells[index + y * width + x] === WALL).length;
  const sizeAt = (index: number): number => (twins ? twinsOf(twins, index).length : 1);
  const placed: number[] = [];
  const gapTo = (tiles: readonly number[], index: number): number =>
    tiles.reduce(
      (least, tile) => Math.min(least, distanceBetween(pointOf(limits, tile), pointOf(limits, index))),
      width,
    );
  const place = (index: number, code: number): number => {
    put(limits, cells, index, code);
    placed.push(...(twins ? twinsOf(twins, index) : [index]));
    return sizeAt(index);
  };
  const bestPlace = (left: number, worth: (index: number) => number): number | undefined => {
    limits.checkpoint();
    const choices = [...centres, ...closets, ...Array.from({ length: CHOICES }, () => random.pick(floor))]
      .filter((index) => cells[index] === FLOOR && !frozen[index] && sizeAt(index) <= left)
      .map((index) => ({ index, worth: worth(index) }));
    return choices.sort((a, b) => b.worth - a.worth).at(0)?.index;
  };
  const fromSpawns = (sources: readonly number[]): Int32Array =>
    stepsFrom(limits, sources, (index) => cells[index] !== WALL);
  const isInSight = (tiles: readonly number[], index: number): boolean =>
    tiles.some((tile) =>
      linePoints(pointOf(limits, tile), pointOf(limits, index)).every(
        (at) => cells[indexOf(limits, at)] !== WALL,
      ),
    );
  const rivalsOf = (index: number): number[] => [...placed, ...(twins ? twinsOf(twins, index).slice(1) : [])];
  const twinGap = (index: number): number => (twins ? gapTo(twinsOf(twins, index).slice(1), index) : width);

  for (let done = 0; done < homes.length;) {
    const steps = fromSpawns(placed.length > 0 ? placed : [random.pick(floor)]);
    const index = bestPlace(
      homes.length - done,
      (at) =>
        Math.min(steps[at], 2 * twinGap(at)) *
        (wallsBy(at) === 0 ? 1 : 0.7) *
        (isDeadEnd(at) ? 0.5 : 1) *
        (isInSight(rivalsOf(at), at) ? 0.3 : 1),
    );
    if (index === undefined) return;
    done += place(index, homes[done]);
  }

  const steps = fromSpawns(placed);
  const scorer = scorerFor(genre, withCells(limits, cells));
  const ownership = scorer.ownershipBy(homeSymbolsOf(genre));
  const safetyAt = (index: number): number => ownership?.safety(scorer.terrain.slotOf(index)) ?? 0;
  const prizes = [...(rules.contested ?? ''), ...genre.measures.flatMap(({ targets }) => [...targets])].map(
    codeOf,
  );
  for (const range of others.toSorted(
    (a, b) => Number(prizes.includes(b.code)) - Number(prizes.includes(a.code)),
  )) {
    const isPrize = prizes.includes(range.code);
    const total = countIn(range, twins ? 2 : 1);
    for (let left = total; left > 0;) {
      const kin = tilesWith(cells, range.code);
      const index = bestPlace(left, (at) => {
        const room = Math.min(gapTo(kin, at), twinGap(at), 2 * gapTo(placed, at));
        if (!isPrize) return room * (closets.includes(at) ? 3 : 1 + wallsBy(at) / 2);
        const isFair = safetyAt(at) <= SAFE_ABOVE;
        return (
          room * (centres.includes(at) ? 1.6 : wallsBy(at) === 0 ? 1 : 0.4) +
          width * (2 * Number(isFair) + Number(steps[at] >= LEAST_RUN))
        );
      });
      if (index === undefined) break;
      left -= place(index, range.code);
      const along = cells[index - 1] === WALL || cells[index + 1] === WALL ? width : 1;
      for (let i = 1, row = isPrize || total < 8 ? 1 : random.between(1, LONGEST_ROW); i < row; i++) {
        const next = index + 2 * i * along;
        if (cells[next] !== FLOOR || cells[next - along] !== FLOOR || frozen[next] || sizeAt(next) > left)
          break;
        left -= place(next, range.code);
      }
    }
  }
}
