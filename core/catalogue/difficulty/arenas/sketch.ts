import {
  codeOf,
  copyGrid,
  countCells,
  findCells,
  FLOOR,
  fromRows,
  indexOf,
  toRows,
  type Grid,
  type Rect,
} from '../../../base/grid/grid.ts';
import { twinLinks, twinsOf } from '../../../base/grid/symmetry.ts';
import { redrawn } from '../../../kinds/sketch/editing/redraw.ts';
import { entitiesOf } from '../../../kinds/sketch/entities.ts';
import { heldTiles } from '../../../kinds/sketch/problem/held-tiles.ts';
import { genreOf, rulesOf, steeringOf, type Sketch } from '../../../kinds/sketch/sketch.ts';
import type { DesignRules } from '../../../model/design-rules.ts';
import { roleOf } from '../../../model/entity-types.ts';
import { hasFields } from '../../../model/entity.ts';
import type { SpecialTile } from '../../../model/genre.ts';
import { movementOf } from '../../../play/movement.ts';
import { brokenRules } from '../../../scoring/rules/broken-rules.ts';
import { bearsOnPlay, rangeLeft, type Arena, type CountRange, type Piece } from '../encounters/arena.ts';
import { gridGround } from '../encounters/ground.ts';

export interface SketchLimits {
  /** In place of the genre's ranges. */
  readonly counts?: readonly { readonly symbol: string; readonly count: CountRange }[];
  /** In place of the sketch's. */
  readonly rules?: DesignRules;
  /** Tiles outside it stay as they are. */
  readonly within?: Rect;
}

const isLoose = ({ size, passage }: SpecialTile): boolean =>
  passage === 'open' && (!size || (size.width <= 1 && size.height <= 1));

/** By tile: 1 where it is locked, lies outside the selection, or holds an entity with fields or one that is linked to. */
export function untouchableTiles(sketch: Sketch, grid: Grid, { within }: SketchLimits): Uint8Array {
  const { symmetry } = steeringOf(sketch);
  const twins = symmetry === 'none' ? undefined : twinLinks(grid, symmetry);
  const held = heldTiles(sketch, within, twins);
  const linked = new Set(sketch.entities?.flatMap(({ fields = {} }) => Object.values(fields)));
  for (const entity of sketch.entities ? entitiesOf(sketch) : [])
    if (hasFields(entity) || linked.has(entity.id)) held[indexOf(grid, entity)] = 1;
  for (const index of twins ? findCells(held, (isHeld) => isHeld === 1) : [])
    for (const twin of twins ? twinsOf(twins, index) : []) held[twin] = 1;
  return held;
}

export function ruleFaultsOf(sketch: Sketch, grid: Grid, { rules = rulesOf(sketch) }: SketchLimits): number {
  return brokenRules(genreOf(sketch), grid, rules).reduce((sum, { tiles }) => sum + tiles.length, 0);
}

/** How many of a tile the map may have, when it now has `count`. */
export function rangeOfTile(
  sketch: Sketch,
  tile: SpecialTile,
  count: number,
  { counts }: SketchLimits,
): CountRange {
  const asked = counts?.find(({ symbol }) => symbol === tile.symbol)?.count;
  if (sketch.playGoals?.beyondCounts)
    return asked?.[1] === 0 ? asked : [tile.count[0], Math.max(tile.count[1], asked?.[1] ?? 0)];
  // A linked game's own entities carry data that no search can make up, so they only move.
  return asked ?? (sketch.link || tile.keepCount ? [count, count] : tile.count);
}

export function sketchArena(sketch: Sketch, limits: SketchLimits): Arena<Sketch> {
  const genre = genreOf(sketch);
  const grid = fromRows(sketch.rows);
  const { keep = '' } = limits.rules ?? rulesOf(sketch);
  const { symmetry } = steeringOf(sketch);
  const twins = symmetry === 'none' ? undefined : twinLinks(grid, symmetry);
  const held = untouchableTiles(sketch, grid, limits);
  const { solid, deadly, needs } = movementOf(genre);
  const all = genre.tiles
    .filter((tile) => isLoose(tile) && !keep.includes(tile.symbol))
    .map((tile) => ({ id: tile.symbol, role: roleOf(genre, tile), combat: tile.combat, tile }))
    .filter(bearsOnPlay);
  const pieces = all.flatMap((type) =>
    findCells(grid.cells, (code, at) => code === codeOf(type.id) && !held[at]).map((spot) => ({
      spot,
      type,
    })),
  );
  const ranges = new Map(
    all.map((type) => {
      const count = countCells(grid.cells, codeOf(type.id));
      const loose = pieces.filter((piece) => piece.type === type).length;
      return [type.id, rangeLeft(rangeOfTile(sketch, type.tile, count, limits), count - loose)];
    }),
  );
  const bare = copyGrid(grid);
  for (const { spot } of pieces) bare.cells[spot] = FLOOR;
  const gridWith = (placed: readonly Piece[]): Grid => {
    const next = copyGrid(bare);
    for (const { spot, type } of placed) next.cells[spot] = codeOf(type.id);
    return next;
  };
  return {
    ground: gridGround(
      grid,
      (at) => !solid[grid.cells[at]] && !deadly[grid.cells[at]],
      findCells(grid.cells, (code) => needs[code] > 0).map((at) => [at, needs[grid.cells[at]]]),
    ),
    types: all.filter(({ id }) => (ranges.get(id)?.[1] ?? 0) > 0),
    pieces,
    mayStand: ({ spot }) => bare.cells[spot] === FLOOR && !held[spot],
    countsOf: ({ type }) => [type.id],
    rangeOf: (symbol) => ranges.get(symbol) ?? [0, 0],
    twinsOf: twins && ((spot) => twinsOf(twins, spot)),
    faultsOf: (placed) => ruleFaultsOf(sketch, gridWith(placed), limits),
    build: (placed) => redrawn(sketch, toRows(gridWith(placed))),
  };
}
