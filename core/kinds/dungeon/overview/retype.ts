import { UnmetError } from '../../../base/errors.ts';
import type { Dungeon } from '../dungeon.ts';
import { segmentTypeId, type SegmentType } from '../segment-types.ts';

/**
 * The types and the overview after the types `opened` were edited into `edited`. Segments follow their type by its id,
 * whatever its letter now is, and a type that was added elsewhere meanwhile stays.
 */
export function retyped(
  dungeon: Pick<Dungeon, 'overview' | 'types'>,
  opened: readonly SegmentType[],
  edited: readonly SegmentType[],
): Pick<Dungeon, 'overview' | 'types'> {
  const seen = new Set(opened.map(segmentTypeId));
  const added = dungeon.types.filter((type) => !seen.has(segmentTypeId(type)));
  const clash = added.find(({ symbol }) => edited.some((type) => type.symbol === symbol));
  if (clash)
    throw new UnmetError(
      `The letter ${clash.symbol} was just given to "${clash.name}" in another window. Choose another.`,
    );
  const types = [...edited, ...added];
  const letterOf = new Map(types.map((type) => [segmentTypeId(type), type.symbol]));
  const letters = new Map(dungeon.types.map((type) => [type.symbol, letterOf.get(segmentTypeId(type))]));
  return {
    types,
    overview: dungeon.overview.map((row) => row.replace(/[^#]/g, (letter) => letters.get(letter) ?? '.')),
  };
}
