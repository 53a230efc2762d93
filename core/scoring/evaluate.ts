import { isSpecial } from '../base/grid/connect.ts';
import { codeOf, findCells, type Grid } from '../base/grid/grid.ts';
import { labelRegions } from '../base/grid/shapes.ts';
import { countedTiles, scoresOf, type Genre } from '../model/genre.ts';
import { movementOf } from '../play/movement.ts';
import { groundOf, lockedKeysOf, unreachedTiles, type LockedKey } from './playability.ts';
import { Scorer } from './scorer.ts';

/** By score id, each from 0 to 1. */
export type Scores = Record<string, number>;

export interface Evaluation {
  /** Whether all tiles that must connect do. */
  readonly playable: boolean;
  readonly scores: Scores;
  /** By symbol. */
  readonly counts: Record<string, number>;
  /** Counts outside the genre's ranges, as sentences. */
  readonly warnings: string[];
  /** The cell indices of special tiles that cannot be reached from the main part of the map. */
  readonly cutOff: number[];
  readonly lockedKeys: LockedKey[];
}

let last: { genre: Genre; scorer: Scorer } | undefined;

/** A scorer with this map loaded, good until the next call. Painting asks every frame, so the buffers are kept. */
export function scorerFor(genre: Genre, grid: Grid): Scorer {
  const fits =
    last?.scorer.terrain.width === grid.width &&
    last.scorer.terrain.height === grid.height &&
    // Each task on a worker brings its own copy of the genre.
    (last.genre === genre || JSON.stringify(last.genre) === JSON.stringify(genre));
  last = { genre, scorer: last && fits ? last.scorer : new Scorer(genre, grid) };
  last.scorer.load(grid.cells);
  return last.scorer;
}

function countWarnings(genre: Genre, grid: Grid, counts: Record<string, number>): string[] {
  return genre.tiles.flatMap((tile) => {
    const count = counts[tile.symbol];
    const [least, most] = tile.count;
    if (count >= least && count <= most) return [];
    // A lake is one thing however many tiles it covers, as it does once detail is added.
    const isHere = (index: number): boolean => grid.cells[index] === codeOf(tile.symbol);
    if (count > most && tile.passage === 'solid' && labelRegions(grid, isHere).sizes.length <= most)
      return [];
    const limit = count < least ? `needs at least ${least}` : `should have at most ${most}`;
    return [`The map has ${countedTiles(count, tile)}, and ${limit}.`];
  });
}

/** Measures that are not `wanted`, by their position, may score 0. */
export function evaluate(
  genre: Genre,
  grid: Grid,
  checkpoint?: () => void,
  wanted?: (position: number) => boolean,
): Evaluation {
  const scorer = scorerFor(genre, grid);
  checkpoint?.();
  const values = scorer.score(checkpoint, wanted);
  const playable = (!scorer.movement.directed && scorer.joined() === scorer.passable) || scorer.connected();
  const counts = Object.fromEntries(genre.tiles.map(({ symbol }) => [symbol, scorer.counts[codeOf(symbol)]]));
  return {
    playable,
    scores: Object.fromEntries(scoresOf(genre).map(({ id }, i) => [id, values[i]])),
    counts,
    warnings: countWarnings(genre, grid, counts),
    cutOff: playable ? [] : cutOffSpecials(genre, grid, scorer),
    lockedKeys: playable ? [] : lockedKeysOf(scorer),
  };
}

function cutOffSpecials(genre: Genre, grid: Grid, scorer: Scorer): number[] {
  const { cells } = groundOf(genre, grid);
  return findCells(
    unreachedTiles(genre, grid, scorer),
    (apart, index) => apart === 1 && isSpecial(cells[index]),
  );
}

/** The evaluation cost that fits easily within one frame. */
export const INSTANT_COST = 400_000;

/** Roughly how many tiles one evaluation visits. It decides where work runs and how much a search can afford. */
export function evaluationCost(genre: Genre, grid: Grid): number {
  const counts = tileCounts(genre, grid);
  return costWithCounts(genre, grid.cells.length, (symbol) => counts[symbol] ?? 0);
}

/** By symbol: how many of each special tile a map has. */
export function tileCounts(genre: Genre, { cells }: Grid): Record<string, number> {
  const counts = new Int32Array(128);
  for (let i = 0; i < cells.length; i++) if (isSpecial(cells[i])) counts[cells[i]]++;
  return Object.fromEntries(genre.tiles.map(({ symbol }) => [symbol, counts[codeOf(symbol)]]));
}

/** Seen from above, many references share one flood. Fewer still count one each, since the budgets of seeded searches rest on that. */
const SHARED_FLOOD = { above: 65, cost: 4 };

export function costWithCounts(genre: Genre, area: number, countOf: (symbol: string) => number): number {
  const { directed, jump, keys } = movementOf(genre);
  const total = (symbols: Iterable<string>): number =>
    [...symbols].reduce((sum, symbol) => sum + countOf(symbol), 0);
  let floods = directed ? total(genre.start) || total(genre.tiles.map(({ symbol }) => symbol)) || 1 : 1;
  for (const { kind, references } of genre.measures) {
    const isShared = jump === 0 && total(references) > SHARED_FLOOD.above;
    const owning = !directed ? 2 : isShared ? SHARED_FLOOD.cost : total(references);
    floods += kind === 'exploration' || kind === 'sight' ? total(references) : owning;
  }
  return floods * area * (directed ? 4 * (1 + jump / 2) * (1 + keys.length / 2) : 1);
}

export function totalOf(scores: Scores): number {
  return Object.values(scores).reduce((sum, score) => sum + score, 0);
}
