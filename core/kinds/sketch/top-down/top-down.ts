import { connect } from '../../../base/grid/connect.ts';
import { WALL, withCells } from '../../../base/grid/grid.ts';
import type { Random } from '../../../base/random.ts';
import { symbolsWithRole } from '../../../model/entity-types.ts';
import { drawPlace } from './place.ts';
import type { TopDownRequest } from './stock.ts';
import { drawWarren, isWarrenSized } from './warren/warren.ts';

/** From this side up, only some small dungeons are warrens. */
const LEAST_PLACE = 14;
const WARREN_CHANCE = 0.6;

/** A finished dungeon, seen from above. Null if these counts and locked tiles leave no room for one. */
export function drawTopDown(request: TopDownRequest, random: Random): Uint8Array | null {
  const { genre, frozen, start } = request;
  const locked = start.map((code, index) => (frozen[index] ? code : WALL));
  const mayBeWarren = isWarrenSized(request, symbolsWithRole(genre, 'door').length > 0);
  const isWarren =
    mayBeWarren && (Math.min(request.width, request.height) < LEAST_PLACE || random.chance(WARREN_CHANCE));
  const cells =
    (isWarren ? null : drawPlace(request, random)) ??
    (mayBeWarren ? drawWarren(request, locked, random) : null);
  if (!cells) return null;
  locked.forEach((code, index) => code !== WALL && (cells[index] = code));
  connect(withCells(request, cells), frozen, () => true);
  return cells;
}
